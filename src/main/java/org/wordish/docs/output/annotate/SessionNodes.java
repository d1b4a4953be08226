package org.wordish.docs.output.annotate;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.output.report.ShownRow;
import org.wordish.docs.verify.transcript.ShownSession;
import org.wordish.docs.verify.transcript.Transcript;

/** Makes the literal block that shows a block's rows. */
public final class SessionNodes {
  /** On an inline: the {@link ShownRow.Stretch#css} that goes into its attribute {@code style}. */
  public static final Key<String> CSS = Key.internal("css");

  private final Element block;

  private SessionNodes(Element node) {
    block = node.emptyCopy(Tag.LITERAL_BLOCK);
    block.unset(Attr.CODE);
    block.unset(Attr.SESSION);
  }

  /** For a session that is only shown. */
  public static Element of(List<Transcript.Row> rows, Element node) {
    return new SessionNodes(node).asSession(rows.stream().map(ShownRow::plain).toList(), Set.of());
  }

  /** For a directive that supplies its prompts, and whose commands are not run. */
  static Element ofDirective(Element node) {
    boolean inBash = node.get(Attr.LANGUAGE, "").matches("bash|sh|shell|console");
    return of(ShownSession.rows(Objects.requireNonNull(node.get(Attr.SESSION)), inBash), node);
  }

  static Element of(BlockView view, Element node) {
    List<ShownRow> rows = view.rows();
    if (view.block().isFile()) {
      return ofText(rows, node);
    }
    Set<Integer> copiedAlone = Pasting.rowsWithAButton(view.block());
    // A block with no prompt and nothing to mark stays plain text, and so keeps its colours.
    boolean plain =
        copiedAlone.isEmpty()
            && rows.stream().noneMatch(row -> row.isMarked() || !row.prompt().isEmpty());
    if (plain && !node.has(Attr.SESSION) && node.tag() == Tag.LITERAL_BLOCK) {
      return new SessionNodes(node)
          .block.addText(rows.stream().map(ShownRow::text).collect(Collectors.joining("\n")));
    }
    return new SessionNodes(node).asSession(rows, copiedAlone).addClass("wordish-session");
  }

  /** For a file or an output. */
  static Element ofText(List<ShownRow> rows, Element node) {
    return rows.stream().anyMatch(ShownRow::isMarked)
        ? new SessionNodes(node).asText(rows)
        : node.copy();
  }

  /** For lines that no source has. */
  static Element ofRealOutput(List<ShownRow> rows, Position position) {
    return new SessionNodes(new Element(Tag.LITERAL_BLOCK, position))
        .asText(rows)
        .addClass("wordish-output");
  }

  private Element asText(List<ShownRow> rows) {
    for (int i = 0; i < rows.size(); i++) {
      fill(block.addText(i == 0 ? "" : "\n"), rows.get(i));
    }
    return block;
  }

  /** With prompts, commands and output told apart. */
  private Element asSession(List<ShownRow> rows, Set<Integer> copiedAlone) {
    for (int i = 0; i < rows.size(); i++) {
      ShownRow row = rows.get(i);
      block.addText(i == 0 ? "" : "\n");
      if (!row.prompt().isEmpty()) {
        block.add(inline(List.of("prompt")).addText(row.prompt()));
      }
      if (row.typed() || !row.text().isEmpty()) {
        Element text = inline(List.of(row.typed() ? "command" : "output"));
        if (copiedAlone.contains(i)) {
          text.addClass("wordish-copied-alone");
        }
        block.add(fill(text.appendAll(Attr.CLASSES, row.classes()), row));
      }
      for (ShownRow added : row.below()) {
        block.addText("\n").add(fill(inline(List.of("output", "wordish-real")), added));
      }
    }
    keepEmphasis(rows);
    return block;
  }

  /** The author has counted the lines of the source. */
  private void keepEmphasis(List<ShownRow> rows) {
    List<Integer> lines = block.get(Attr.EMPHASIZED_LINES);
    if (lines != null) {
      block.set(
          Attr.EMPHASIZED_LINES,
          lines.stream()
              .map(
                  line ->
                      line
                          + rows.stream()
                              .limit(Math.max(0, line - 1))
                              .mapToInt(row -> row.below().size())
                              .sum())
              .toList());
    }
  }

  private Element fill(Element holder, ShownRow row) {
    for (ShownRow.Stretch stretch : row.stretches()) {
      if (stretch.classes().isEmpty()) {
        holder.addText(stretch.text());
      } else {
        Element part = inline(stretch.classes()).addText(stretch.text());
        holder.add(stretch.css().isEmpty() ? part : part.set(CSS, stretch.css()));
      }
    }
    return holder;
  }

  private Element inline(List<String> classes) {
    return new Element(Tag.INLINE, block.position()).appendAll(Attr.CLASSES, classes);
  }
}
