package org.wordish.docs.output.report;

import java.util.List;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.results.Result;

/** The lines that a command with {@code show_output} gets on its page. */
final class RealOutput {
  private static final int CHARACTERS_AT_EACH_END = 100_000;

  private RealOutput() {}

  /** None for any other command. */
  static List<ShownRow> of(Result result) {
    if (!result.command().showsRealOutput()) {
      return List.of();
    } else if (!result.status().wentWell()) {
      String why = result.status().hasRun() ? "did not end as expected" : "was not run";
      return List.of(
          row(
              "The output is missing, since this command " + why + ".",
              List.of("wordish-missing")));
    }
    return Screen.of(result.output().shortened(CHARACTERS_AT_EACH_END).both())
        .lines()
        .map(line -> row(Printable.text(line), List.of()))
        .toList();
  }

  private static ShownRow row(String text, List<String> classes) {
    return ShownRow.ofText("", List.of(new ShownRow.Stretch(text, classes)));
  }
}
