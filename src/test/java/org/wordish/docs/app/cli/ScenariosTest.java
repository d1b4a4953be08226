package org.wordish.docs.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.wordish.docs.base.files.TemporaryFolder;

/** Plays every {@link Scenario}. {@code -Dscenarios=adopt} picks the files that start so. */
class ScenariosTest {
  private static final Path FOLDER = Path.of("src/test/resources/scenarios");

  @TestFactory
  List<DynamicNode> scenarios() throws IOException {
    List<DynamicNode> groups = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.startsWith(System.getProperty("scenarios", ""))) {
          groups.add(
              DynamicContainer.dynamicContainer(
                  name, Scenario.in(file).stream().map(ScenariosTest::testOf)));
        }
      }
    }
    return groups;
  }

  private static DynamicTest testOf(Scenario scenario) {
    return DynamicTest.dynamicTest(
        scenario.name(),
        () -> {
          try (TemporaryFolder scratch = new TemporaryFolder()) {
            scenario.play(scratch.path());
          }
        });
  }
}
