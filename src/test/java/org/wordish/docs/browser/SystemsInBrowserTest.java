package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Manuals.fence;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Pages;
import org.wordish.docs.Wordish;

/** The report of several systems, at the widths of real screens. */
class SystemsInBrowserTest extends BrowserFixture {
  @TempDir Path top;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void everySystemIsInSightAndNoPillCoversItsCommand(int systems) {
    Pages.write(
        top,
        "docs/index.md",
        "# A rather long title for a page\n\n```{article} its-first-article\n```\n\n"
            + fence(
                "sh", "~$ true a-long-word/that-has-no-space-in-it/at-all\n~$ date  # no_check"));
    Wordish site = Wordish.create();
    for (int i = 0; i < systems; i++) {
      Path file = top.resolve(i + ".json");
      Wordish.create()
          .withLabel("ubuntu-24.0" + i)
          .withReport("json", file)
          .check(top.resolve("docs"));
      site = site.withResults(file);
    }
    site.build(top.resolve("docs"), top.resolve("site"));
    for (int width : new int[] {360, 1280, 1920}) {
      browser.screen(width, width < 400);
      browser.driver.get(top.resolve("site/test-report.html").toUri().toString());
      assertEquals(systems + 1, browser.shown(".wordish-status").size());
      assertEquals(
          true,
          script(
              "return arguments[0].scrollWidth <= arguments[0].clientWidth",
              browser.find(".table-wrapper")));
      var pill = browser.find(".wordish-status").getRect();
      assertTrue(pill.x + pill.width <= browser.find(".test-report code").getRect().x);
    }
  }
}
