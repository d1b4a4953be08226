package org.wordish.docs.output.site;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.sphinx.project.CopiedFolders;

/**
 * Finds the author's files and folders that settings such as {@code html_static_path} name. Like
 * includes, they may not leave the project.
 */
final class AuthorFiles {
  private final Path root;
  private final @Nullable Path out;
  private final Config config;
  private final Boundary boundary;
  private final Diagnostics diagnostics;

  AuthorFiles(Path root, @Nullable Path out, Config config, Diagnostics diagnostics) {
    this.root = root;
    this.out = out == null ? null : RealPaths.of(out);
    this.config = config;
    this.boundary = Boundary.around(root);
    this.diagnostics = diagnostics;
  }

  /** The paths of a list setting that exist. */
  List<Path> listed(String setting, boolean warnIfMissing) {
    List<Path> paths = new ArrayList<>();
    for (String name : config.strings(setting, List.of())) {
      Path path = named(setting, name, warnIfMissing);
      if (path != null) {
        paths.add(path);
      }
    }
    return paths;
  }

  /** Adds the static and the extra files, which win over those added before. */
  void copyTo(SiteFiles files) {
    for (CopiedFolders kind : CopiedFolders.values()) {
      for (Path top : listed(kind.setting(), true)) {
        below(top)
            .forEach(
                (name, file) -> {
                  if (file.equals(top) || kind.includes(name, config)) {
                    files.copy(kind.sitePath(name), file);
                  }
                });
      }
    }
  }

  /** Null if it is missing or may not be used. */
  @Nullable Path named(String setting, String name, boolean warnIfMissing) {
    try {
      Path path = config.folderOf(setting, root).resolve(name);
      if (Files.exists(path)) {
        return isAllowed(path) ? path : null;
      }
    } catch (InvalidPathException e) {
      // No file has such a name.
    }
    if (warnIfMissing) {
      String text = setting + " names \"" + name + "\", which does not exist";
      diagnostics.warning(config.where(setting), text, "config");
    }
    return null;
  }

  /** The files in a folder by their paths from it, or a lone file by its name. */
  SortedMap<String, Path> below(Path top) {
    SortedMap<String, Path> files = new TreeMap<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean skipped = !folder.equals(top) && (isNoSource(folder) || !isAllowed(folder));
            return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()
                && !file.endsWith(BuiltFileList.FILE)
                && isAllowed(file)) {
              Path name = file.equals(top) ? file.getFileName() : top.relativize(file);
              files.put(name.toString().replace(top.getFileSystem().getSeparator(), "/"), file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            if (!(e instanceof FileSystemLoopException)) {
              diagnostics.warning(Location.of(file), "cannot read it: " + InputException.reason(e));
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(top, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      throw InputException.of(top, "cannot read it", e);
    }
    return files;
  }

  private boolean isNoSource(Path folder) {
    return folder.endsWith(".git") || RealPaths.of(folder).equals(out);
  }

  private boolean isAllowed(Path path) {
    try {
      boundary.require(path);
      return true;
    } catch (InputException outside) {
      diagnostics.warning(outside.where(), outside.text());
      return false;
    }
  }
}
