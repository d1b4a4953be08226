package org.wordish.docs.verify.transcript;

import java.util.List;
import org.wordish.docs.base.source.Line;

/**
 * What a page shows as a command's output.
 *
 * @param lines as the page has them, without blank ones at the end
 * @param remark the lines after those, up to the next prompt, if they may be a remark or output
 * @param apart whether they stand apart from the command, and so may be the output of all the
 *     block's commands together
 * @param repeated the volatile texts among them, or their starts, that later commands repeat
 */
public record Expected(List<Line> lines, List<Line> remark, boolean apart, List<String> repeated) {
  public static final Expected NOTHING = new Expected(List.of(), List.of(), false, List.of());

  /** For the lines of a block of their own. */
  public static Expected apart(List<Line> lines) {
    return new Expected(withoutBlankEnd(lines), List.of(), true, List.of());
  }

  /**
   * For the lines below a command. Those at the end that start with {@code #} may be a remark.
   *
   * @param needsGap whether that takes a blank line before them
   */
  static Expected below(List<Line> lines, boolean needsGap) {
    List<Line> filled = needsGap ? lines : withoutBlankEnd(lines);
    int start = filled.size();
    while (start > 0 && filled.get(start - 1).text().startsWith("#")) {
      start--;
    }
    boolean remark =
        start < filled.size() && (!needsGap || (start > 0 && filled.get(start - 1).isBlank()));
    List<Line> output = withoutBlankEnd(remark ? filled.subList(0, start) : filled);
    return new Expected(
        output,
        remark ? filled.subList(output.size(), filled.size()) : List.of(),
        false,
        List.of());
  }

  public Expected withLines(List<Line> others) {
    return new Expected(others, List.of(), apart, repeated);
  }

  public Expected repeating(List<String> texts) {
    return new Expected(lines, remark, apart, texts);
  }

  private static List<Line> withoutBlankEnd(List<Line> lines) {
    int end = lines.size();
    while (end > 0 && lines.get(end - 1).isBlank()) {
      end--;
    }
    return lines.subList(0, end);
  }
}
