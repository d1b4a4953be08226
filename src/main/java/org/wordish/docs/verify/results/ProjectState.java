package org.wordish.docs.verify.results;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.files.BuiltFolders;
import org.wordish.docs.base.files.UserCache;
import org.wordish.docs.base.process.GitFiles;
import org.wordish.docs.verify.article.Settings;

/**
 * Digests of the files that any article of a manual may read. It looks at each once, so one
 * instance serves one run.
 */
final class ProjectState {
  private final Predicate<Path> isOurs;
  private final Set<Path> watched;
  private final Map<Object, String> digests = new ConcurrentHashMap<>();

  /**
   * Prepares to look.
   *
   * @param isOurs tells the pages and reports, which are left out
   * @param watched gets the files and folders in which a change could matter
   */
  ProjectState(Predicate<Path> isOurs, Set<Path> watched) {
    this.isOurs = isOurs;
    this.watched = watched;
  }

  /** Throws an InputException if it cannot be known. */
  String digest(Settings settings, boolean readsSourceFolder) {
    if (!settings.inputs().globs().isEmpty()) {
      return digests.computeIfAbsent(settings.inputs(), key -> ofInputs(settings.inputs()));
    }
    Path folder = Boundary.real(settings.folder());
    return digests.computeIfAbsent(
            folder, key -> Boundary.workTree(folder).map(top -> stamps(trackedIn(top))).orElse(""))
        + (readsSourceFolder
            ? digests.computeIfAbsent(List.of(folder), key -> stamps(allIn(folder)))
            : "");
  }

  private String ofInputs(Settings.Inputs inputs) {
    watched.addAll(InputFiles.bases(inputs));
    Digest digest = new Digest();
    InputFiles.all(inputs)
        .forEach(file -> digest.add(file + " " + Files.isExecutable(file)).addContent(file));
    return digest.hex();
  }

  private String stamps(List<Path> files) {
    Digest digest = new Digest();
    Map<Path, Boolean> built = new HashMap<>();
    for (Path file : files) {
      if (!isOurs.test(file) && !isBuilt(file.getParent(), built)) {
        watched.add(file);
        digest.add(stampOf(file));
      }
    }
    return digest.hex();
  }

  private static boolean isBuilt(@Nullable Path folder, Map<Path, Boolean> known) {
    if (folder != null && !known.containsKey(folder)) {
      known.put(folder, BuiltFolders.isOne(folder) || isBuilt(folder.getParent(), known));
    }
    return known.getOrDefault(folder, false);
  }

  /** The time of the last change of any kind is one that no program can set back. */
  static String stampOf(Path file) {
    try {
      return !file.toFile().isFile()
          ? ""
          : file
              + " "
              + new TreeMap<>(
                  Files.readAttributes(file, "unix:size,ino,mode,lastModifiedTime,ctime"));
    } catch (IOException e) {
      throw InputException.of(file, "cannot read it", e);
    }
  }

  private static List<Path> trackedIn(Path top) {
    return GitFiles.tracked(top)
        .orElseThrow(() -> new InputException(top, "git does not say which files it tracks"));
  }

  private static List<Path> allIn(Path folder) {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
              boolean skipped =
                  inner.endsWith(".git")
                      || BuiltFolders.isOne(inner)
                      || inner.equals(UserCache.folder());
              return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              files.add(file);
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw InputException.of(folder, "cannot read all that it holds", e);
    }
    Collections.sort(files);
    return files;
  }
}
