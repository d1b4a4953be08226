package org.wordish.docs.output.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.results.Tally;

/** The XML that CI systems read: a suite for each article, and a case for each command. */
final class JunitReport {
  private JunitReport() {}

  /** GitLab reads a case's file and line. */
  static void write(Results results, List<Diagnostic> messages, Style style, Writer out)
      throws IOException {
    writeSuites(results, ReportFormat.errorsAmong(messages), true, out);
  }

  /** The schema of Jenkins' xUnit plugin forbids those two. */
  static void writeStrict(Results results, List<Diagnostic> messages, Style style, Writer out)
      throws IOException {
    writeSuites(results, ReportFormat.errorsAmong(messages), false, out);
  }

  private static void writeSuites(
      Results results, List<Diagnostic> errors, boolean withPlaces, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<testsuites name=\"wordish-docs\"" + counts(results.all(), errors.size()) + ">\n");
    for (ArticleResult article : results.articles()) {
      String name =
          article.article().name()
              + (article.runs().isEmpty() ? "" : " (" + article.article().dialect() + ")");
      Tally tally = Tally.ofCommands(article.results());
      out.write(
          "  <testsuite"
              + attribute("name", name)
              + counts(article.results(), 0)
              + attribute("skipped", tally.total() - tally.ran() + tally.count(Status.KNOWN))
              + ">\n");
      for (Result result : article.results()) {
        Position position = result.command().position();
        out.write(
            "    <testcase"
                + attribute("classname", name)
                + attribute("name", position + ": " + result.command().headline())
                + (withPlaces
                    ? attribute("file", result.place().file().name())
                        + attribute("line", result.place().line())
                    : "")
                + time(result.outcome().millis())
                + (">"
                    + (article.reused()
                            && result.status().hasRun()
                            && result.status() != Status.KNOWN
                        ? "<system-out>reused: "
                            + result.status().word()
                            + " in an earlier run</system-out>"
                        : outcome(result))
                    + "</testcase>\n"));
      }
      out.write("  </testsuite>\n");
    }
    if (!errors.isEmpty()) {
      suiteOf(errors, out);
    }
    out.write("</testsuites>\n");
  }

  private static void suiteOf(List<Diagnostic> errors, Writer out) throws IOException {
    out.write("  <testsuite name=\"input\"" + counts(List.of(), errors.size()) + ">\n");
    for (Diagnostic error : errors) {
      out.write(
          "    <testcase classname=\"input\"" + attribute("name", error.where()) + time(0) + ">");
      out.write(problem("error", "input", error.text(), "") + "</testcase>\n");
    }
    out.write("  </testsuite>\n");
  }

  private static String outcome(Result result) {
    String word = result.status().word();
    return switch (result.status()) {
      case PASSED -> "";
      case UNCHECKED -> "<system-out>unchecked: the output was not compared</system-out>";
      case KNOWN, IGNORED, UNTESTED ->
          skipped(result.reason() == null ? word : word + ": " + result.reason());
      case FAILED, ABORTED -> {
        String tag = result.status() == Status.FAILED ? "failure" : "error";
        Failure failure = Failure.of(result);
        yield problem(
            tag, word, failure.summary(), TextReport.details(result, failure, Style.PLAIN));
      }
    };
  }

  /** GitLab shows an element's text and others its message, so both say why. */
  private static String problem(String tag, String type, String why, String details) {
    return "<"
        + tag
        + attribute("type", type)
        + attribute("message", why)
        + ">"
        + escape(why + "\n" + details)
        + ("</" + tag + ">");
  }

  private static String skipped(String why) {
    return "<skipped" + attribute("message", why) + ">" + escape(why) + "</skipped>";
  }

  private static String counts(List<Result> results, int errors) {
    Tally tally = Tally.ofCommands(results);
    return attribute("tests", tally.total() + errors)
        + attribute("failures", tally.count(Status.FAILED))
        + attribute("errors", tally.count(Status.ABORTED) + errors)
        + time(results.stream().mapToLong(result -> result.outcome().millis()).sum());
  }

  private static String time(long millis) {
    return attribute("time", BigDecimal.valueOf(millis, 3));
  }

  private static String attribute(String name, Object value) {
    String text = escape(value.toString()).replace("\"", "&quot;");
    return " " + name + "=\"" + text.replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
  }

  private static String escape(String text) {
    return Printable.text(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
