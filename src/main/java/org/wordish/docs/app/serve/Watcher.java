package org.wordish.docs.app.serve;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notices saves by comparing the files' times and sizes. Unlike the system's notifications, this
 * works the same on macOS, on network drives and in a container's mounted folder.
 */
final class Watcher {
  private static final long SHORTEST_PAUSE_MILLIS = 80;
  private static final Set<String> NO_SOURCES = Set.of("_build", "node_modules", "__pycache__");

  /** The key tells a file that an editor put in another's place. */
  private record Stamp(FileTime modified, long size, @Nullable Object key, boolean executable) {}

  private final Path source;

  private final Set<Path> inputs = new HashSet<>();
  private @Nullable Map<Path, Stamp> seen;
  private long polledAtMillis;
  private long pollMillis;

  Watcher(Path source) {
    this.source = source.toAbsolutePath().normalize();
  }

  /** Whether anything changed since the last call. The first call says yes. */
  boolean poll() {
    polledAtMillis = System.currentTimeMillis();
    long start = System.nanoTime();
    Map<Path, Stamp> now = new HashMap<>();
    scan(source, false, now);
    inputs.forEach(input -> scan(input, true, now));
    pollMillis = Duration.ofNanos(System.nanoTime() - start).toMillis();
    boolean changed = !now.equals(seen);
    seen = now;
    return changed;
  }

  /** Long enough that watching a large folder takes little of a core. */
  long pauseMillis() {
    return Math.max(SHORTEST_PAUSE_MILLIS, 5 * pollMillis);
  }

  /** An input stays watched, since a build that breaks down early names none. */
  void watchToo(Set<Path> more) {
    Map<Path, Stamp> found = new HashMap<>();
    for (Path input : more) {
      Path path = input.toAbsolutePath().normalize();
      if (inputs.add(path)) {
        scan(path, true, found);
      }
    }
    // One that was saved while the build ran is left out, and so counts as a change.
    found.values().removeIf(stamp -> stamp.modified().toMillis() >= polledAtMillis);
    if (seen != null) {
      seen.putAll(found);
    }
  }

  /** Of an input every file and its mode count, since an article may get them. */
  private void scan(Path top, boolean whole, Map<Path, Stamp> stamps) {
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean skipped =
                !folder.equals(top) && (whole ? folder.endsWith(".git") : isNoise(folder));
            return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes found) {
            if (whole || !isNoise(file)) {
              stamps.put(
                  file,
                  new Stamp(
                      found.lastModifiedTime(),
                      found.size(),
                      found.fileKey(),
                      whole && Files.isExecutable(file)));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(top, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      // A folder went away during the scan, which the missing stamps show.
    }
  }

  /** Output, version control, logs, and the swap and backup files of editors. */
  private static boolean isNoise(Path path) {
    String name = String.valueOf(path.getFileName());
    return NO_SOURCES.contains(name)
        || name.startsWith(".")
        || name.endsWith("~")
        || name.endsWith("#")
        || name.endsWith(".log")
        || name.equals("nohup.out");
  }
}
