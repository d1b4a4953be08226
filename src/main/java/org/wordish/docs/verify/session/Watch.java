package org.wordish.docs.verify.session;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.session.Execution.Ending;
import org.wordish.docs.verify.session.Request.Handling;

/** One wait for a running command. A command that times out or is cancelled is stopped. */
final class Watch {
  /** Something that is done while the command runs. */
  interface Lookout {
    /** What came of the command, if the wait is over; otherwise null. */
    @Nullable Execution look(Watch watch);

    /** What a report should add if the command times out; may be empty. */
    String whyLate();
  }

  private static final long LONGEST_PAUSE_MILLIS = 40;

  final CommandConsole console;
  final Request request;
  private final Running running;
  private final long start = System.nanoTime();
  private long changed = start;
  private long printed;
  private double limit;

  Watch(Running running, CommandConsole console, Request request) {
    this.running = running;
    this.console = console;
    this.request = request;
    limit = request.seconds();
    printed = console.printed();
  }

  /** Waits until the command ends, or one of these ends the wait. */
  Execution with(List<Lookout> lookouts) {
    long shortest = lookouts.isEmpty() ? LONGEST_PAUSE_MILLIS : 1;
    for (long pause = shortest; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      Execution end = running.poll(pause);
      if (end != null) {
        return end;
      } else if (request.cancelled().getAsBoolean()) {
        return stop(Ending.CANCELLED, "");
      } else if (console.printed() != printed) {
        printed = console.printed();
        changed = System.nanoTime();
        pause = shortest;
      }
      // Each lookout gets one more look once the time is up, and may add to that.
      boolean overdue = isOverdue();
      for (Lookout lookout : lookouts) {
        Execution found = lookout.look(this);
        if (found != null) {
          return found;
        }
      }
      if (overdue && isOverdue()) {
        return timeOut(
            lookouts.stream()
                .map(Lookout::whyLate)
                .filter(why -> !why.isEmpty())
                .collect(Collectors.joining("; ")));
      }
    }
  }

  /** A command that should have ended, and listens on a port, is likely to be a server. */
  private Execution timeOut(String detail) {
    boolean meantToEnd = !request.wants(Handling.BACKGROUND) && request.cues().controlC().isEmpty();
    String port = meantToEnd ? console.port() : "";
    return port.isEmpty()
        ? stop(Ending.TIMED_OUT, detail)
        : stop(Ending.LISTENING, "it listens on port " + port);
  }

  Execution stop(Ending why, String detail) {
    return running.interrupt().stopped(why, detail);
  }

  double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** For how many seconds nothing has been printed. */
  double quiet() {
    return (System.nanoTime() - changed) / 1e9;
  }

  /** Whether nothing has been printed since this round of looks began. */
  boolean isCurrent() {
    return console.printed() == printed;
  }

  /** How many bytes had ever been printed when this round of looks began. */
  long printed() {
    return printed;
  }

  /** Counts the quiet from now, as after keys that have no echo. */
  void noteKeys() {
    changed = System.nanoTime();
  }

  boolean isOverdue() {
    return seconds() >= limit;
  }

  /** Leaves the command at least so many more seconds. */
  void allow(double more) {
    limit = Math.max(limit, seconds() + more);
  }
}
