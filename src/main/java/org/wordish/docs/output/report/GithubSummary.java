package org.wordish.docs.output.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Results;

/** The Markdown that GitHub shows on a workflow run's page. */
public final class GithubSummary {
  private static final int MOST_LINES = 50;

  private GithubSummary() {}

  /** Adds the counts and the failures to the step's summary, if there is one. */
  public static void append(Results results, List<Diagnostic> messages, Diagnostics diagnostics) {
    String file = System.getenv().getOrDefault("GITHUB_STEP_SUMMARY", "");
    if (file.isEmpty()) {
      return;
    }
    Coverage coverage = Coverage.of(results);
    StringBuilder text = new StringBuilder("### wordish-docs\n\n" + results.tally() + "; ");
    text.append(
        coverage.run()
            + " of "
            + Words.counted(coverage.blocks(), "shell block")
            + " ran, and "
            + coverage.outputsInWords()
            + ".");
    text.append(
        results.reusedArticles() == 0
            ? "\n\n"
            : " The results of "
                + Words.counted(results.reusedArticles(), "unchanged article")
                + " were reused.\n\n");
    List<String> problems =
        Stream.concat(
                ReportFormat.errorsAmong(messages).stream().map(Diagnostic::toString),
                results.failures().stream().map(TextReport::oneLine))
            .toList();
    // An indented block keeps a user's text from being read as Markdown.
    problems.stream()
        .limit(MOST_LINES)
        .forEach(line -> text.append("    " + Printable.line(line) + "\n"));
    text.append(
        problems.size() > MOST_LINES
            ? "    and " + (problems.size() - MOST_LINES) + " more\n\n"
            : "\n");
    try {
      Files.writeString(Path.of(file), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      diagnostics.warning(
          Location.of(Path.of(file)),
          "cannot write the step's summary: " + InputException.reason(e));
    }
  }
}
