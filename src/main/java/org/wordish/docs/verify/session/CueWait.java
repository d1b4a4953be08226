package org.wordish.docs.verify.session;

import java.util.function.UnaryOperator;
import org.wordish.docs.verify.compare.Cue;
import org.wordish.docs.verify.compare.Output;

/** Tells when a running command has printed what a page shows, or has come to rest. */
final class CueWait {
  /**
   * What the wait is for, with the seconds that each state may last before it counts as the cue.
   */
  enum Purpose {
    NEXT_COMMAND(Double.POSITIVE_INFINITY, 2, Double.POSITIVE_INFINITY),
    CONTROL_C(Double.POSITIVE_INFINITY, 2, 5),
    /** The commands that could make it print more have run. */
    LAST_WORDS(2, 0, 2);

    /** At rest, without the text. */
    final double secondsOfRest;

    /** Asleep, with no text to wait for. A script may sleep before it starts its server. */
    final double secondsOfSleep;

    /** Never at rest. */
    final double secondsOfWork;

    Purpose(double secondsOfRest, double secondsOfSleep, double secondsOfWork) {
      this.secondsOfRest = secondsOfRest;
      this.secondsOfSleep = secondsOfSleep;
      this.secondsOfWork = secondsOfWork;
    }
  }

  /** One look takes time, and can miss a parent that wakes as its child ends. */
  private static final int CALM_LOOKS = 3;

  private static final double SECONDS_OF_CALM = 0.05;
  private static final double SECONDS_IF_UNKNOWN = 0.2;

  /** A server that has been silent for so long will not print what an outdated page shows. */
  private static final double SECONDS_OF_LISTENING = 5;

  private final Cue cue;
  private final Purpose purpose;
  private final UnaryOperator<Output> withEarlier;
  private final double start;
  private long readUpTo = -1;
  private double nextReading;
  private double nextPortLook;
  private boolean hasPrinted;
  private boolean inWholeLines;
  private boolean inAll;
  private double seenAt;
  private int calmLooks;
  private double calmSince;

  /** What has been taken from the console counts for the cue too, so an operator adds that. */
  CueWait(Cue cue, Purpose purpose, UnaryOperator<Output> withEarlier, double start) {
    this.cue = cue;
    this.purpose = purpose;
    this.withEarlier = withEarlier;
    this.start = start;
    seenAt = start;
  }

  /** Whether the text has appeared. */
  boolean isSeen() {
    return inAll;
  }

  boolean isOver(Watch watch) {
    read(watch);
    if (inWholeLines && !cue.isEmpty() && purpose == Purpose.NEXT_COMMAND) {
      return true;
    }
    boolean rests = rests(watch);
    double waited = watch.seconds() - start;
    if (inAll) {
      return rests
          || watch.seconds() - seenAt >= purpose.secondsOfWork
          || (waited >= SECONDS_OF_LISTENING && listens(watch));
    }
    // With the wrong text the command is to fail by its output, which "update" can then write.
    return (hasPrinted && watch.isOverdue())
        || waited >= purpose.secondsOfRest + (rests ? 0 : purpose.secondsOfWork)
        || (rests && watch.quiet() >= SECONDS_OF_LISTENING && listens(watch));
  }

  /** A flood takes long to read, so reading gets no more than a fifth of the time. */
  private void read(Watch watch) {
    double now = watch.seconds();
    if (!inWholeLines && watch.printed() != readUpTo && (now >= nextReading || watch.isOverdue())) {
      readUpTo = watch.printed();
      Output output = withEarlier.apply(watch.console.peek());
      hasPrinted = !output.stdout().isBlank() || !output.stderr().isBlank();
      inWholeLines = cue.isIn(output.wholeLines());
      if (!inAll) {
        inAll = inWholeLines || cue.isIn(output);
        seenAt = now;
      }
      nextReading = now + 5 * (watch.seconds() - now);
    }
  }

  private boolean rests(Watch watch) {
    Activity activity = watch.console.activity();
    if (activity == Activity.BUSY || calmLooks == 0) {
      calmSince = watch.seconds();
    }
    calmLooks = activity == Activity.BUSY ? 0 : calmLooks + 1;
    boolean mayWakeUp = activity == Activity.SLEEPING || activity == Activity.UNKNOWN;
    return calmLooks >= CALM_LOOKS
        && watch.seconds() - calmSince
            >= (activity == Activity.UNKNOWN ? SECONDS_IF_UNKNOWN : SECONDS_OF_CALM)
        && !(mayWakeUp && cue.isEmpty() && watch.seconds() - start < purpose.secondsOfSleep);
  }

  private boolean listens(Watch watch) {
    if (watch.seconds() < nextPortLook) {
      return false;
    }
    nextPortLook = watch.seconds() + 1;
    return !watch.console.port().isEmpty();
  }
}
