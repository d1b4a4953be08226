package org.wordish.docs.base.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds the files of settings that bear on a folder. */
public final class SettingsFiles {
  public static final String CONF_PY = "conf.py";
  public static final String WORDISH_TOML = "wordish.toml";

  private SettingsFiles() {}

  /**
   * The folder whose pages are one manual with this file or folder: that of the nearest conf.py or,
   * with none, of the nearest wordish.toml.
   */
  public static Optional<Path> projectAround(Path path) {
    for (String name : List.of(CONF_PY, WORDISH_TOML)) {
      List<Path> files = around(path, name);
      if (!files.isEmpty()) {
        return Optional.of(folderOf(files.get(files.size() - 1)));
      }
    }
    return Optional.empty();
  }

  /**
   * The files of this name in a folder and above it, the outermost first. They are relative if the
   * given path is.
   */
  public static List<Path> around(Path path, String name) {
    Deque<Path> found = new ArrayDeque<>();
    Path start = path.toAbsolutePath().normalize();
    for (Path at = start; at != null; at = at.getParent()) {
      Path file = at.resolve(name);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isPlanted(file, start)) {
        found.push(path.isAbsolute() ? file : Path.of("").toAbsolutePath().relativize(file));
      }
    }
    return List.copyOf(found);
  }

  /**
   * Settings choose the shell, so a stranger's file in a folder such as /tmp must not count for all
   * below it.
   */
  private static boolean isPlanted(Path file, Path below) {
    Path folder = folderOf(file);
    try {
      return !folder.equals(below)
          && Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OTHERS_WRITE)
          && !Files.getOwner(file, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(below));
    } catch (IOException unreadable) {
      return false;
    }
  }

  public static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of("."));
  }

  public static boolean areIn(Path folder) {
    return Files.exists(folder.resolve(CONF_PY), LinkOption.NOFOLLOW_LINKS)
        || Files.exists(folder.resolve(WORDISH_TOML), LinkOption.NOFOLLOW_LINKS);
  }
}
