package org.wordish.docs.output.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.text.Widths;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.compare.Alignment.Kind;
import org.wordish.docs.verify.compare.Allowances;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.results.Tally;
import org.wordish.docs.verify.transcript.Samples;

/** The report for a person: quiet about passes, thorough about failures. */
public final class TextReport {
  private TextReport() {}

  static void write(Results results, List<Diagnostic> messages, Style style, Writer out)
      throws IOException {
    for (ArticleResult article : results.articles()) {
      for (Result result :
          style.verbose() && article.bySystem().size() <= 1
              ? article.results()
              : article.failures()) {
        out.write(describe(result, style) + (result.status().isFailure() ? "\n" : ""));
      }
      if (article.reused() && style.verbose()) {
        out.write(Printable.line(reuseOf(article)) + "\n");
      }
    }
    if (results.reusedArticles() > 0 && !style.quiet()) {
      out.write(
          "The results of "
              + Words.counted(results.reusedArticles(), "unchanged article")
              + " were reused.\n");
    }
    Tally tally = results.tally();
    if (!style.quiet() || tally.failures() > 0) {
      StringJoiner counts = new StringJoiner(", ", "", "\n").setEmptyValue(tally + "\n");
      for (Status status : Status.values()) {
        if (tally.count(status) > 0) {
          counts.add(style.paint(status, tally.count(status) + " " + status.word()));
        }
      }
      out.write(counts.toString());
    }
  }

  /** What every report says of an article that did not run again. */
  static String reuseOf(ArticleResult article) {
    return "The results of the article \"" + article.article().name() + "\" were reused.";
  }

  /** A line for a command, and for one that failed or aborted all that there is to say. */
  public static String describe(Result result, Style style) {
    if (!result.status().isFailure()) {
      List<String> allowances = result.outcome().howCompared().allowances();
      String reason =
          result.reason() != null
              ? " (" + result.reason() + ")"
              : allowances.isEmpty()
                  ? ""
                  : " (allowing for " + Allowances.inWords(allowances) + ")";
      return heading(result, style)
          + Printable.line(result.command().headline() + reason + result.onSystem())
          + "\n";
    }
    Failure failure = Failure.of(result);
    return heading(result, style)
        + Printable.line(failure.summary())
        + "\n"
        + details(result, failure, style);
  }

  /** A failure with its place and its command, but without its details. */
  public static String oneLine(Result result) {
    return heading(result, Style.PLAIN)
        + Words.quote(result.command().headline())
        + ": "
        + Failure.summaryOf(result);
  }

  /** Why a command failed or aborted, and all the details, for a message that has its place. */
  public static String explain(Result result) {
    Failure failure = Failure.of(result);
    return result.status().word()
        + ": "
        + Printable.line(failure.summary())
        + "\n"
        + details(result, failure, Style.PLAIN).stripTrailing();
  }

  private static String heading(Result result, Style style) {
    return style.bold(Printable.line(result.place() + ":"))
        + " "
        + style.paint(result.status(), result.status().word())
        + ": ";
  }

  static String details(Result result, Failure failure, Style style) {
    StringBuilder text = new StringBuilder();
    String prompt =
        "  "
            + (result.command().isReplLine()
                ? Printable.line(result.command().replPrompt())
                : "$ ");
    for (String line : Samples.replace(result.command().text(), result.values()).split("\n", -1)) {
      text.append(prompt).append(style.bold(Printable.log(line))).append('\n');
      prompt = "  > ";
    }
    if (!result.place().equals(result.command().position())) {
      text.append(style.paint(Style.DIM, "  the command is at "))
          .append(Printable.line(result.command().position().toString()))
          .append('\n');
    }
    if (!failure.diff().isEmpty()) {
      text.append(style.paint(Style.DIM, "  diff (- the page, + " + failure.compared() + "):"))
          .append('\n');
      for (Diff.Row row : failure.diff()) {
        row(row, style, text);
      }
    }
    stream("standard output", failure.stdout(), style, text);
    stream("standard error", failure.stderr(), style, text);
    if (result.exit() != null) {
      text.append(style.paint(Style.DIM, "  exit status: ")).append(result.exit()).append('\n');
    }
    if (failure.advice() != null) {
      text.append(style.paint(Style.YELLOW, "  hint: ")).append(failure.advice()).append('\n');
    }
    return text.toString();
  }

  /** Without colour, a line of carets under a partly changed line marks its changed words. */
  private static void row(Diff.Row row, Style style, StringBuilder text) {
    String colour =
        row.kind() == Kind.REMOVED ? Style.RED : row.kind() == Kind.ADDED ? Style.GREEN : "0";
    StringBuilder line = new StringBuilder();
    StringBuilder carets = new StringBuilder();
    for (int i = 0; i < row.parts().size(); i++) {
      String part = row.parts().get(i);
      line.append(style.paint(i % 2 == 1 ? colour + ";" + Style.INVERSE : colour, part));
      carets.append((i % 2 == 1 ? "^" : " ").repeat(Widths.of(part)));
    }
    text.append("  ").append(style.paint(colour, row.sign())).append(' ');
    text.append(style.colour() ? line : Printable.log(line.toString())).append('\n');
    if (!style.colour() && carets.indexOf("^") >= 0 && carets.indexOf(" ") >= 0) {
      text.append("    ").append(carets.toString().stripTrailing()).append('\n');
    }
  }

  private static void stream(String name, List<String> lines, Style style, StringBuilder text) {
    if (!lines.isEmpty()) {
      text.append(style.paint(Style.DIM, "  " + name + ":")).append('\n');
    }
    for (String line : lines) {
      text.append("  | ").append(Printable.log(line)).append('\n');
    }
  }
}
