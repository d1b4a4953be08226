package org.wordish.docs.base.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;

/** The folder that a document's includes, images and files may not leave. */
public final class Boundary {
  /** Null if no file is inside. */
  private final @Nullable Path top;

  private Boundary(@Nullable Path top) {
    this.top = top;
  }

  /** No more than the sandbox shows of a source folder and its work tree. */
  public static Boundary ofSandbox(Path sourceFolder) {
    UserHomes homes = UserHomes.ofCaller();
    Path tree = homes.treeOf(sourceFolder);
    return new Boundary(homes.areIn(tree) ? null : tree);
  }

  /** The git work tree around the source folder or, with none, the source folder's parent. */
  public static Boundary around(Path sourceFolder) {
    Path real = real(sourceFolder);
    return new Boundary(workTree(real).orElse(Objects.requireNonNullElse(real.getParent(), real)));
  }

  /** The top of the git work tree around a folder. */
  public static Optional<Path> workTree(Path inside) {
    for (Path folder = real(inside); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the path if it is inside, once symbolic links are followed.
   *
   * @throws InputException if it is outside, or may hold credentials
   */
  public Path require(Path path) {
    Path real = requireInside(path);
    if (GitSecrets.mayBeIn(real)) {
      throw new InputException(
          path.normalize(), "git may keep credentials there, so a document may not read it");
    }
    if (top != null
        && PasswordFiles.isOne(real)
        && Files.isRegularFile(real)
        && !PasswordFiles.privateAmong(List.of(real), top).isEmpty()) {
      throw new InputException(
          path.normalize(),
          "such a file holds passwords, so a document may read it only if git tracks it or, with no git, its name ends in .example");
    }
    return path;
  }

  /** Returns the real path, or throws an InputException if that is outside. */
  public Path requireInside(Path path) {
    Path real = real(path);
    if (top == null || !real.startsWith(top)) {
      throw new InputException(
          path.normalize(), "it is outside " + top + ", which a document may not leave");
    }
    return real;
  }

  /** The absolute path with its links followed, as far as it exists. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path.toAbsolutePath().normalize();
    }
  }
}
