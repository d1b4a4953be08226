package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Needs;
import org.wordish.docs.Programs;

/** The ranking on a real manual: Python's, from Debian's package python3.11-doc. */
class PythonManualInBrowserTest extends BrowserFixture {
  private static final Path SOURCES = Path.of("/usr/share/doc/python3.11/html/_sources");

  @TempDir static Path top;

  @BeforeAll
  static void build() {
    Needs.folder(SOURCES, "python3.11-doc");
    Programs.run(
        top,
        """
        cp -rL %s docs
        echo 'source_suffix = ".rst.txt"; root_doc = "contents"' > docs/conf.py
        wordish-docs build -q --no-run docs site 2>said || test -f site/search.html
        """
            .formatted(SOURCES));
  }

  @Test
  void anAnswerToEachQueryIsAmongTheFirstResults() throws IOException {
    browser.driver.get(top.toUri() + "site/search.html");
    List<String> misses = new ArrayList<>();
    for (String line : Files.readAllLines(RESOURCES.resolve("python-queries.txt"))) {
      if (!line.startsWith("#")) {
        String[] columns = line.split(" \\| ", -1);
        int places = columns.length > 2 ? Integer.parseInt(columns[2]) : 3;
        List<?> first = resultsFor(columns[0]).stream().limit(places).toList();
        if (first.stream().noneMatch(address -> address.toString().matches(columns[1]))) {
          misses.add(columns[0] + ": " + first);
        }
      }
    }
    assertEquals(List.of(), misses);
  }

  private static List<?> resultsFor(String query) {
    script(
        "const form = document.querySelector('.wd-query'); form.q.value = arguments[0]; form.requestSubmit()",
        query);
    browser.await(() -> browser.find(".wd-found").getText().endsWith("“" + query + "”"));
    return (List<?>)
        script(
            "return [...document.querySelectorAll('.wd-results a')].map(link => link.getAttribute('href'))");
  }
}
