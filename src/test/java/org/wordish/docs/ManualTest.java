package org.wordish.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.app.author.Starter;
import org.wordish.docs.junit.WordishTests;

/** The manual and the samples are tested as users test theirs. */
class ManualTest {
  @TempDir Path folder;

  @TestFactory
  List<DynamicNode> manual() {
    Needs.programs("script");
    return WordishTests.of(Path.of("docs"));
  }

  /** One of their commands is ignored, which as a test of its own would count as skipped. */
  @Test
  void theSamplesPass() {
    Report report = Wordish.create().check(Path.of("sample-docs"));
    assertTrue(report.succeeded(), report::toString);
  }

  private String runExample(String name) {
    return Bash.run(
        folder,
        "'%s/bin/java' -cp '%s' '%s'"
            .formatted(
                System.getProperty("java.home"),
                System.getProperty("java.class.path"),
                Path.of("docs/examples/java", name).toAbsolutePath()));
  }

  @Test
  void theExampleOfCheckingRuns() throws IOException {
    Starter.writeInto(folder.resolve("docs"), false);
    assertEquals("echo hi: PASSED", runExample("Check.java"));
    assertHolds(
        "data-wordish-status=\"passed\"", Files.readString(folder.resolve("site/index.html")));
  }

  @Test
  void theExampleOfADoctreeRuns() {
    String printed = runExample("Doctree.java");
    assertTrue(printed.startsWith("1 passed\n"), printed);
    assertHolds("classes=\"test-report\"", printed);
  }
}
