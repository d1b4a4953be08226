package org.wordish.docs.output.report;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.compare.Alignment.Entry;
import org.wordish.docs.verify.compare.Alignment.Kind;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.compare.Wildcards;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/**
 * What every report says of a command that failed or aborted.
 *
 * @param summary why, in a few words
 * @param compared what the diff's second side is, such as "the command's standard error"
 * @param diff empty if the output agrees, or was not compared
 * @param stdout its lines, where they are in no diff
 * @param stderr likewise
 * @param advice what would mend it, if something fits
 */
public record Failure(
    String summary,
    String compared,
    List<Diff.Row> diff,
    List<String> stdout,
    List<String> stderr,
    @Nullable String advice) {
  /** The reason of a failure that has no other. */
  public static final String OUTPUT_DIFFERS = "the output differs";

  static final int LINES_AT_EACH_END = 20;
  private static final int CHARACTERS_AT_EACH_END = 100_000;

  public static Failure of(Result result) {
    return of(result, LINES_AT_EACH_END);
  }

  /** With at most so many lines at each end of a long run of them. */
  static Failure of(Result result, int atEachEnd) {
    Command command = result.command();
    // Millions of short lines would fill the heap, and few of them are shown.
    Output output =
        result.compared().shortened(CHARACTERS_AT_EACH_END + command.expected().length());
    boolean onStderr =
        !output.merged()
            && (command.has(Option.STDERR)
                || (output.stdout().isBlank()
                    && !output.stderr().isBlank()
                    && !command.expected().isEmpty()));
    List<Entry> entries =
        differs(result)
            ? result.alignedWith(onStderr ? output.stderr() : output.stdout())
            : List.of();
    String stream =
        output.merged()
            ? ""
            : onStderr
                ? "'s standard error"
                : output.stderr().isBlank() ? "" : "'s standard output";
    boolean hasStderr = onStderr;
    if (!entries.isEmpty() && !onStderr && !output.stderr().isBlank()) {
      // The page may show both streams; if it does, that is the diff to see.
      List<Entry> ofBoth = result.alignedWith(output.both());
      hasStderr = agreeing(ofBoth) > agreeing(entries);
      if (hasStderr) {
        stream = "'s two streams";
        entries = ofBoth;
      }
    }
    if (agreeing(entries) == entries.size()) {
      entries = List.of();
    }
    // A wildcard may stand for some of it, and then the diff does not show it all.
    boolean showsStderr =
        hasStderr
            && !entries.isEmpty()
            && command.expected().lines().noneMatch(Wildcards::standsForLines);
    return new Failure(
        summaryOf(result),
        (result.outcome().howCompared().withEarlier() ? "the block" : "the command") + stream,
        Diff.of(entries, atEachEnd),
        !entries.isEmpty() && !onStderr ? List.of() : lines(output.stdout(), atEachEnd),
        showsStderr ? List.of() : lines(output.stderr(), atEachEnd),
        Advice.on(result, entries));
  }

  public static String summaryOf(Result result) {
    String reason = reasonOf(result);
    return result.system().isEmpty() ? reason : "on " + result.system() + ", " + reason;
  }

  public static String reasonOf(Result result) {
    return Objects.requireNonNullElse(result.reason(), OUTPUT_DIFFERS);
  }

  private static boolean differs(Result result) {
    Command command = result.command();
    Outcome.Cause cause = result.outcome().cause();
    if (cause == Outcome.Cause.SET_UP
        || cause == Outcome.Cause.FILE
        || cause == Outcome.Cause.REFUSED
        || command.showsRealOutput()
        || (!command.showsOutput() && command.has(Option.IGNORE_UNSHOWN_OUTPUT))) {
      return false;
    }
    return result.status() == Status.FAILED
        || (!command.has(Option.NO_CHECK)
            && Comparison.match(command, result.compared(), result.values()) == null);
  }

  private static long agreeing(List<Entry> entries) {
    return entries.stream().filter(entry -> entry.kind() == Kind.SAME).count();
  }

  private static List<String> lines(String stream, int atEachEnd) {
    return Diff.abridge(Screen.of(stream).lines().toList(), atEachEnd).stream()
        .map(ChangedWords::fitted)
        .toList();
  }
}
