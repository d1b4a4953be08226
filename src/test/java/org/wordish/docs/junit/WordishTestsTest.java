package org.wordish.docs.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.wordish.docs.Pages.block;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.wordish.docs.Pages;

class WordishTestsTest {
  @TempDir Path folder;

  @Test
  void eachCommandIsATestWithItsLine() throws Throwable {
    Path page =
        Pages.write(folder, "a page.rst", block("~$ true\n~$ echo new\nold\n~$ true  # skip"));
    DynamicContainer article = (DynamicContainer) WordishTests.of(page).get(0);
    List<DynamicTest> tests = article.getChildren().map(DynamicTest.class::cast).toList();
    assertEquals("a page", article.getDisplayName());
    tests.get(0).getExecutable().execute();
    AssertionFailedError failure =
        assertThrows(AssertionFailedError.class, tests.get(1).getExecutable());
    assertEquals(
        List.of("old", "new"),
        List.of(failure.getExpected().getValue(), failure.getActual().getValue()));
    URI source = tests.get(1).getTestSourceUri().orElseThrow();
    assertEquals(List.of(page.toString(), "line=4"), List.of(source.getPath(), source.getQuery()));
    assertThrows(TestAbortedException.class, tests.get(2).getExecutable());
  }

  @Test
  void aFolderWithNothingToRunFails() {
    DynamicTest only = (DynamicTest) WordishTests.of(folder).get(0);
    assertThrows(AssertionFailedError.class, only.getExecutable());
  }
}
