package org.wordish.docs.output.report;

import java.util.List;
import org.wordish.docs.output.report.ShownRow.Stretch;
import org.wordish.docs.verify.compare.StyledLine;
import org.wordish.docs.verify.results.Result;

/** The lines that a command with {@code show_output} gets on its page. */
final class RealOutput {
  private RealOutput() {}

  static List<ShownRow> of(Result result) {
    if (!result.status().wentWell()) {
      String why = result.status().hasRun() ? "did not end as expected" : "was not run";
      String text = "The output is missing, since this command " + why + ".";
      return List.of(
          ShownRow.ofText("", List.of(new Stretch(text, List.of("wordish-missing"), ""))));
    }
    return result.output().styledLines().stream()
        .map(RealOutput::printable)
        .map(line -> ShownRow.ofText("", ShownRows.stretches(line, List.of())))
        .toList();
  }

  /** Stored results may hold what only this caller knows to be a secret. */
  private static StyledLine printable(StyledLine line) {
    String text = Printable.text(line.text());
    return text.length() == line.text().length()
        ? new StyledLine(text, line.styles())
        : StyledLine.plain(text);
  }
}
