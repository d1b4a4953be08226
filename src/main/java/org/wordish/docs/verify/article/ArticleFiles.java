package org.wordish.docs.verify.article;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.files.GitSecrets;

/** Lists what an article's {@code :files:} copies. */
final class ArticleFiles {
  private ArticleFiles() {}

  /**
   * Adds a file, or a folder with all that it holds, under its own name.
   *
   * @param beside the folder of the document that names it
   * @throws InputException if it is missing, or something in it lies outside the boundary
   */
  static void add(String written, Path beside, Path root, Map<String, Path> files) {
    try {
      Path source = written.startsWith("/") ? root.resolve("." + written) : beside.resolve(written);
      Boundary boundary = Boundary.around(root);
      Path name = source.toAbsolutePath().normalize().getFileName();
      boolean contentsOnly = name == null || written.equals(".") || written.endsWith("/.");
      boundary.requireInside(source);
      try (Stream<Path> tree = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
        // The manual's own repository may hold a token, as after a checkout in CI.
        Path repository = Boundary.workTree(root).orElse(root).resolve(".git");
        for (Path path : tree.peek(boundary::requireInside).sorted().toList()) {
          if (Boundary.real(path).startsWith(repository)
              && GitSecrets.mayBeIn(Boundary.real(path))) {
            if (path.equals(source)) {
              boundary.require(path);
            }
            continue;
          }
          if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
            throw new InputException(path, "it is not a plain file");
          }
          String inside = source.relativize(path).toString();
          files.put(
              Path.of(contentsOnly ? "." : String.valueOf(name), inside).normalize().toString(),
              path);
        }
      }
    } catch (IOException e) {
      throw InputException.of(Location.named(written), "cannot read it", e);
    } catch (UncheckedIOException e) {
      throw InputException.of(
          Location.named(written), "cannot read it", Objects.requireNonNull(e.getCause()));
    } catch (InvalidPathException e) {
      throw new InputException(Location.named(written), "it is no file name");
    }
  }

  /** What to say where the files were named. */
  static String fault(InputException problem) {
    return "cannot copy " + problem.where() + ": " + problem.text();
  }
}
