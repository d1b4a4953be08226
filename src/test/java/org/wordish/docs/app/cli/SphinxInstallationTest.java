package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.wordish.docs.app.cli.SphinxProject.assertSays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Bash;
import org.wordish.docs.base.process.Subprocess;

class SphinxInstallationTest {
  private static final String PAGE = ".. code:: sh\n\n   ~$ true\n";

  @TempDir Path folder;

  @Test
  void aSphinxThatIsTooOldGetsAMessage() throws IOException {
    Subprocess.Result result =
        SphinxProject.in(folder, SphinxProject.TOO_OLD).with("index.rst", PAGE).build("");
    assertEquals(2, result.exit());
    assertSays(result, "wordish_docs needs Sphinx 7.4 or newer, and this is 5.3");
    assertFalse(result.stderr().contains("Traceback"), result.stderr());
  }

  @Test
  void aCopyOfTheOneFileUsesTheProgramOnThePath() throws IOException {
    SphinxProject project = SphinxProject.in(folder, SphinxProject.NEWEST).with("index.rst", PAGE);
    Bash.run(
        folder, "cp %s/sphinx-extension/wordish_docs.py src".formatted(SphinxProject.CHECKOUT));
    assertSays(project.run("PYTHONPATH=src PATH=/nowhere", ""), "cannot find its package");

    String path = "PATH=%s/bin:$PATH".formatted(SphinxProject.CHECKOUT);
    assertEquals(0, project.run("PYTHONPATH=src " + path, "-W").exit());
    assertEquals(List.of("passed"), project.statuses("out/index.html"));
  }
}
