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
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.BundledText;
import org.wordish.docs.base.source.SourceFormat;

/** Starts a docs folder. */
public final class Starter {
  private static final String IN_RST = "index.rst";
  private static final String IN_MARKDOWN = "index.md";

  private Starter() {}

  /**
   * Writes the files that are not there yet, and returns them.
   *
   * @throws InputException if the folder cannot be written
   */
  public static List<Path> writeInto(Path folder, boolean markdown) {
    List<Path> written = new ArrayList<>();
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      // New settings would outweigh those under which the pages are read today.
      boolean inherits =
          hasPages(folder) && !SettingsFiles.around(folder, SettingsFiles.WORDISH_TOML).isEmpty();
      if (!inherits && !holds(folder, SettingsFiles.WORDISH_TOML, SettingsFiles.CONF_PY)) {
        written.add(write(folder, SettingsFiles.WORDISH_TOML));
      }
      if (!holds(folder, IN_RST, IN_MARKDOWN)) {
        written.add(write(folder, markdown ? IN_MARKDOWN : IN_RST));
      }
    } catch (IOException e) {
      throw InputException.of(folder, "cannot write there", e);
    }
    return written;
  }

  private static boolean holds(Path folder, String... names) {
    return Stream.of(names)
        .anyMatch(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
  }

  private static Path write(Path folder, String name) throws IOException {
    return Files.writeString(folder.resolve(name), textOf(name), StandardOpenOption.CREATE_NEW);
  }

  private static String textOf(String name) {
    return BundledText.of(Starter.class, "starter/" + name);
  }

  /** Whether the folder has a wordish.toml that holds anything of its user's. */
  public static boolean hasOwnSettings(Path folder) {
    try {
      return holds(folder, SettingsFiles.WORDISH_TOML)
          && !Files.readString(folder.resolve(SettingsFiles.WORDISH_TOML))
              .equals(textOf(SettingsFiles.WORDISH_TOML));
    } catch (IOException unreadable) {
      return true;
    }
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
