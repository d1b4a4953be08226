package org.wordish.docs.output.report;

import java.util.List;
import java.util.stream.Collectors;
import org.wordish.docs.verify.transcript.Transcript;

/**
 * A line of a block as a reader is to see it. Whatever shows a block takes its text and its marks
 * from these, and only chooses the markup.
 *
 * @param written the line in the source, with its hint
 * @param prompt empty if it has none
 * @param typed whether the reader types the text
 * @param classes the style sheet's classes for all of the text
 * @param stretches the text after the prompt
 * @param below the lines that are shown after it, and that the source does not have
 */
public record ShownRow(
    String written,
    String prompt,
    boolean typed,
    List<String> classes,
    List<Stretch> stretches,
    List<ShownRow> below) {
  /**
   * A part of the text.
   *
   * @param classes the style sheet's classes for it
   * @param css the variables for a colour that no class can name; mostly empty
   */
  public record Stretch(String text, List<String> classes, String css) {}

  /** The class of every stretch that has a terminal's style. */
  public static final String ANSI = "wordish-ansi";

  /** For a line that has no hint and no mark. */
  public static ShownRow plain(Transcript.Row row) {
    return new ShownRow(
        row.prompt() + row.text(),
        row.prompt(),
        row.typed(),
        List.of(),
        List.of(new Stretch(row.text(), List.of(), "")),
        List.of());
  }

  /** For a line of an output or of a file. */
  static ShownRow ofText(String written, List<Stretch> stretches) {
    return new ShownRow(written, "", false, List.of(), stretches, List.of());
  }

  public String text() {
    return stretches.stream().map(Stretch::text).collect(Collectors.joining());
  }

  public boolean isMarked() {
    return !classes.isEmpty() || stretches.stream().anyMatch(one -> !one.classes.isEmpty());
  }
}
