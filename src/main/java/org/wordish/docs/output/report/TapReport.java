package org.wordish.docs.output.report;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.transcript.Command;

/** The Test Anything Protocol, version 13. */
final class TapReport {
  private TapReport() {}

  static void write(Results results, List<Diagnostic> messages, Style style, Writer out)
      throws IOException {
    List<Diagnostic> errors = ReportFormat.errorsAmong(messages);
    List<Result> all = results.all();
    out.write("TAP version 13\n1.." + (all.size() + errors.size()) + "\n");
    int number = 0;
    Set<BlockId> reused = new HashSet<>();
    results.articles().stream()
        .filter(ArticleResult::reused)
        .forEach(article -> article.article().blocks().forEach(block -> reused.add(block.id())));
    for (Result result : all) {
      Status status = result.status();
      Command command = result.command();
      out.write(
          (status.isFailure() || status == Status.KNOWN ? "not ok " : "ok ") + ++number + " - ");
      out.write(escape(command.position() + ": " + command.headline() + result.onSystem()));
      out.write(reused.contains(result.block().id()) ? " (reused)" : "");
      if (!status.hasRun()) {
        out.write(
            " # SKIP "
                + status.word()
                + (result.reason() == null ? "" : ": " + escape(result.reason())));
      }
      out.write(
          status == Status.UNCHECKED
              ? " (unchecked)\n"
              : status == Status.KNOWN ? " # TODO known failure\n" : "\n");
      if (status.isFailure()) {
        Failure failure = Failure.of(result);
        out.write(
            "  ---\n  status: "
                + status.word()
                + "\n  message: "
                + quoted(failure.summary())
                + "\n  details: |\n");
        for (String line : TextReport.details(result, failure, Style.PLAIN).split("\n")) {
          out.write("  " + oneLine(line) + "\n");
        }
        out.write("  ...\n");
      }
    }
    for (Diagnostic error : errors) {
      out.write("not ok " + ++number + " - " + escape(error.toString()) + "\n");
    }
  }

  /** A bare {@code #} would start a directive, such as the one that excuses a failure. */
  private static String escape(String text) {
    return Printable.line(text).replace("\\", "\\\\").replace("#", "\\#");
  }

  private static String quoted(String text) {
    return '"'
        + oneLine(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("\t", "\\t")
        + '"';
  }

  /** YAML ends lines at two more characters. */
  private static String oneLine(String text) {
    return Printable.line(text).replace('\u2028', ' ').replace('\u2029', ' ');
  }
}
