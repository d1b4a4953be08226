package org.wordish.docs.verify.compare;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A line as a terminal draws it.
 *
 * @param styles one for each {@code char} of the text, or none if it is plain
 */
public record StyledLine(String text, List<TextStyle> styles) {
  public static StyledLine plain(String text) {
    return new StyledLine(text, List.of());
  }

  /** The lines that {@link Screen#of} gives. */
  static List<StyledLine> allIn(String output) {
    List<StyledLine> lines = new ArrayList<>();
    Screen.withStyles(output)
        .lines()
        .map(StyledLine::decoded)
        .dropWhile(line -> line.text.isEmpty())
        .forEach(lines::add);
    while (!lines.isEmpty() && lines.get(lines.size() - 1).text.isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  private static StyledLine decoded(String line) {
    StringBuilder text = new StringBuilder();
    List<TextStyle> styles = new ArrayList<>();
    // Every part but the first begins with the parameters of its style.
    String[] parts = line.split("\033\\[", -1);
    for (int i = 0; i < parts.length; i++) {
      int end = i == 0 ? -1 : parts[i].indexOf('m');
      String run = Normalizer.normalize(parts[i].substring(end + 1), Normalizer.Form.NFC);
      text.append(run);
      styles.addAll(
          Collections.nCopies(
              run.length(),
              i == 0 ? TextStyle.PLAIN : TextStyle.PLAIN.after(parts[i].substring(0, end))));
    }
    String stripped = text.toString().stripTrailing();
    return parts.length == 1
        ? plain(stripped)
        : new StyledLine(stripped, styles.subList(0, stripped.length()));
  }

  /** Where the characters end that have the style of the one at an offset. */
  public int endOfRun(int start, int limit) {
    int end = start;
    while (end < limit && styleAt(end).equals(styleAt(start))) {
      end++;
    }
    return end;
  }

  public TextStyle styleAt(int offset) {
    return styles.isEmpty() ? TextStyle.PLAIN : styles.get(offset);
  }
}
