package org.wordish.docs.base.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks git about the files of a work tree. Each answer is empty if git gives none. */
public final class GitFiles {
  private GitFiles() {}

  /** Those that it tracks, in submodules too. */
  public static Optional<List<Path>> tracked(Path top) {
    return listed(top, "ls-files", "-z", "--recurse-submodules");
  }

  /** Those that the next commit deletes. */
  public static Optional<List<Path>> deleted(Path top) {
    return listed(top, "diff", "-z", "--cached", "--name-only", "--no-renames", "--diff-filter=D");
  }

  private static Optional<List<Path>> listed(Path top, String... arguments) {
    // A repository's settings could name a program as its file monitor, which git would run.
    List<String> command = new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false"));
    command.addAll(List.of(arguments));
    try {
      Subprocess.Result result = Subprocess.run(command, top, InputStream.nullInputStream());
      return result.succeeded()
          ? Optional.of(
              Stream.of(result.stdout().split("\0"))
                  .filter(name -> !name.isEmpty())
                  .map(top::resolve)
                  .toList())
          : Optional.empty();
    } catch (IOException | InvalidPathException noGit) {
      return Optional.empty();
    }
  }
}
