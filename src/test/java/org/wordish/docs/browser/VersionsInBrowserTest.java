package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;
import org.wordish.docs.output.publish.Repositories;

/** Two published versions, in a copy of the branch. */
class VersionsInBrowserTest extends BrowserFixture {

  @TempDir static Path top;
  private static Path branch;

  @BeforeAll
  static void publish() {
    new Repositories(top)
        .sh(
            """
            cd work
            page() { printf '%s\\n=========\\n\\nPart\\n----\\n' "$2" > "docs/$1.rst"; }
            page index 'Home one'; page guide 'Guide one'
            wordish-docs publish -q docs -b dirhtml --prefix v1
            page index 'Home two'; page guide 'Guide two'; page new 'New'
            wordish-docs publish -q docs -b dirhtml --prefix v2 --alias latest
            git clone -q -b gh-pages ../remote.git ../branch
            """);
    branch = top.resolve("branch");
  }

  @Test
  void anAliasAndTheMenuKeepThePageAndItsAnchor() throws IOException {
    try (Host host = new Host(branch)) {
      browser.driver.get(host.address("latest/guide/?q=1#part"));
      awaitPage("Guide two", host.address("v2/guide/?q=1#part"));
      assertEquals(List.of("v2 (latest)", "v1"), browser.shown(".wd-versions option"));
      choose("v1");
      awaitPage("Guide one", host.address("v1/guide/?q=1#part"));
      browser.driver.navigate().back();
      awaitPage("Guide two", host.address("v2/guide/?q=1#part"));
      assertEquals("v2", browser.find(".wd-versions").getDomProperty("value"));
    }
  }

  @Test
  void aPageThatAVersionLacksLeadsToItsHome() throws IOException {
    try (Host host = new Host(branch)) {
      browser.driver.get(host.address("v2/new/"));
      awaitPage("New", host.address("v2/new/"));
      choose("v1");
      awaitPage("Home one", host.address("v1/"));
      browser.forgetErrors();
    }
  }

  @Test
  void anArrowOnlyLooksThroughTheMenuAndEnterChooses() throws IOException {
    try (Host host = new Host(branch)) {
      browser.driver.get(host.address("v2/guide/"));
      awaitPage("Guide two", host.address("v2/guide/"));
      script(
          "window.asked = 0; const real = fetch; fetch = (...all) => (asked++, real(...all)); arguments[0].focus()",
          browser.find(".wd-versions"));
      new Actions(browser.driver).sendKeys(Keys.ARROW_DOWN).perform();
      assertEquals("v1", browser.find(".wd-versions").getDomProperty("value"));
      assertEquals(0L, script("return window.asked"));
      new Actions(browser.driver).sendKeys(Keys.ENTER).perform();
      awaitPage("Guide one", host.address("v1/guide/"));
    }
  }

  @Test
  void anOldVersionSaysSoAndLeadsToTheSamePageOfTheNewest() throws IOException {
    try (Host host = new Host(branch)) {
      browser.driver.get(host.address("v1/guide/"));
      browser.await(
          () -> browser.find(".wd-outdated a").getDomProperty("href").endsWith("/guide/"));
      assertEquals(
          List.of("This page is about an old version, v1. Go to the newest version, v2."),
          browser.shown(".wd-outdated"));
      browser.click(".wd-outdated a");
      awaitPage("Guide two", host.address("v2/guide/"));
      assertEquals(List.of(), browser.shown(".wd-outdated"));
    }
  }

  @Test
  void theRootAndTheMenuWorkFromDisk() {
    browser.driver.get(branch.toUri() + "index.html");
    awaitPage("Home two", branch.toUri() + "v2/index.html");
    choose("v1");
    awaitPage("Home one", branch.toUri() + "v1/index.html");
  }

  private static void choose(String version) {
    new Select(browser.find(".wd-versions")).selectByValue(version);
  }

  private static void awaitPage(String title, String address) {
    browser.await(
        () ->
            browser.find("h1").getText().equals(title)
                && browser.find(".wd-versions").isDisplayed());
    assertEquals(address, browser.driver.getCurrentUrl());
  }
}
