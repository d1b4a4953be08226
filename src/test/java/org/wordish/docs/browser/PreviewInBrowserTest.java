package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Manuals;
import org.wordish.docs.Pages;

/** {@code wordish-docs serve}, seen in a page that nobody reloads by hand. */
class PreviewInBrowserTest {
  private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/(?=\\s)");
  private static final String HOME =
      """
      Home
      ====

      %s

      .. include:: ../part.txt

      .. sourcecode:: sh

         ~$ echo one
         %s
      """;

  @TempDir Path top;

  @Test
  @Timeout(300)
  void thePageFollowsEachSave() throws Exception {
    Path home = Files.createDirectory(top.resolve("docs")).resolve("index.rst");
    Files.writeString(home, HOME.formatted("First.", "one"));
    Path part = Files.writeString(top.resolve("part.txt"), "Included.\n");
    Path log = top.resolve("serve.log");
    try (Browser browser = new Browser()) {
      ProcessBuilder serve = Product.command("serve", "--port", "0", home.getParent().toString());
      Process server = serve.redirectOutput(log.toFile()).start();
      try {
        browser.driver.get(address(server, log));
        awaitText(browser, "main", "First.");
        assertEquals(List.of("passed"), browser.shown(".wordish-badge"));

        Files.writeString(home, HOME.formatted("Second.", "two"));
        awaitText(browser, "main", "Second.");
        assertEquals(List.of("failed"), browser.shown(".wordish-badge"));

        Files.writeString(part, "Changed outside.\n");
        awaitText(browser, "main", "Changed outside.");

        Path settings = Files.writeString(home.resolveSibling("conf.py"), "wordish_timeot = 1\n");
        awaitText(browser, "#_preview", "conf.py:1: ERROR");
        assertEquals(List.of("out of date"), browser.shown(".wordish-badge"));
        assertHolds("This page is out of date", browser.shown(".wd-verified"));
        Files.delete(settings);
        Files.writeString(home, HOME.formatted("Mended.", "one"));
        awaitText(browser, "main", "Mended.");
        assertEquals(List.of(), browser.shown("#_preview details"));
        browser.assertNoErrorAndNoOtherHost();
      } finally {
        server.destroy();
        server.waitFor();
      }
    }
  }

  @Test
  @Timeout(300)
  void itTellsOfOtherPagesKeepsADiffOpenAndNoticesItsServersEnd() throws Exception {
    Path docs = top.resolve("docs");
    String other =
        "# Other\n\n%s\n\n```sh\n~$ ls -A data; data/tool 2> /dev/null || echo plain\nold\n```\n";
    Manuals.write(
        docs,
        "[[rules]]\nfiles = ['data']",
        "index.md",
        "# Home\n",
        "data/tool",
        "echo ran\n",
        "other.md",
        other.formatted("First."));
    Path log = top.resolve("serve.log");
    try (Browser browser = new Browser()) {
      Process server =
          Product.command("serve", "--port", "0", docs.toString())
              .redirectOutput(log.toFile())
              .start();
      try {
        browser.driver.get(address(server, log));
        awaitText(browser, "#_preview", "other.md:6: failed");
        browser.driver.get(address(server, log) + "other.html");
        browser.click(".wordish-failure > summary");
        Pages.write(docs, "other.md", other.formatted("Second."));
        awaitText(browser, "main", "Second.");
        awaitText(browser, ".wordish-diff", "+ plain");
        Pages.write(docs, "data/.hidden", "");
        awaitText(browser, ".wordish-diff", "+ .hidden");
        assertTrue(docs.resolve("data/tool").toFile().setExecutable(true));
        awaitText(browser, ".wordish-diff", "+ ran");
      } finally {
        server.destroy();
        server.waitFor();
      }
      browser.await(() -> !browser.all("#_preview.lost").isEmpty());
    }
  }

  private static void awaitText(Browser browser, String selector, String text) {
    browser.await(() -> String.join("", browser.shown(selector + " > *")).contains(text));
  }

  private static String address(Process server, Path log) throws IOException, InterruptedException {
    while (server.isAlive()) {
      Matcher address = ADDRESS.matcher(Files.readString(log));
      if (address.find()) {
        return address.group();
      }
      Thread.sleep(50);
    }
    throw new AssertionError(Files.readString(log));
  }
}
