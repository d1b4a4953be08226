package org.wordish.docs.base.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.process.GitFiles;
import org.wordish.docs.base.text.Glob;

/** Knows the files in which projects and their tools keep passwords, such as {@code .env}. */
public final class PasswordFiles {
  private static final List<String> NAMES =
      List.of(".env", ".env.*", ".envrc", ".netrc", ".npmrc", ".pypirc", ".pgpass");
  private static final List<String> SAMPLES =
      List.of("*.example", "*.sample", "*.template", "*.dist");

  private PasswordFiles() {}

  public static boolean isOne(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(".") && Glob.matchesAny(NAMES, name);
  }

  /**
   * Those that are no samples for a tutorial to read. A sample is one that git tracks or, outside a
   * work tree, one that is named so.
   */
  public static List<Path> privateAmong(List<Path> files, Path tree) {
    List<Path> own = new ArrayList<>(files);
    if (!files.isEmpty() && Files.exists(tree.resolve(".git"))) {
      own.removeAll(GitFiles.tracked(tree).orElse(List.of()));
    } else {
      own.removeIf(file -> Glob.matchesAny(SAMPLES, String.valueOf(file.getFileName())));
    }
    return own;
  }
}
