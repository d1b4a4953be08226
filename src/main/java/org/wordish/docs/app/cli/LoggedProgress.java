package org.wordish.docs.app.cli;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.wordish.docs.base.work.Progress;

/** Shows progress on a terminal as usual, and in a log as a line every few seconds. */
final class LoggedProgress implements Progress, AutoCloseable {
  private static final long SECONDS_BETWEEN_LINES = 5;

  private final Console console;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> lines;
  private volatile String latest = "reading";

  LoggedProgress(Console console) {
    this.console = console;
    lines =
        timer.scheduleAtFixedRate(
            () -> {
              if (!console.showsProgressInPlace()) {
                console.say(latest);
              }
            },
            SECONDS_BETWEEN_LINES,
            SECONDS_BETWEEN_LINES,
            TimeUnit.SECONDS);
  }

  @Override
  public void step(String activity, int done, int total) {
    latest = activity + " " + done + "/" + total;
    console.step(activity, done, total);
  }

  @Override
  public void close() {
    lines.cancel(false);
    timer.shutdown();
    console.clearProgress();
  }
}
