package org.wordish.docs.document.markdown.syntax;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.wordish.docs.document.markup.Faults;

/** Parses the parts of one document into commonmark-java's nodes. */
public final class MystSyntax {
  /** Among the extensions: a blank line in a {@code <pre>} does not end the HTML around it. */
  public static final String WHOLE_PRE = "whole pre";

  private final SharedLinkLabels labels = new SharedLinkLabels();
  private final MkDocsStarts mkDocs = new MkDocsStarts();
  private final Set<String> extensions;
  private final Parser blocks;
  private final Parser inlines;

  /**
   * Makes the parsers.
   *
   * @param extensions the names in {@code myst_enable_extensions}
   */
  public MystSyntax(Set<String> extensions) {
    this.extensions = extensions;
    blocks = blockBuilder().extensions(List.of(TablesExtension.create())).build();
    inlines = builder().enabledBlockTypes(Set.of()).build();
  }

  private Parser.Builder blockBuilder() {
    return builder()
        .customBlockParserFactory(new MystBlockStarts(extensions))
        .customBlockParserFactory(mkDocs)
        .extensions(List.of(FootnotesExtension.create()))
        // The library silently reads deeper blocks as text, so set its limit above the one we
        // report.
        .maxOpenBlockParsers(2 * Faults.MAX_NESTING + 10)
        .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES);
  }

  private Parser.Builder builder() {
    return Parser.builder()
        .inlineParserFactory(OneLineParser::new)
        .linkProcessor(labels)
        .customInlineContentParserFactory(new MystInlineParser(extensions))
        .maxInlineNesting(Faults.MAX_NESTING)
        .extensions(List.of(StrikethroughExtension.create()));
  }

  /**
   * The line numbers in the nodes' spans are indexes into these lines.
   *
   * @param onLimit is told if the tables are too large, and so are read as text
   */
  public Node parse(List<String> lines, Consumer<String> onLimit) {
    lines.forEach(labels::addFootnote);
    mkDocs.lookAheadIn(lines);
    String text = String.join("\n", lines) + "\n";
    Node root;
    try {
      root = blocks.parse(text);
    } catch (IllegalArgumentException tooManyCells) {
      root = blockBuilder().build().parse(text);
      onLimit.accept("tables may have at most a million cells, so they are shown as text");
    }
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
