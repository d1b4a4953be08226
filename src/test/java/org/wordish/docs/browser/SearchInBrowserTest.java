package org.wordish.docs.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a search finds and loads, in a manual that is large enough for a split index, under dirhtml.
 */
class SearchInBrowserTest extends BrowserFixture {

  private static final int FILLER_PAGES = 60;

  @TempDir static Path top;
  private static Path site;

  @BeforeAll
  static void build() throws Exception {
    Path docs = top.resolve("docs");
    write(
        docs.resolve("index.rst"),
        "Home\n====\n\nWelcome, stranger.\n\n.. toctree::\n   :glob:\n\n   *\n");
    write(docs.resolve("topics.rst"), Files.readString(RESOURCES.resolve("searched.rst")));
    write(docs.resolve("conf.py"), "suppress_warnings = ['docutils.unknown_directive']");
    Random random = new Random(1);
    for (int page = 0; page < FILLER_PAGES; page++) {
      write(docs.resolve("filler" + page + ".rst"), "Filler\n======\n\n" + filler(random));
    }
    site = top.resolve("site");
    run(0, "build", "-b", "dirhtml", docs.toString(), site.toString());
  }

  /** Has "the" and "of" so often that a search cannot afford to load both. */
  private static String filler(Random random) {
    StringBuilder text = new StringBuilder("The loop waits for the event loop.\n");
    for (int line = 0; line < 1600; line++) {
      text.append("the of w").append(random.nextInt(3000)).append(" of the\n");
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          dictonary                     | topics/#dictionaries
          idctionary                    | topics/#dictionaries
          json.dumsp                    | topics/#json.dumps
          jsno.loads                    | topics/#json.loads
          json.dumps(thing, width=2)    | topics/#json.dumps
          dumps                         | topics/#json.dumps
          json.text                     | topics/#json.dumps
          for loop                      | topics/#the-for-statement
          is not                        | topics/#is-not
          :=                            | topics/#is-not
          "runs once for each item"     | topics/#the-for-statement
          "the last of the items"       | topics/#the-for-statement
          lowis                         | topics/#names
          LÖWIS                         | topics/#names
          lukasz strasse                | topics/#names
          ΟΔΟΣ                          | topics/#names
          検索                          | topics/#names
          खोज                           | topics/#names
          file 𐐀𐐁                      | topics/#names
          write a letter                | topics/#writing-letters
          correspondence                | topics/#writing-letters
          post.gather                   | topics/#_at-post.gather
          box.empty                     | topics/#_at-post.box.empty
          BOX_EMPTY                     | topics/#_at-BOX_EMPTY
          stranger                      | ``
          """)
  void theRightPlaceComesFirst(String query, String address) {
    search(site.toUri() + "search/index.html", query);
    assertEquals(site.toUri() + address, browser.find(".wd-results a").getDomProperty("href"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"each runs\"",
        "\"the last of of items\"",
        "\"dictonary\"",
        "secret",
        "zzzzzz",
        "[]"
      })
  void whatIsNotThereIsNotFound(String query) {
    assertEquals(
        "No results for “" + query + "”", search(site.toUri() + "search/index.html", query));
  }

  @Test
  void theAnchorThatAResultWasGivenIsOnItsPage() {
    search(site.toUri() + "search/index.html", "post.gather");
    browser.driver.get(
        site.toUri() + "topics/index.html" + browser.find(".wd-results a").getDomProperty("hash"));
    assertTrue(browser.find(":target").getText().endsWith("Collects them."));
  }

  @Test
  void backLeadsToTheSameResultsAndPlace() throws IOException {
    try (Host host = new Host(site)) {
      search(host.address("search/"), "event");
      browser.click(".wd-further");
      browser.await(() -> browser.all(".wd-results li").size() == 20);

      browser.click(".wd-results li:nth-child(15) a");
      browser.await(() -> browser.find("h1").getText().equals("Filler"));
      browser.driver.navigate().back();
      // The browser may have kept the page whole, which it does not promise.
      browser.driver.navigate().refresh();
      browser.await(() -> browser.all(".wd-results li").size() == 20);
      browser.await(
          () ->
              script(
                      "const {top} = arguments[0].getBoundingClientRect(); return top > 0 && top < innerHeight",
                      browser.find(".wd-results li:nth-child(15)"))
                  .equals(true));
    }
  }

  @Test
  void saysWhichSpellingItTook() {
    assertEquals(
        "1 result for “dictionary”, in place of “dictonary”",
        search(site.toUri() + "search/index.html", "dictonary"));
    assertEquals(List.of("dictionary"), browser.shown(".wd-results p mark"));
  }

  @Test
  void loadsAFewFilesAndMoreResultsOnRequest() throws IOException {
    try (Host host = new Host(site);
        Stream<Path> all = Files.list(site.resolve("_static/search"))) {
      search(host.address("search/"), "lowis");
      List<String> loaded =
          host.requests.stream().filter(name -> name.startsWith("_static/search/")).toList();
      assertTrue(loaded.size() <= 4 && all.count() > 50, loaded.toString());
      assertEquals(FILLER_PAGES + " results for “event”", search(host.address("search/"), "event"));
      browser.click(".wd-further");
      browser.await(() -> browser.all(".wd-results li").size() == 20);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wordish-pages.js", "wordish-search.js", "lunr.min.js", "search"})
  void aLoadThatFailsSaysSo(String name) throws IOException {
    Path file = site.resolve("_static").resolve(name);
    Path away = Files.move(file, top.resolve("away"));
    try (Host host = new Host(site)) {
      assertTrue(search(host.address("search/"), "lowis").contains("could not be loaded"));
    } finally {
      Files.move(away, file);
    }
    browser.forgetErrors();
  }

  /** Returns what the page says of the results. */
  private static String search(String page, String query) {
    browser.driver.get(page + "?q=" + URLEncoder.encode(query, UTF_8));
    browser.await(() -> !browser.find(".wd-found").getText().endsWith("…"));
    return browser.find(".wd-found").getText();
  }
}
