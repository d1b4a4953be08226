package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.wordish.docs.Bash;
import org.wordish.docs.Needs;
import org.wordish.docs.base.process.Subprocess;
import org.wordish.docs.verify.bash.Quoting;

/** A folder with sources in src, which a real Sphinx builds into out. */
record SphinxProject(Path folder, String sphinxBuild) {
  static final String CHECKOUT = Quoting.word(Path.of("").toAbsolutePath().toString());

  // The variables in which .ci/run names a sphinx-build.
  static final String NEWEST = "SPHINX_BUILD";
  static final String OLDEST = "OLDEST_SPHINX_BUILD";
  static final String TOO_OLD = "TOO_OLD_SPHINX_BUILD";

  /** Skips the test if the variable is not set. */
  static SphinxProject in(Path folder, String variable) {
    return new SphinxProject(folder, Needs.programIn(variable));
  }

  static void assertSays(Subprocess.Result result, String... texts) {
    for (String text : texts) {
      assertTrue(result.stderr().contains(text), () -> text + " is not in:\n" + result.stderr());
    }
  }

  SphinxProject with(String name, String text) throws IOException {
    Path file = folder.resolve("src").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return this;
  }

  Subprocess.Result run(String variables, String arguments) {
    return Bash.attempt(
        folder,
        (": >> src/conf.py; WORDISH_CACHE_DIR= PYTHONPATH=%s/sphinx-extension %s %s --no-color"
                + " -D extensions=wordish_docs,myst_parser,sphinx.ext.ifconfig src out %s")
            .formatted(CHECKOUT, variables, Quoting.word(sphinxBuild), arguments));
  }

  Subprocess.Result build(String arguments) {
    return run("", arguments + " -q");
  }

  void builds(String arguments) {
    Subprocess.Result result = build(arguments + " -W");
    assertEquals("", result.stdout() + result.stderr());
    assertEquals(0, result.exit());
  }

  String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  Document page(String file) throws IOException {
    return Jsoup.parse(folder.resolve(file).toFile());
  }

  List<String> statuses(String file) throws IOException {
    return page(file).select("[data-wordish-status]").eachAttr("data-wordish-status");
  }
}
