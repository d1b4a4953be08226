package org.wordish.docs.output.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.results.Tally;

/** The report of the older wordish script, for what reads it. */
final class ClassicReport {
  private ClassicReport() {}

  static void write(Results results, List<Diagnostic> messages, Style style, Writer out)
      throws IOException {
    for (ArticleResult article : results.articles()) {
      List<String> untested = new ArrayList<>();
      boolean aborted = false;
      for (Result result : article.results()) {
        if (result.status() == Status.KNOWN) {
          out.write(
              style.quiet()
                  ? ""
                  : Printable.log("Known to fail:\t" + result.command().text() + "\n\n"));
        } else if (result.status().isFailure() || (result.status().hasRun() && !style.quiet())) {
          out.write(Printable.log(attempt(result)));
        } else if (result.status() == Status.UNTESTED) {
          untested.add(result.command().text());
        }
        aborted |= result.status() == Status.ABORTED;
      }
      if (article.reused() && !style.quiet()) {
        out.write(Printable.line(TextReport.reuseOf(article)) + "\n");
      }
      if (aborted && article.article().settings().bailOut()) {
        out.write("Command aborted, bailing out\n");
      }
      if (!untested.isEmpty()) {
        out.write(untested.size() == 1 ? "Untested command:\n" : "Untested commands:\n");
        out.write(Printable.log("\t" + String.join("\n\t", untested) + "\n"));
      }
    }
    Tally tally = results.tally();
    int found = tally.ran() - tally.count(Status.KNOWN);
    if (tally.failures() > 0) {
      int passed = found - tally.failures();
      out.write(
          found
              + " tests found. \n"
              + passed
              + " tests passed, "
              + tally.failures()
              + " tests failed.\n");
    } else if (!style.quiet()) {
      out.write(found + " tests found. \n" + (found > 0 ? "All tests passed\n" : ""));
    }
  }

  private static String attempt(Result result) {
    StringJoiner got = new StringJoiner(", ", "Failed, got:\t", "");
    Output output = result.output().shortened();
    String status =
        result.exit() == null
            ? Objects.requireNonNullElse(result.reason(), "")
            : result.exit().toString();
    for (String part : List.of(output.stdout().strip(), output.stderr().strip(), status)) {
      if (!part.isEmpty()) {
        got.add(part);
      }
    }
    return "Trying:\t\t"
        + result.command().text()
        + ("\nExpecting:\t" + result.command().expected())
        + ("\n" + (result.status().isFailure() ? got : "ok") + "\n\n");
  }
}
