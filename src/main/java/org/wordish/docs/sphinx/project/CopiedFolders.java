package org.wordish.docs.sphinx.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.text.Glob;

/** The settings that name the author's files and folders to be copied into a site as they are. */
public enum CopiedFolders {
  STATIC("html_static_path", "_static/", false),
  EXTRA("html_extra_path", "", true);

  private final String setting;
  private final String sitePrefix;
  private final boolean copiesDotFiles;

  CopiedFolders(String setting, String sitePrefix, boolean copiesDotFiles) {
    this.setting = setting;
    this.sitePrefix = sitePrefix;
    this.copiesDotFiles = copiesDotFiles;
  }

  public String setting() {
    return setting;
  }

  /** Where a file goes, given its path from the folder that the setting names. */
  public String sitePath(String path) {
    return sitePrefix + path;
  }

  /** Whether a file, given by its path from a named folder, is copied with that folder. */
  public boolean includes(String path, Config config) {
    List<String> patterns = config.strings("exclude_patterns", List.of());
    if (isNamedIn(patterns, path, config)) {
      return false;
    }
    String above = "";
    for (String name : path.split("/", -1)) {
      // Sphinx matches a folder's own entries as "./NAME", so "*.txt" leaves its robots.txt in.
      boolean excluded = Glob.matchesAny(patterns, (above.isEmpty() ? "./" : above) + name);
      if (excluded || (name.startsWith(".") && !copiesDotFiles)) {
        return false;
      }
      above += name + "/";
    }
    return true;
  }

  /**
   * Sphinx copies a file that is excluded by its very name, though it was surely meant to stay
   * private.
   */
  private boolean isNamedIn(List<String> patterns, String path, Config config) {
    return patterns.contains(path)
        || config.strings(setting, List.of()).stream()
            .anyMatch(folder -> patterns.contains(Addresses.resolve("", folder + "/" + path)));
  }

  /**
   * Finds the copy that a link means.
   *
   * @param path of the copy in the site, or of its original in the source folder
   * @return the copy's path in the site; null if there is none
   */
  public static @Nullable String findCopy(String path, Path root, Config config) {
    for (CopiedFolders kind : values()) {
      for (String name : config.strings(kind.setting, List.of())) {
        try {
          Path named = config.folderOf(kind.setting, root).resolve(name);
          String copy = kind.findCopy(path, root.resolve(path), named, config);
          if (copy != null) {
            return copy;
          }
        } catch (InvalidPathException e) {
          // No file has such a name.
        }
      }
    }
    return null;
  }

  private @Nullable String findCopy(String path, Path inSources, Path named, Config config) {
    Path top = named.toAbsolutePath().normalize();
    Path original = inSources.toAbsolutePath().normalize();
    if (Files.isRegularFile(top)) {
      String copy = sitePath(String.valueOf(top.getFileName()));
      return path.equals(copy) || original.equals(top) ? copy : null;
    }
    if (!original.startsWith(top) && path.startsWith(sitePrefix)) {
      original = top.resolve(path.substring(sitePrefix.length())).normalize();
    }
    if (!original.startsWith(top) || !Files.isRegularFile(original)) {
      return null;
    }
    String below = top.relativize(original).toString().replace(File.separatorChar, '/');
    return includes(below, config) ? sitePath(below) : null;
  }
}
