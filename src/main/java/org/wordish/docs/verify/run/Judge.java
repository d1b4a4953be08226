package org.wordish.docs.verify.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.base.work.StopSignal;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.compare.Alignment;
import org.wordish.docs.verify.compare.Allowances;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.compare.Complaints;
import org.wordish.docs.verify.compare.LinePairs;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.dialect.ShellMessages;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Outcome.Cause;
import org.wordish.docs.verify.results.Outcome.HowCompared;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.session.Execution;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/**
 * Gives one run of a command its status.
 *
 * @param known the values that earlier commands have captured
 * @param timeout the seconds that it had
 */
record Judge(
    Block block, Command written, Map<String, String> known, double timeout, Dialect dialect) {
  /** An outcome, and the values that the command captured. */
  record Verdict(Outcome outcome, Map<String, String> captured) {}

  /** The status of a command that did not end as it should, with its cause. */
  private @Nullable Outcome abortOf(Execution execution) {
    String detail = execution.detail();
    Integer exit = execution.exit();
    return switch (execution.ending()) {
      case TIMED_OUT, LISTENING ->
          aborted(
              execution.ending() == Execution.Ending.LISTENING ? Cause.LISTENING : Cause.TIMEOUT,
              "timed out after "
                  + BigDecimal.valueOf(timeout).stripTrailingZeros().toPlainString()
                  + " s"
                  + (detail.isEmpty() ? "" : "; " + detail));
      case CANCELLED -> aborted(Cause.INTERRUPTED, "interrupted");
      case SHELL_ENDED -> aborted(Cause.SHELL_ENDED, "the shell ended");
      case UNANSWERED -> aborted(Cause.UNANSWERED, detail);
      case UNFINISHED ->
          aborted(Cause.UNFINISHED, "the statement never ends: its program still asks for more");
      case REFUSED -> aborted(Cause.REFUSED, detail);
      case AT_PROMPT, IN_BACKGROUND, FINISHED ->
          exit == null || written.options().accepts(exit)
              ? null
              : aborted(
                  Cause.EXIT_STATUS,
                  "exit status " + exit + ", expected " + written.options().wantedStatus());
    };
  }

  private static Outcome aborted(Cause cause, String reason) {
    return Outcome.notRun(Status.ABORTED, cause, reason);
  }

  /**
   * The output of the block's earlier commands counts too, if the page may show it with this one's.
   */
  Verdict judge(Execution execution, Output earlier, long millis) {
    Command command =
        execution.typedLines() == 0 ? written : written.withTypedLines(execution.typedLines());
    if (command.showsRealOutput()) {
      return new Verdict(byStatusAlone(execution, millis), Map.of());
    }
    Output own = execution.output();
    boolean shared = command.shown().apart() && !earlier.both().isBlank();
    Output compared = shared ? block.joined(earlier, own) : own;
    boolean checked = !command.has(Option.NO_CHECK);
    Map<String, String> captured =
        checked || !command.samples().isEmpty() ? Comparison.match(command, compared, known) : null;
    if (captured == null && shared) {
      captured = Comparison.match(command, own, known);
      shared = captured == null && !showsOnlyItsOwn(command, own, earlier, compared);
      if (!shared) {
        compared = own;
      }
    }
    boolean matches = captured != null && checked;
    if (captured == null) {
      captured = Comparison.salvage(command, compared, known);
    }
    HowCompared reading =
        new HowCompared(
            matches ? Allowances.of(command, compared, known) : List.of(),
            shared,
            execution.typedLines(),
            false);
    Outcome ran =
        new Outcome(Status.PASSED, Cause.NONE, null, own, execution.exit(), millis, known, reading);
    Outcome abort =
        !matches && checked && StopSignal.hasCome() && !command.has(Option.CLEANUP)
            ? aborted(Cause.INTERRUPTED, "interrupted")
            : abortOf(execution);
    return abort != null
        ? new Verdict(
            ran.withStatus(Status.ABORTED, abort.cause(), abort.reason()),
            matches ? captured : Map.of())
        : new Verdict(byOutput(ran, command, compared, matches, captured), captured);
  }

  private Outcome byStatusAlone(Execution execution, long millis) {
    Outcome ran =
        new Outcome(
            written.has(Option.NO_CHECK) ? Status.UNCHECKED : Status.PASSED,
            Cause.NONE,
            null,
            execution.output(),
            execution.exit(),
            millis,
            known,
            new HowCompared(List.of(), false, execution.typedLines(), false));
    Outcome abort = abortOf(execution);
    return abort == null ? ran : ran.withStatus(Status.ABORTED, abort.cause(), abort.reason());
  }

  /** The outcome of a command whose program had shown a prompt, now that it has ended. */
  Outcome judgeEnd(Outcome atFirstPrompt, Execution end) {
    Outcome ended = atFirstPrompt.withExit(end.exit());
    Outcome abort = abortOf(end);
    if (abort != null) {
      return ended.withStatus(Status.ABORTED, abort.cause(), abort.reason());
    }
    List<String> complaints = Complaints.in(written, end.output());
    return complaints.isEmpty() || ended.status().isFailure()
        ? ended
        : failedBy(complaints.get(0), ended);
  }

  private Outcome failedBy(String complaint, Outcome ran) {
    String what =
        ShellMessages.isComplaint(complaint)
            ? "the page leaves out " + dialect + "'s complaint "
            : ran.output().pipelineFailed()
                ? "a part of a pipeline failed, and the page leaves out "
                : "the page leaves out the error message ";
    return ran.withStatus(Status.FAILED, Cause.COMPLAINT, what + Words.quote(complaint));
  }

  private Outcome byOutput(
      Outcome ran,
      Command command,
      Output compared,
      boolean matches,
      Map<String, String> captured) {
    if (!matches && !command.has(Option.NO_CHECK)) {
      String complaint = Complaints.leftOut(command, compared, known);
      if (complaint != null) {
        return failedBy(complaint, ran);
      } else if (!command.showsOutput() && command.has(Option.IGNORE_UNSHOWN_OUTPUT)) {
        return ran.withStatus(Status.UNCHECKED, Cause.NONE, null);
      }
      return compared.cut() && !command.has(Option.BACKGROUND)
          ? ran.withStatus(
              Status.FAILED,
              Cause.TOO_LONG,
              "it printed more than 8 MB, which can be held against nothing but a lone \"...\"")
          : ran.withStatus(Status.FAILED, Cause.NONE, null);
    }
    for (String sample : command.samples()) {
      if (!captured.containsKey(sample)) {
        return ran.withStatus(
            Status.FAILED,
            Cause.NOT_CAPTURED,
            "it printed no value for the sample " + Words.quote(sample));
      }
    }
    return matches ? ran : ran.withStatus(Status.UNCHECKED, Cause.NONE, null);
  }

  /**
   * Where neither reading matches, the diff and {@code update} go by this. In doubt the page shows
   * all the block's output, so that no line of an earlier command is dropped from it.
   */
  private boolean showsOnlyItsOwn(Command command, Output own, Output earlier, Output together) {
    List<String> first =
        command.expected().lines().filter(line -> !line.isBlank()).limit(1).toList();
    return sameLines(own, command) >= sameLines(together, command)
        && !first.isEmpty()
        && LinePairs.bestLikeness(first.get(0), own.shortened().both())
            > LinePairs.bestLikeness(first.get(0), earlier.shortened().both());
  }

  private long sameLines(Output output, Command command) {
    return Alignment.of(command, known, output.shortened().both()).stream()
        .filter(entry -> entry.kind() == Alignment.Kind.SAME)
        .count();
  }
}
