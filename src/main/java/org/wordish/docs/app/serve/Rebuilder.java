package org.wordish.docs.app.serve;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.work.Parallel;

/** Builds whenever a source changes. */
final class Rebuilder {

  private final Path source;
  private final PreviewBuild build;
  private final CountDownLatch firstBuilt = new CountDownLatch(1);
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable Edition edition;
  private volatile boolean building = true;
  private final String name = Long.toHexString(System.nanoTime());

  Rebuilder(Path source, PreviewBuild build) {
    this.source = source;
    this.build = build;
  }

  /** Returns after the first build. */
  void start() {
    Parallel.thread(this::watch).start();
    waitFor(firstBuilt, Long.MAX_VALUE);
  }

  void stop() {
    stopping.countDown();
    waitFor(stopped, Long.MAX_VALUE);
  }

  /** Null until the first build has ended. */
  @Nullable Edition edition() {
    return edition;
  }

  boolean isBuilding() {
    return building;
  }

  private void watch() {
    try {
      Watcher watcher = new Watcher(source);
      int count = 0;
      do {
        if (watcher.poll()) {
          building = true;
          edition = buildOnce(name + "-" + ++count, watcher);
          building = false;
          firstBuilt.countDown();
        }
      } while (!waitFor(stopping, watcher.pauseMillis()));
    } finally {
      firstBuilt.countDown();
      stopped.countDown();
    }
  }

  private Edition buildOnce(String id, Watcher watcher) {
    PreviewBuild.Outcome outcome;
    try {
      outcome = build.run();
    } catch (RuntimeException | VirtualMachineError e) {
      outcome = new PreviewBuild.Outcome(null, List.of(messageOf(e)), List.of(), Set.of());
    }
    watcher.watchToo(outcome.inputs());
    Edition last = edition;
    if (outcome.site() == null && last != null && last.site() != null) {
      return new Edition(id, last.site(), true, outcome.messages(), outcome.failures());
    }
    return new Edition(id, outcome.site(), false, outcome.messages(), outcome.failures());
  }

  static String messageOf(Throwable fault) {
    return fault instanceof InputException e
        ? e.where() + ": ERROR: " + e.text()
        : "ERROR: the build broke down: " + fault;
  }

  /** Whether the latch opened in time. An interrupt counts as that. */
  private static boolean waitFor(CountDownLatch latch, long millis) {
    try {
      return latch.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
