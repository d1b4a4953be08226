package org.wordish.docs.output.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.report.Badge;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.output.report.ShownRow;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.transcript.FileEdit;

/** Makes the container that shows a block with its badge, and with what went wrong. */
public final class BlockNodes {
  /** On a block's container: the sentences that explain its badge. */
  public static final Key<String> MEANING = Key.internal("meaning");

  private final Results results;
  private final SourceNames names;

  public BlockNodes(Results results, SourceNames names) {
    this.results = results;
    this.names = names;
  }

  /** The container of a file's text, which bears the file's name and no status. */
  public static Element ofFile(String label, Position position, List<Element> text) {
    return new Element(Tag.CONTAINER, position)
        .addClass(BlockCounts.FILE)
        .add(paragraph(Printable.text(label), "wordish-file-name", position))
        .addAll(text);
  }

  public static String labelOf(BlockRole.EditorText text) {
    return FileEdit.labelFor(FileEdit.Kind.WRITE, text.path());
  }

  /**
   * The container that takes a block's place.
   *
   * @param text the nodes that show its text; none if a page has that already
   */
  public Element of(BlockView block, List<Element> text, String anchor) {
    Position position = block.code().position();
    if (!block.hasBadge()) {
      return ofFile(Objects.requireNonNull(block.block().last().edit()).label(), position, text)
          .append(Attr.IDS, anchor);
    }
    Badge badge = block.badge();
    Element container =
        new Element(Tag.CONTAINER, position)
            .addClass("wordish-block")
            .append(Attr.IDS, anchor)
            .set(Attr.STATUS, block.status().word())
            .set(MEANING, badge.meaning())
            .set(BlockCounts.RAN_ON, systemsOf(block));
    if (block.block().isFile()) {
      container.addClass(BlockCounts.FILE);
    }
    if (block.isPartial()) {
      container.set(Attr.PARTIAL, true);
    }
    container.add(paragraph(badge.word(), "wordish-badge", position));
    if (!badge.note().isEmpty()) {
      container.add(paragraph(badge.note(), "wordish-note", position));
    }
    if (!badge.allowances().isEmpty()) {
      container.add(paragraph(badge.allowances(), "wordish-allowances", position));
    }
    container.addAll(text);
    List<ShownRow> realOutput = block.realOutputApart();
    if (!realOutput.isEmpty()) {
      container.add(SessionNodes.ofRealOutput(realOutput, position));
    }
    for (Result result : block.failures()) {
      container.add(FailureNodes.of(result, names.of(result.place()), position));
    }
    return container;
  }

  /** The literal blocks for one that a page has left out: its own, and that of its output. */
  public static List<Element> textOf(BlockView block) {
    List<Element> texts = new ArrayList<>();
    for (CodeBlock code : block.withItsOutput()) {
      Element node = new Element(Tag.LITERAL_BLOCK, code.position(), code.text());
      texts.add(
          texts.isEmpty()
              ? SessionNodes.of(block, node)
              : SessionNodes.ofText(block.outputRows(), node));
    }
    return texts;
  }

  /** The systems on which it ran, each with its versions. */
  List<String> systemsOf(BlockView block) {
    List<String> systems = new ArrayList<>();
    for (String label : block.ranOn(results.systems().keySet())) {
      String versions = String.join(", ", results.systems().getOrDefault(label, List.of()));
      boolean both = !label.isEmpty() && !versions.isEmpty();
      systems.add(Printable.line(both ? label + " (" + versions + ")" : label + versions));
    }
    systems.removeIf(String::isEmpty);
    return systems;
  }

  private static Element paragraph(String text, String className, Position position) {
    return new Element(Tag.PARAGRAPH, position, text).addClass(className);
  }
}
