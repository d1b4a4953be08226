package org.wordish.docs.app.author;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.BundledText;
import org.wordish.docs.base.source.SourceFormat;

/** Starts a docs folder. */
public final class Starter {
  private static final List<String> FILES = List.of("conf.py", "index.rst");

  private Starter() {}

  /**
   * Writes the files that are not there yet, and returns them.
   *
   * @throws InputException if the folder cannot be written
   */
  public static List<Path> writeInto(Path folder) {
    List<Path> written = new ArrayList<>();
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      for (String name : FILES) {
        Path file = folder.resolve(name);
        boolean inMarkdown = name.endsWith(".rst") && Files.exists(folder.resolve("index.md"));
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !inMarkdown) {
          String text = BundledText.of(Starter.class, "starter/" + name);
          written.add(Files.writeString(file, text, StandardOpenOption.CREATE_NEW));
        }
      }
    } catch (IOException e) {
      throw InputException.of(folder, "cannot write there", e);
    }
    return written;
  }

  /** Whether there is a page in or below a folder. */
  public static boolean hasPages(Path folder) {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.map(file -> SourceFormat.bySuffix(file.toString()))
          .anyMatch(SourceFormat::isMarkup);
    } catch (IOException | UncheckedIOException none) {
      return false;
    }
  }
}
