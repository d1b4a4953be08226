package org.wordish.docs.output.site;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.base.work.Progress;

/**
 * The folder that a build writes into. Only files that builds wrote are removed from it, no source
 * is overwritten, and no symbolic link in it is followed.
 */
final class OutputFolder {
  private final Path source;

  /** The folder as the user wrote it, for messages. */
  private final Path named;

  private final Path folder;

  OutputFolder(Path source, Path out) {
    this.source = RealPaths.of(source);
    this.named = out;
    this.folder = RealPaths.of(out);
  }

  static void requireUsable(Path source, Path out) {
    Path folder = RealPaths.of(out);
    if (RealPaths.of(source).startsWith(folder)) {
      throw new InputException(
          out, "the output folder is the source folder or above it; name a folder of its own");
    }
    Path existing = RealPaths.nearestExisting(folder);
    if (!Files.isDirectory(existing)) {
      throw new InputException(out, "cannot write the site: " + existing + " is not a folder");
    } else if (!Files.isWritable(existing)) {
      throw new InputException(out, "cannot write the site: " + existing + " is read-only");
    }
  }

  /** Writes the files, and removes those that are no longer needed. */
  void write(SiteFiles files, Diagnostics diagnostics, Progress progress) {
    Set<Path> originals = new HashSet<>();
    files.originals().forEach(original -> originals.add(RealPaths.of(original)));
    try {
      Files.createDirectories(folder);
      Set<String> listed = BuiltFileList.read(folder, diagnostics);
      makeRoom(files.contents().keySet(), files::mayComeLast, listed, originals);
      writeAll(List.copyOf(files.contents().entrySet()), diagnostics, progress);
      makeRoom(files.last().keySet(), files::has, listed, originals);
      writeAll(List.copyOf(files.last().entrySet()), diagnostics, progress);
    } catch (IOException e) {
      throw InputException.of(named, "cannot write the site", e);
    }
  }

  /**
   * Removes the listed files that neither are about to be written nor stay, and lists the new ones.
   * The list is saved first, so that the next build can remove what an interrupted one left.
   */
  private void makeRoom(
      Set<String> paths, Predicate<String> stays, Set<String> listed, Set<Path> originals)
      throws IOException {
    refuseToOverwriteSources(paths, listed, originals);
    for (String path : List.copyOf(listed)) {
      if (!paths.contains(path) && !stays.test(path)) {
        remove(path, originals);
        listed.remove(path);
      }
    }
    makeFolders(paths);
    listed.addAll(paths);
    BuiltFileList.write(folder, listed);
  }

  /** Removes the files that builds wrote, and the folder if nothing else is in it. */
  int clean(Diagnostics diagnostics) {
    try {
      Set<String> written = BuiltFileList.read(folder, diagnostics);
      int removed = 0;
      for (String path : written) {
        removed += remove(path, Set.of()) ? 1 : 0;
      }
      // A list that could not be used is kept for the release that wrote it.
      if (BuiltFileList.isUsable(folder)) {
        Files.delete(folder.resolve(BuiltFileList.FILE));
        if (!Files.isSymbolicLink(named)) {
          removeIfEmpty(folder);
        }
      }
      return removed;
    } catch (IOException e) {
      throw InputException.of(named, "cannot clean it", e);
    }
  }

  private void refuseToOverwriteSources(
      Set<String> paths, Set<String> earlier, Set<Path> originals) {
    boolean amongSources = folder.startsWith(source) && !isBuildFolder();
    for (String path : paths) {
      Path file = locate(path);
      if (file == null) {
        throw new InputException(named, "a site cannot hold a file named " + path);
      }
      boolean foreign = amongSources && !earlier.contains(path) && Files.exists(file);
      if (foreign || originals.contains(file)) {
        throw new InputException(
            named.resolve(path),
            "the site would overwrite this source; name another output folder");
      }
    }
  }

  /** Whether this folder, though among the sources, is below _build or holds a site of Sphinx's. */
  private boolean isBuildFolder() {
    String top = source.relativize(folder).getName(0).toString();
    return top.equals("_build") || Files.exists(folder.resolve(".buildinfo"));
  }

  /** Also removes the folders that this leaves empty. Returns whether the file was removed. */
  private boolean remove(String path, Set<Path> originals) throws IOException {
    Path file = locate(path);
    if (file == null
        || !Files.isRegularFile(file, NOFOLLOW_LINKS)
        || originals.contains(file)
        || !file.toRealPath().equals(file)) {
      return false;
    }
    Files.delete(file);
    Path above = parent(file);
    while (!above.equals(folder) && removeIfEmpty(above)) {
      above = parent(above);
    }
    return true;
  }

  private static boolean removeIfEmpty(Path folder) throws IOException {
    try {
      Files.delete(folder);
      return true;
    } catch (DirectoryNotEmptyException stillInUse) {
      return false;
    }
  }

  private void makeFolders(Set<String> paths) {
    Set<String> made = new HashSet<>();
    for (String path : paths) {
      for (int slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', slash + 1)) {
        String name = path.substring(0, slash);
        if (made.add(name) && !Files.isDirectory(folder.resolve(name), NOFOLLOW_LINKS)) {
          try {
            Files.createDirectory(folder.resolve(name));
          } catch (IOException e) {
            throw InputException.of(named.resolve(name), "cannot make this folder", e);
          }
        }
      }
    }
  }

  private void writeAll(
      List<Map.Entry<String, SiteFiles.Content>> files, Diagnostics all, Progress progress) {
    AtomicInteger done = new AtomicInteger();
    AtomicBoolean failed = new AtomicBoolean();
    Parallel.map(
            files,
            file -> {
              Diagnostics own = new Diagnostics();
              if (!failed.get()) {
                try {
                  writeOne(file.getKey(), file.getValue(), own);
                } catch (InputException e) {
                  failed.set(true);
                  throw e;
                }
                progress.step("writing", done.incrementAndGet(), files.size());
              }
              return own;
            })
        .forEach(all::addAll);
  }

  /** The old file is removed first, as it may be a link to something that is not ours. */
  private void writeOne(String path, SiteFiles.Content content, Diagnostics diagnostics) {
    Path file = folder.resolve(path);
    try {
      if (!Files.isDirectory(file, NOFOLLOW_LINKS)) {
        Files.deleteIfExists(file);
      }
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
        content.writeTo(out, diagnostics);
      }
    } catch (IOException e) {
      throw InputException.of(named.resolve(path), "cannot write it", e);
    }
  }

  /**
   * The file at a path in the site; null if the path is absolute, has "." or "..", or is reserved.
   */
  private @Nullable Path locate(String path) {
    try {
      Path file = folder.resolve(path);
      boolean inside = !path.startsWith("/") && file.startsWith(folder) && !file.equals(folder);
      return inside && file.equals(file.normalize()) && !path.equals(BuiltFileList.FILE)
          ? file
          : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static Path parent(Path path) {
    return Objects.requireNonNull(path.getParent());
  }
}
