package org.wordish.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes small pages, and checks them. */
public final class Pages {
  private Pages() {}

  /** A shell block with options such as {@code ":timeout: 1"}. */
  public static String block(String session, String... options) {
    String head =
        Stream.of(options).map(option -> "   " + option + "\n").collect(Collectors.joining());
    return ".. sourcecode:: sh\n"
        + head
        + "\n"
        + session
            .lines()
            .map(line -> line.isEmpty() ? "\n" : "   " + line + "\n")
            .collect(Collectors.joining())
        + "\n";
  }

  public static Report check(String page) {
    return Wordish.create().checkText("page.rst", page);
  }

  /** The statuses of the commands, such as {@code passed failed}. */
  public static String statuses(Report report) {
    return report.commands().stream()
        .map(command -> command.status().name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }

  public static void assertStatuses(String wanted, Report report) {
    assertEquals(wanted, statuses(report), report::toString);
  }

  public static void assertHolds(String part, Object whole) {
    assertTrue(whole.toString().contains(part), () -> "\"" + part + "\" is not in: " + whole);
  }

  public static Path write(Path folder, String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
