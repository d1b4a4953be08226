package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** From the box in the header to the marked result. */
class SearchBoxInBrowserTest extends ShowcaseFixture {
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
  void typingInTheHeaderLeavesThePageWhereItIs() {
    open("constructs.html");
    script("scrollTo(0, 900)");
    new Actions(browser.driver).sendKeys("/seed").perform();
    assertEquals("seed", browser.find(".wd-search input").getDomProperty("value"));
    assertEquals(900L, script("return scrollY"));
  }

  @Test
  void searchFollowsTheTypingAndSurvivesAnySigns() {
    open("search.html");
    browser.find("input").sendKeys("*[(\\ ^:~ +\"");
    browser.await(() -> browser.find(".wd-found").getText().endsWith("+\"”"));
    assertTrue(browser.find(".wd-found").getText().startsWith("No results"));
  }
}
