package org.wordish.docs.document.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;

/**
 * The lines that some of commonmark-java's nodes were parsed from.
 *
 * @param lines at least one
 */
record ParsedLines(List<Line> lines) {
  /** For text that has one place, however many lines it holds. */
  static ParsedLines at(Position position) {
    return new ParsedLines(List.of(Line.of("", position)));
  }

  Position position(Node node) {
    return lines.get(firstIndex(node)).position();
  }

  /** The same, given the place of its parent, which a node with none of its own shares. */
  Position position(Node node, Position ofParent) {
    List<SourceSpan> spans = node.getSourceSpans();
    return spans.isEmpty() ? ofParent : lines.get(indexOf(spans.get(0))).position();
  }

  /** The place of the line that is so many lines below a block's first. */
  Position position(Node block, int below) {
    return lines.get(Math.min(firstIndex(block) + below, lines.size() - 1)).position();
  }

  /** The whole lines that a block stands on. */
  List<Line> source(Node block) {
    List<SourceSpan> spans = block.getSourceSpans();
    int last = spans.isEmpty() ? firstIndex(block) : spans.get(spans.size() - 1).getLineIndex();
    return lines.subList(firstIndex(block), Math.min(last + 1, lines.size()));
  }

  /**
   * A block's content, with the places that it came from.
   *
   * @param skipped how many of the block's lines come before it
   */
  List<Line> content(Node block, int skipped, List<String> texts) {
    List<Line> content = new ArrayList<>(texts.size());
    int index = firstIndex(block) + skipped;
    for (String text : texts) {
      Line whole = lines.get(Math.min(index++, lines.size() - 1));
      Line line = whole.withText(text);
      // Tab stops count from the start of the content, as they do for the reader.
      boolean hasTab = line.verbatim().indexOf('\t') >= 0;
      int cut = Math.max(0, whole.text().length() - line.text().length());
      content.add(
          hasTab
              ? line
              : new Line(line.text(), line.text(), whole.column() + cut, line.position()));
    }
    return content;
  }

  private int firstIndex(Node node) {
    for (Node at = node; at != null; at = at.getParent()) {
      List<SourceSpan> spans = at.getSourceSpans();
      if (!spans.isEmpty()) {
        return indexOf(spans.get(0));
      }
    }
    return 0;
  }

  private int indexOf(SourceSpan span) {
    return Math.min(span.getLineIndex(), lines.size() - 1);
  }

  /** The lines that follow a block. */
  List<Line> after(Node block) {
    return lines.subList(firstIndex(block) + source(block).size(), lines.size());
  }
}
