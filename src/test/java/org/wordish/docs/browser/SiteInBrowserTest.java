package org.wordish.docs.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The showcase manual, built with a real bash and opened from disk, or from a {@link Host}. */
class SiteInBrowserTest {
  private static final Path HERE = Path.of("src/test/resources/org/wordish/docs/browser");
  private static final List<String> PAGES =
      List.of(
          "index.html",
          "constructs.html",
          "guide/blocks.html",
          "guide/tabs.html",
          "test-report.html",
          "genindex.html",
          "search.html?q=dry");

  @TempDir static Path site;
  private static Browser browser;

  @BeforeAll
  static void build() throws Exception {
    browser = new Browser();
    Process build = Product.command("build", HERE + "/showcase", site.toString()).start();
    String said = new String(build.getInputStream().readAllBytes(), UTF_8);
    assertEquals(1, build.waitFor(), said);
    assertFalse(said.contains("WARNING"), said);
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void reset() {
    browser.reset();
  }

  @AfterEach
  void nothingWentWrong() {
    browser.assertNoErrorAndNoOtherHost();
  }

  @ParameterizedTest
  @CsvSource({
    "--dry-run, constructs.html#cmdoption-n, --dry-run",
    "--verbose, guide/blocks.html#not-verified, --verbose",
    "std::vector, constructs.html#code, std::vector",
    "archives nothing, guide/deeper.html, archived",
    "store.open(), constructs.html#store.open, store.open",
    "<b>two, guide/blocks.html#passing, <b>two"
  })
  void searchFindsAndMarksWhatWasTyped(String query, String address, String marked) {
    open("guide/tabs.html");
    browser.find("body").sendKeys("/");
    browser.driver.switchTo().activeElement().sendKeys(query, Keys.ENTER);
    browser.await(() -> !browser.all(".wd-results li").isEmpty());
    assertEquals(address, browser.find(".wd-results a").getDomAttribute("href"));
    assertTrue(browser.shown(".wd-results li:first-child mark").contains(marked));
  }

  @Test
  void searchFollowsTheTypingAndSurvivesAnySigns() {
    open("search.html");
    browser.find("input").sendKeys("*[(\\ ^:~ +\"");
    browser.await(() -> browser.find(".wd-found").getText().endsWith("+\"”"));
    assertTrue(browser.find(".wd-found").getText().startsWith("No results"));
  }

  @Test
  void theCopyButtonTakesTheCommandsAlone() {
    open("guide/blocks.html");
    assertEquals(
        "echo 'one <b>two</b>'\ncat <<EOF\nfirst\n\nlast\nEOF", copied("[data-wordish-status]"));
    assertEquals("frobnicate --dry-run \\\n    --verbose", copied("#shown"));
  }

  @Test
  void highlightingKeepsLineNumbersOutOfTheCopy() {
    open("constructs.html#numbered");
    browser.await(() -> browser.all("#numbered .hljs-comment").size() == 2);
    assertEquals(List.of("1", "2", "3", "4"), browser.shown("#numbered .linenos"));
    assertEquals(
        "/* A comment of\n   two lines. */\nstd::vector<int> sizes = {1, 2};\nreturn \"done\";",
        copied("#numbered"));
  }

  @Test
  void aFailedBlockOpensToItsDiff() {
    open("guide/blocks.html");
    assertEquals(List.of(), browser.shown(".wordish-diff strong"));
    browser.click("[data-wordish-status=failed] summary");
    assertEquals(
        List.of("4", "5"), browser.shown("[data-wordish-status=failed] .wordish-diff strong"));
  }

  @Test
  void theLineAtTheTopLeadsToTheFirstFailureOpened() {
    open("guide/blocks.html");
    browser.click(".wd-count.wordish-failed");
    browser.await(() -> !browser.shown(".wordish-diff .added").isEmpty());
    assertEquals("failed", browser.find(":target .wordish-badge").getText());
  }

  @Test
  void tabsSwitchTogetherByMouseAndKeyboardAndAreRemembered() throws IOException {
    try (Host host = new Host(site)) {
      browser.driver.get(host.address("guide/tabs.html"));
      assertEquals(List.of("Install with apt.", "Remove with apt."), browser.shown(".tab"));
      browser.click("[role=tab]:last-child");
      assertEquals(List.of("Install with brew.", "Remove with brew."), browser.shown(".tab"));
      browser.driver.navigate().refresh();
      assertEquals(List.of("macOS", "macOS"), browser.shown("[aria-selected=true]"));
      browser.find("[aria-selected=true]").sendKeys(Keys.ARROW_RIGHT);
      assertEquals(List.of("Install with apt.", "Remove with apt."), browser.shown(".tab"));
    }
  }

  @Test
  void aLinkIntoATabShowsIt() {
    open("guide/tabs.html#brew-removal");
    assertTrue(browser.find("#brew-removal").isDisplayed());
  }

  @Test
  void coloursFollowTheSystemUntilTheReaderChooses() throws IOException {
    try (Host host = new Host(site)) {
      browser.driver.get(host.address("index.html"));
      String light = background();
      browser.media("screen", "dark");
      String dark = background();
      assertNotEquals(light, dark);
      browser.click(".wd-theme");
      browser.driver.get(host.address("guide/tabs.html"));
      assertEquals(light, background());
      browser.click(".wd-theme");
      browser.media("screen", "light");
      assertEquals(dark, background());
      browser.media("print", "dark");
      assertEquals(light, background());
      assertEquals(List.of(), browser.shown(".wd-sidebar, .wd-header"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void allTextHasEnoughContrast(String colours) throws IOException {
    browser.media("screen", colours);
    String script = Files.readString(HERE.resolve("low-contrast.js"));
    for (String page : PAGES) {
      open(page);
      assertEquals(List.of(), browser.driver.executeScript(script), page);
    }
  }

  @Test
  void onlyAPassedBlockLooksGreen() {
    open("guide/blocks.html");
    List<String> green =
        browser.all(".wordish-badge, .wordish-status").stream()
            .filter(SiteInBrowserTest::isGreen)
            .map(WebElement::getText)
            .distinct()
            .toList();
    assertEquals(List.of("passed"), green);
  }

  @Test
  void aPhoneNeverScrollsSidewaysAndHasAMenu() {
    browser.screen(375, true);
    for (String page : PAGES) {
      open(page);
      assertEquals(375L, browser.driver.executeScript("return document.body.scrollWidth"), page);
    }
    assertFalse(browser.find(".wd-sidebar").isDisplayed());
    browser.click(".wd-menu");
    browser.find("body").sendKeys(Keys.ESCAPE);
    assertFalse(browser.find(".wd-sidebar").isDisplayed());
    browser.click(".wd-menu");
    browser.click(".wd-sidebar a");
    browser.await(() -> browser.find("h1").getText().equals("Shell blocks"));
  }

  @Test
  void everythingReadsWithoutScripts() {
    browser.scripts(false);
    browser.screen(375, true);
    open("guide/tabs.html");
    assertEquals(List.of("Debian", "macOS", "Debian", "macOS"), browser.shown(".tab > .label"));
    assertTrue(browser.shown(".wd-sidebar a").contains("Deeper"));
    assertEquals(List.of(), browser.shown("button"));
  }

  @Test
  void theFirstKeyStopSkipsToTheContent() {
    open("constructs.html");
    browser.driver.switchTo().activeElement().sendKeys(Keys.TAB);
    browser.driver.switchTo().activeElement().sendKeys(Keys.ENTER);
    assertEquals("main", browser.driver.switchTo().activeElement().getTagName());
  }

  private static void open(String page) {
    browser.driver.get(site.toUri() + page);
  }

  private static String background() {
    return browser.find("body").getCssValue("background-color");
  }

  private static boolean isGreen(WebElement element) {
    String[] rgb = element.getCssValue("color").split("\\D+");
    int green = Integer.parseInt(rgb[2]);
    return green > Integer.parseInt(rgb[1]) && green > Integer.parseInt(rgb[3]);
  }

  /** Presses a block's button, and pastes from the real clipboard. */
  private static String copied(String block) {
    browser.click(block + " .wd-copy");
    browser.await(() -> !browser.all(block + " .wd-copied").isEmpty());
    WebElement area =
        (WebElement)
            browser.driver.executeScript(
                "return document.body.appendChild(document.createElement('textarea'))");
    area.sendKeys(Keys.SHIFT, Keys.INSERT);
    return area.getDomProperty("value");
  }
}
