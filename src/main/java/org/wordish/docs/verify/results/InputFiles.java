package org.wordish.docs.verify.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Settings;

/** The files that the globs of the setting {@code inputs} name. */
public final class InputFiles {
  private InputFiles() {}

  /** Throws an InputException if a folder cannot be read. */
  public static List<Path> all(Settings.Inputs inputs) {
    return inputs.globs().stream()
        .flatMap(glob -> matching(glob, inputs.base(), Long.MAX_VALUE).stream())
        .sorted()
        .distinct()
        .toList();
  }

  /** The files and folders in which a change could matter. */
  static List<Path> bases(Settings.Inputs inputs) {
    return inputs.globs().stream().map(glob -> baseOf(glob, inputs.base())).toList();
  }

  /** A glob with a slip would let results be reused for ever. */
  public static void warnOfIdle(Settings.Inputs inputs, Diagnostics diagnostics) {
    for (String glob : inputs.globs()) {
      try {
        if (matching(glob, inputs.base(), 1).isEmpty()) {
          diagnostics.warning(
              inputs.where(),
              "in inputs, "
                  + Words.quote(glob)
                  + " names no file, counted from "
                  + Location.of(inputs.base()),
              "wordish.inputs");
        }
      } catch (InputException unreadable) {
        diagnostics.warning(unreadable.where(), unreadable.text(), "wordish.inputs");
      }
    }
  }

  private static Path baseOf(String glob, Path folder) {
    return folder
        .toAbsolutePath()
        .resolve(
            Stream.of(glob.split("/"))
                .takeWhile(part -> !Glob.isPattern(part))
                .collect(Collectors.joining("/")))
        .normalize();
  }

  /** A glob that names a folder names all that it holds. */
  private static List<Path> matching(String glob, Path folder, long most) {
    Path base = baseOf(glob, folder);
    List<String> rest =
        Stream.of(glob.split("/")).dropWhile(part -> !Glob.isPattern(part)).toList();
    if (!Files.exists(base)) {
      return List.of();
    }
    try (Stream<Path> tree = Files.walk(base, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(Files::isRegularFile)
          .filter(file -> matches(rest, List.of(base.relativize(file).toString().split("/"))))
          .limit(most)
          .toList();
    } catch (IOException e) {
      throw InputException.of(base, "cannot read it", e);
    } catch (UncheckedIOException e) {
      throw InputException.of(base, "cannot read it", Objects.requireNonNull(e.getCause()));
    }
  }

  /** As in git, two stars between slashes stand for any number of folders, also for none. */
  private static boolean matches(List<String> parts, List<String> names) {
    if (parts.isEmpty() || names.isEmpty()) {
      return parts.isEmpty();
    }
    List<String> laterParts = parts.subList(1, parts.size());
    List<String> laterNames = names.subList(1, names.size());
    return (parts.get(0).startsWith("**") && matches(parts, laterNames))
        || (parts.get(0).equals("**")
            ? matches(laterParts, names)
            : Glob.matches(parts.get(0), names.get(0)) && matches(laterParts, laterNames));
  }
}
