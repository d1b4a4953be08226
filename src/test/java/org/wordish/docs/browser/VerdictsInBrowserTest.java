package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Manuals.fence;
import static org.wordish.docs.Pages.assertHolds;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts, marks, the copy button and diffs, as a reader meets them. */
class VerdictsInBrowserTest extends BrowserFixture {
  private static final String SHOWN =
      "$ for n in 1 2; do\n  echo \"a\nb\"\ndone\na\n$ cat > Makefile <<END\nall:\n\ttrue\n$ inside\nEND\n$ npm run clean\n> rm -rf dist\n$ echo it's\n$ ls";

  @TempDir static Path top;

  @BeforeAll
  static void build() throws Exception {
    write(
        top.resolve("docs/index.md"),
        "# Home\n\n"
            + fence("sh", "~$ echo $RANDOM  # capture: 4711\n4711\n~$ test 4711")
            + fence("sh", "~$ true\n~$ rm -r build  # skip")
            + fence("console #shown", SHOWN)
            + "=== \"One\"\n\n    Prose.\n\n=== \"Two\"\n\n"
            + fence("sh", "~$ printf 'x%.0s' {1..300}; echo ' 42nd'\n" + "x".repeat(300) + " 41st")
                .indent(4));
    run(1, "build", top + "/docs", top + "/site");
  }

  private static void open(String page) {
    browser.driver.get(top.resolve("site").toUri() + page);
  }

  private static String style(String selector, String pseudo, String property) {
    return (String)
        script(
            "return getComputedStyle(arguments[0], arguments[1])[arguments[2]]",
            browser.find(selector),
            pseudo,
            property);
  }

  private static Object copied(String block) {
    script("navigator.clipboard.writeText = async (text) => { window.copiedText = text; }");
    script("arguments[0].click()", browser.find(block + " .wd-copy"));
    return script("return window.copiedText");
  }

  @Test
  void aPartlyCheckedBlockIsNotGreenAndMarksWhatWasNot() {
    open("index.html");
    assertNotEquals(
        style("#block-1 .wordish-badge", null, "color"),
        style("#block-2 .wordish-badge", null, "color"));
    assertEquals("\"not run\"", style("#block-2 .wordish-mark-ignored", "::after", "content"));
    assertEquals("\"yours differs\"", style("#block-1 .wordish-sample", "::after", "content"));
    assertEquals("true\nrm -r build", copied("#block-2"));
    assertEquals("echo $RANDOM\ntest 4711", copied("#block-1"));
  }

  @Test
  void aSessionThatIsOnlyShownIsCopiedAsBashWouldReadIt() {
    open("index.html");
    assertEquals(
        "for n in 1 2; do\n  echo \"a\nb\"\ndone\ncat > Makefile <<END\nall:\n\ttrue\n$ inside\nEND\nnpm run clean\necho it's\nls",
        copied("#shown"));
  }

  @Test
  void aBadgeExplainsItselfOnAPhone() {
    browser.screen(360, true);
    open("index.html");
    assertEquals(List.of(), browser.shown(".wordish-meaning p"));
    browser.click("#block-2 .wordish-badge");
    assertHolds("Only some of these commands were compared", browser.shown(".wordish-meaning p"));
    assertEquals(true, script("return document.documentElement.scrollWidth <= innerWidth"));
  }

  @Test
  void theCountLeadsIntoAClosedTabTwiceAndTheDiffWraps() {
    open("index.html");
    for (int time = 0; time < 2; time++) {
      browser.click(".wd-tabs button");
      browser.await(() -> browser.shown("#block-3 .wordish-badge").isEmpty());
      browser.click(".wd-count.wordish-failed");
      browser.await(() -> browser.shown(".wordish-diff strong").equals(List.of("41st", "42nd")));
    }
    assertEquals(
        true,
        script(
            "return arguments[0].scrollWidth <= arguments[0].clientWidth",
            browser.find("pre.wordish-diff")));
  }

  @Test
  void theReportLeadsWithItsFailuresAndItsCountsLinkToThem() {
    open("test-report.html");
    assertHolds(
        "1 of 4 blocks verified in this manual (1 failed, 1 partly passed, 1 not run)",
        browser.find(".wd-verified").getText());
    assertTrue(
        browser.find(".wordish-failing").getRect().y < browser.find(".test-report").getRect().y);
    browser.click(".wd-count.wordish-failed");
    browser.click(":target a");
    browser.await(() -> !browser.shown(".wordish-diff strong").isEmpty());
  }
}
