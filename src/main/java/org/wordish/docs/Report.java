package org.wordish.docs;

import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.wordish.docs.app.pipeline.RunVerdicts;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.output.report.Style;
import org.wordish.docs.output.report.TextReport;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Tally;

/** What became of the commands that {@link Wordish} was given. Immutable. */
public final class Report {
  /** What became of one command. */
  public enum Status {
    /** It ran, and its exit status and output are as the page says. */
    PASSED,
    /** It ran with an accepted exit status; its output was not compared. */
    UNCHECKED,
    /** Its output differs from the page's. */
    FAILED,
    /** It had an unexpected exit status, timed out, or ended the shell. */
    ABORTED,
    /** It was not run, by the author's choice or for a missing requirement. */
    IGNORED,
    /** It was not run, as after an abort. */
    UNTESTED,
    /** It failed or aborted, as the baseline says that it does. That fails no run. */
    KNOWN
  }

  /** One command of a page, with its result. Immutable. */
  public static final class Command {
    private final String article;
    private final Result result;

    private Command(String article, Result result) {
      this.article = article;
      this.result = result;
    }

    /** Returns the name of its article, which is the document's unless the page gives one. */
    public String article() {
      return article;
    }

    /** Returns the shell that it was for: {@code bash} or {@code zsh}. */
    public String dialect() {
      return result.dialect().toString();
    }

    /** Returns the file that holds it, as messages name it. */
    public String source() {
      return result.command().position().file().name();
    }

    /** Returns the line of its prompt in {@link #source}, counted from 1. */
    public int line() {
      return result.command().position().line();
    }

    /** Returns the command, without prompts and hints. */
    public String text() {
      return result.command().text();
    }

    /** Returns the output that the page shows. */
    public String expected() {
      return result.command().expected();
    }

    /** Returns what became of it. */
    public Status status() {
      return Status.valueOf(result.status().name());
    }

    /** Returns its standard output; empty if it did not run. */
    public String stdout() {
      return result.output().stdout();
    }

    /** Returns its standard error; empty if it did not run, or if the streams were merged. */
    public String stderr() {
      return result.output().stderr();
    }

    /** Returns its exit status, unless it did not run or was stopped. */
    public OptionalInt exit() {
      Integer exit = result.exit();
      return exit == null ? OptionalInt.empty() : OptionalInt.of(exit);
    }

    /** Returns a text for a person: its place and status, and for a failure its diff. */
    @Override
    public String toString() {
      return TextReport.describe(result, Style.PLAIN).stripTrailing();
    }
  }

  private final List<List<Command>> articles;
  private final List<String> errors;
  private final List<String> warnings;
  private final List<String> notes;
  private final int reusedArticles;
  private final Tally tally;
  private final Coverage coverage;
  private final List<String> notRun;

  Report(Results results, List<Diagnostic> diagnostics) {
    articles =
        results.perDialect().articles().stream()
            .map(
                one ->
                    one.results().stream()
                        .map(result -> new Command(one.article().name(), result))
                        .toList())
            .toList();
    errors = texts(diagnostics, Diagnostic::isError);
    warnings = texts(diagnostics, message -> !message.isError() && !message.isNote());
    notes = texts(diagnostics, Diagnostic::isNote);
    reusedArticles = (int) results.reusedArticles();
    tally = results.perDialect().tally();
    coverage = Coverage.of(results);
    notRun = RunVerdicts.notRun(results).stream().map(Printable::line).toList();
  }

  /** They may quote a page, and are likely to end up in a log. */
  private static List<String> texts(List<Diagnostic> messages, Predicate<Diagnostic> wanted) {
    return messages.stream().filter(wanted).map(one -> Printable.line(one.toString())).toList();
  }

  /** Returns whether there is no error, and no command failed or aborted. */
  public boolean succeeded() {
    return errors.isEmpty() && tally.failures() == 0;
  }

  /**
   * Returns the commands of each article, all in document order, and once for each dialect. No list
   * is empty.
   */
  public List<List<Command>> articles() {
    return articles;
  }

  /** Returns the commands of all articles. */
  public List<Command> commands() {
    return articles.stream().flatMap(List::stream).toList();
  }

  /** Returns how many commands have a status. */
  public int count(Status status) {
    return tally.count(org.wordish.docs.verify.results.Status.valueOf(status.name()));
  }

  /**
   * Returns the messages for which the command line exits with 2 or 3, such as {@code a.rst:3:
   * ERROR: text}: input was unreadable, a mistake could hide a command, or a check ran none. Too
   * small a share of blocks that ran is one too.
   */
  public List<String> errors() {
    return errors;
  }

  /** Returns how many shell blocks there are, whether or not the settings have them run. */
  public int shellBlocks() {
    return coverage.blocks();
  }

  /** Returns in how many of the shell blocks a command ran. */
  public int shellBlocksRun() {
    return coverage.run();
  }

  /** Returns how many commands of the shell blocks have an output on the page. */
  public int outputsShown() {
    return coverage.outputsShown();
  }

  /** Returns how many of those outputs were compared, and matched. */
  public int outputsMatched() {
    return coverage.outputsMatched();
  }

  /** Returns the lines that count the blocks which were not run, and name what would run them. */
  public List<String> notRun() {
    return notRun;
  }

  /** Returns the other messages about the input. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the messages that tell of no fault, as of a setting that the sandbox passed over. */
  public List<String> notes() {
    return notes;
  }

  /** Returns how many articles did not run, since their earlier results still hold. */
  public int reusedArticles() {
    return reusedArticles;
  }

  /** Returns the errors, each failure with its diff, and the counts. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    errors.forEach(text::add);
    commands().stream()
        .filter(command -> command.result.status().isFailure())
        .forEach(command -> text.add(command.toString()));
    return text.add(tally.toString()).toString();
  }
}
