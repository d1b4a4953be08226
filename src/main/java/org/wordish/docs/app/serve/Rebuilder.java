package org.wordish.docs.app.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.TemporaryFolder;

/**
 * Builds whenever a source changes, each time into a new folder, so that none is seen half made.
 */
final class Rebuilder {
  private static final long STACK_BYTES = 64L << 20;

  private final Path source;
  private final PreviewBuild build;
  private final CountDownLatch firstBuilt = new CountDownLatch(1);
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable Edition edition;
  private volatile boolean building = true;
  private boolean started;

  Rebuilder(Path source, PreviewBuild build) {
    this.source = source;
    this.build = build;
  }

  /** Returns after the first build. */
  void start() {
    Path scratch;
    try {
      scratch = Files.createTempDirectory("wordish-preview-").toRealPath();
    } catch (IOException e) {
      throw InputException.of(
          Location.named(System.getProperty("java.io.tmpdir")), "cannot make a folder here", e);
    }
    new Thread(null, () -> watch(scratch), "wordish-preview", STACK_BYTES).start();
    started = true;
    waitFor(firstBuilt, Long.MAX_VALUE);
  }

  void stop() {
    stopping.countDown();
    if (started) {
      waitFor(stopped, Long.MAX_VALUE);
    }
  }

  /** Null until the first build has ended. */
  @Nullable Edition edition() {
    return edition;
  }

  boolean isBuilding() {
    return building;
  }

  private void watch(Path scratch) {
    try {
      Watcher watcher = new Watcher(source, scratch);
      Edition previous = null;
      int count = 0;
      do {
        if (watcher.poll()) {
          building = true;
          Edition current = edition;
          // A request may still be reading the current one, so it stays for one more round.
          if (previous != null && current != null && !previous.folder().equals(current.folder())) {
            TemporaryFolder.remove(previous.folder());
          }
          previous = current;
          edition = buildOnce(scratch, ++count, watcher);
          building = false;
          firstBuilt.countDown();
        }
      } while (!waitFor(stopping, watcher.pauseMillis()));
    } finally {
      TemporaryFolder.remove(scratch);
      firstBuilt.countDown();
      stopped.countDown();
    }
  }

  private Edition buildOnce(Path scratch, int count, Watcher watcher) {
    Path folder = scratch.resolve(Integer.toString(count));
    List<String> messages = new ArrayList<>();
    List<String> failures = List.of();
    boolean written = false;
    try {
      PreviewBuild.Outcome outcome = build.into(Files.createDirectories(folder));
      messages.addAll(outcome.messages());
      failures = outcome.failures();
      try (Stream<Path> files = Files.list(folder)) {
        written = files.findAny().isPresent();
      }
      watcher.watchToo(outcome.inputs());
    } catch (InputException e) {
      messages.add(e.where() + ": ERROR: " + e.text());
    } catch (IOException e) {
      messages.add(folder + ": ERROR: cannot build here: " + InputException.reason(e));
    } catch (RuntimeException | VirtualMachineError e) {
      messages.add("ERROR: the build broke down: " + e);
    }
    Edition last = edition;
    if (!written) {
      TemporaryFolder.remove(folder);
    }
    String id = scratch.getFileName() + "-" + count;
    if (written || last == null || !Files.exists(last.folder())) {
      return new Edition(id, folder, false, List.copyOf(messages), failures);
    }
    return new Edition(id, last.folder(), true, List.copyOf(messages), failures);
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
