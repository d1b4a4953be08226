package org.wordish.docs.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.OptionSpec;

/** Looks at what Maven has generated before the tests, with the classes in packaging/java. */
class ReferenceTest {
  private static final Path GENERATED = Path.of("target/share");

  @ParameterizedTest
  @ValueSource(strings = {"commands.rst", "settings-table.inc"})
  void theManualsCopyIsCurrent(String file) throws IOException {
    assertEquals(
        Files.readString(GENERATED.resolve(file)),
        Files.readString(Path.of("docs", file)),
        "its first lines say how to make it again");
  }

  static Stream<String> commands() {
    return Stream.concat(Commands.NAMES.stream(), Commands.OLDER_PROGRAMS.stream());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionIsInItsManPageAndInTheManual(String command) throws IOException {
    String manual = Files.readString(GENERATED.resolve("commands.rst"));
    String roff = manPage(Commands.fullName(command).replace(' ', '-'));
    List<OptionSpec> options = Commands.model(command, Commands.named(command)).options();
    for (OptionSpec option : options) {
      assertTrue(roff.contains(option.longestName().replace("-", "\\-")), option.longestName());
      assertTrue(manual.contains(option.longestName()), option.longestName());
    }
  }

  private static String manPage(String name) throws IOException {
    Path file = GENERATED.resolve("man/man1/" + name + ".1.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
