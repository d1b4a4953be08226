package org.wordish.docs.markdown.syntax;

import java.util.List;
import java.util.Set;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.wordish.docs.markup.Faults;

/** Parses the parts of one document into commonmark-java's nodes. */
public final class MystSyntax {
  private final SharedLabels labels = new SharedLabels();
  private final Parser blocks;
  private final Parser inlines;

  /**
   * Makes the parsers.
   *
   * @param extensions the names in {@code myst_enable_extensions}
   */
  public MystSyntax(Set<String> extensions) {
    blocks =
        builder(extensions)
            .customBlockParserFactory(new BlockStarts(extensions))
            .extensions(List.of(TablesExtension.create(), FootnotesExtension.create()))
            // Past this, blocks are taken for text in silence. Our own limit must come first.
            .maxOpenBlockParsers(2 * Faults.MAX_NESTING + 10)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();
    inlines = builder(extensions).enabledBlockTypes(Set.of()).build();
  }

  private Parser.Builder builder(Set<String> extensions) {
    return Parser.builder()
        .linkProcessor(labels)
        .customInlineContentParserFactory(new InlineStarts(extensions))
        .maxInlineNesting(Faults.MAX_NESTING)
        .extensions(List.of(StrikethroughExtension.create()));
  }

  /** The line numbers in the nodes' spans are indexes into these lines. */
  public Node parse(List<String> lines) {
    lines.forEach(labels::addFootnote);
    Node root = blocks.parse(String.join("\n", lines) + "\n");
    for (Node node = root.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof LinkReferenceDefinition definition) {
        labels.addLink(definition);
      }
    }
    return root;
  }

  /** A node that holds nothing but paragraphs, with no spans. */
  public Node parseInline(String text) {
    return inlines.parse(text);
  }
}
