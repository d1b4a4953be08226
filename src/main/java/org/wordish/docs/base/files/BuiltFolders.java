package org.wordish.docs.base.files;

import java.nio.file.Files;
import java.nio.file.Path;

/** Knows the folders that a build has written. */
public final class BuiltFolders {
  private BuiltFolders() {}

  /** Whether it is ours or Sphinx's, by its name or by the file that a build leaves in it. */
  public static boolean isOne(Path folder) {
    return folder.endsWith("_build")
        || Files.exists(folder.resolve(".wordish-built"))
        || Files.exists(folder.resolve(".buildinfo"));
  }
}
