package org.wordish.docs.verify.results;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Secrets;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.BaselineEntry;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.transcript.Option;

/**
 * What became of one command, as plain data.
 *
 * @param exit null if it did not run, or has no status of its own
 * @param reason why it has this status, in words, where that is not plain
 * @param values the captured values that it was run and compared with, by their samples
 */
public record Outcome(
    Status status,
    Cause cause,
    @Nullable String reason,
    Output output,
    @Nullable Integer exit,
    long millis,
    Map<String, String> values,
    HowCompared howCompared) {

  /** The kind of its reason. Stored results hold these names. */
  public enum Cause {
    NONE,
    EXIT_STATUS,
    TIMEOUT,
    /** It timed out while it listened on a port, so it may be meant for the background. */
    LISTENING,
    /** It would not do here what it does for a reader. */
    REFUSED,
    UNANSWERED,
    SET_UP,
    /** The page leaves out a message that tells of a failure. */
    COMPLAINT,
    NOT_CAPTURED,
    TOO_LONG,
    /** A program that it requires is missing, or its {@code skipif} holds. */
    CONDITION,
    /** It is only for another dialect. */
    OTHER_DIALECT,
    /** A statement that was typed into a program never ends. */
    UNFINISHED,
    /** A file that the page shows could not be written or changed. */
    FILE,
    /** An earlier command of its article aborted. */
    BAILED_OUT,
    SHELL_ENDED,
    INTERRUPTED,
    /** The stored results do not hold it. */
    NO_RESULT;

    public boolean isTimeout() {
      return this == TIMEOUT || this == LISTENING;
    }

    /** What a command that went wrong for this cause has come to, with no baseline. */
    Status status() {
      return this == NONE || this == COMPLAINT || this == NOT_CAPTURED || this == TOO_LONG
          ? Status.FAILED
          : Status.ABORTED;
    }
  }

  /**
   * How the page was read for it.
   *
   * @param allowances the ways in which an output that passed differs from the page
   * @param withEarlier whether the output of the block's earlier commands was compared with its own
   * @param typedLines for a REPL line, how many lines its program took; otherwise 0
   * @param masked whether the output that was compared held a secret, which is hidden here
   */
  public record HowCompared(
      List<String> allowances, boolean withEarlier, int typedLines, boolean masked) {
    public static final HowCompared PLAIN = new HowCompared(List.of(), false, 0, false);
  }

  public static Outcome notRun(Status status, Cause cause, @Nullable String reason) {
    return new Outcome(status, cause, reason, Output.NONE, null, 0, Map.of(), HowCompared.PLAIN);
  }

  /** For a command whose turn never came. One that was not to run is still just ignored. */
  public static Outcome untested(Article.Step step, Cause cause, String reason) {
    if (step.isForAnotherDialect()) {
      return notRun(
          Status.IGNORED,
          Cause.OTHER_DIALECT,
          "it is only for " + step.command().options().onlyIn());
    }
    return step.command().has(Option.IGNORE)
        ? notRun(Status.IGNORED, Cause.NONE, step.block().ignoredBecause())
        : notRun(Status.UNTESTED, cause, reason);
  }

  public Outcome withStatus(Status other, Cause otherCause, @Nullable String otherReason) {
    return new Outcome(other, otherCause, otherReason, output, exit, millis, values, howCompared);
  }

  /** A failure is known if the baseline has an entry for its command. */
  public Outcome heldAgainst(@Nullable BaselineEntry entry) {
    return entry != null && status.isFailure() && cause != Cause.INTERRUPTED
        ? withStatus(Status.KNOWN, cause, reason)
        : this;
  }

  public Outcome withoutBaseline() {
    return status == Status.KNOWN ? withStatus(cause.status(), cause, reason) : this;
  }

  public Outcome withOutput(Output other) {
    return new Outcome(status, cause, reason, other, exit, millis, values, howCompared);
  }

  /** With the caller's secrets hidden, as it may be kept and shown. */
  public Outcome masked() {
    if (Secrets.OF_CALLER.isEmpty()) {
      return this;
    }
    Output hidden = output.masked();
    Map<String, String> hiddenValues = new TreeMap<>(values);
    hiddenValues.replaceAll((sample, value) -> Secrets.OF_CALLER.mask(value));
    return new Outcome(
        status,
        cause,
        reason == null ? null : Secrets.OF_CALLER.mask(reason),
        hidden,
        exit,
        millis,
        hiddenValues,
        new HowCompared(
            howCompared.allowances,
            howCompared.withEarlier,
            howCompared.typedLines,
            howCompared.masked || !hidden.equals(output)));
  }

  public Outcome withExit(@Nullable Integer other) {
    return new Outcome(status, cause, reason, output, other, millis, values, howCompared);
  }
}
