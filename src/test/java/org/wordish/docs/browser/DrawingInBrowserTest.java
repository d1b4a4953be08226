package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.Color;

/** Formulas and diagrams, on a page in a folder. */
class DrawingInBrowserTest extends BrowserFixture {

  @TempDir static Path top;
  private static Path site;

  @BeforeAll
  static void build() throws Exception {
    site = top.resolve("site");
    run(0, "build", "-b", "dirhtml", RESOURCES + "/drawings", site.toString());
  }

  @Test
  void formulasAreSetWithTheProjectsMacrosAndFonts() {
    browser.driver.get(site.toUri() + "formulas/index.html");
    browser.await(() -> !browser.all(".math[title]").isEmpty());
    assertEquals(List.of("\\nosuchcommand <b>"), browser.shown(".math:not(:has(.katex))"));
    assertEquals(
        "R", browser.find("#macros mi[mathvariant=double-struck]").getDomProperty("textContent"));
    assertFalse(browser.all("#rows mtable mtable").isEmpty());
    assertEquals("(1)", browser.find(".eqno").getText());
    browser.await(
        () ->
            script("return [...document.fonts].some(font => font.status == 'loaded')")
                .equals(true));
  }

  @Test
  void diagramsAreDrawnForEachSchemeAndForPaper() {
    browser.driver.get(site.toUri() + "diagrams/index.html");
    browser.await(() -> !browser.all(".wd-undrawn").isEmpty());
    assertEquals(
        List.of("seed", "crop", "from", "file"), browser.shown(".wd-drawn-light .nodeLabel"));
    assertEquals(List.of("A farmer's year"), browser.shown(".flowchartTitleText"));
    assertEquals(List.of("no diagram"), browser.shown(".mermaid-diagram code"));
    browser.click(".wd-theme");
    browser.await(() -> browser.shown(".wd-drawn-dark .nodeLabel").size() == 4);
    assertEquals(List.of(), browser.shown(".wd-drawn-light"));
    assertNotEquals(fill(".wd-drawn-light"), fill(".wd-drawn-dark"));
    browser.media("print", "light");
    assertEquals(2, browser.shown(".wd-drawn-light").size());
    assertEquals(List.of(), browser.shown(".wd-drawn-dark"));
    script("localStorage.clear()");
  }

  @Test
  void aFenceIsDrawnAndEachPageLoadsOnlyItsOwnLibrary() throws IOException {
    try (Host host = new Host(site)) {
      browser.driver.get(host.address(""));
      assertFalse(
          host.requests.toString().matches(".*(katex|mermaid).*"), host.requests.toString());
      browser.driver.get(host.address("fence/"));
      browser.await(() -> browser.shown(".mermaid-diagram svg").size() == 1);
      assertEquals(List.of("graph TD"), browser.shown("main pre"));
      assertFalse(host.requests.toString().contains("katex"), host.requests.toString());
    }
  }

  @Test
  void whatMathJaxLetsAnAuthorDefineIsSet() {
    openWideFormulas();
    assertEquals(List.of(), browser.all(".math[title]"));
    assertEquals("sgn", browser.find("#operators-on-mathbb-r p .mop").getText());
  }

  @Test
  void aFormulaInATitleReadsAsOneInTheNavigation() {
    openWideFormulas();
    assertEquals(List.of("The area π r²"), browser.shown(".wd-sidebar [aria-current]"));
    assertEquals(List.of("Operators on ℝ", "Wide"), browser.shown(".wd-contents a"));
    assertTrue(browser.driver.getTitle().startsWith("The area π r²"));
  }

  @Test
  void noFormulaWidensAPhonesPageOrLosesItsEndOnPaper() {
    browser.screen(360, false);
    openWideFormulas();
    assertEquals(
        true,
        script(
            "const page = document.documentElement; return page.scrollWidth == page.clientWidth"));
    browser.screen(680, false);
    browser.media("print", "light");
    script("dispatchEvent(new Event('beforeprint'))");
    String cutOff =
        "return [...document.querySelectorAll('.math, .katex-display')].filter(box => box.scrollWidth > box.clientWidth).length";
    assertEquals(0L, script(cutOff));
  }

  @ParameterizedTest
  @ValueSource(ints = {360, 1920})
  void aGanttDiagramCanBeReadOnAnyScreen(int width) {
    browser.screen(width, false);
    browser.driver.get(site.toUri() + "charts/index.html");
    browser.await(() -> browser.shown(".mermaid-diagram svg").size() == 2);
    assertTrue(browser.find(".taskText").getRect().getHeight() >= 11);
    String overlaps =
        """
     const dates = [...document.querySelectorAll('.tick text')].map(date => date.getBoundingClientRect());
     return dates.slice(1).map((date, at) => date.left < dates[at].right);
     """;
    assertEquals(Set.of(false), Set.copyOf((List<?>) script(overlaps)));
  }

  @Test
  void eachSliceOfAPieStandsOutFromADarkPage() {
    browser.media("screen", "dark");
    browser.driver.get(site.toUri() + "charts/index.html");
    browser.await(() -> browser.all(".wd-drawn-dark .pieCircle").size() == 4);
    for (WebElement slice : browser.all(".wd-drawn-dark .pieCircle")) {
      java.awt.Color colour = Color.fromString(slice.getCssValue("fill")).getColor();
      assertTrue(colour.getRed() + colour.getGreen() + colour.getBlue() > 250, colour.toString());
    }
  }

  private static void openWideFormulas() {
    browser.driver.get(site.toUri() + "wide/index.html");
    browser.await(() -> browser.all(".wd-wider-than-paper").size() == 3);
  }

  private static String fill(String drawing) {
    return browser.find(drawing + " .node rect").getCssValue("fill");
  }
}
