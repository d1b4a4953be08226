package org.wordish.docs.output.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Pages;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/** The line on each page, and the badge, that say how much was verified. */
class VerifiedCountsTest extends SiteFixture {
  @ParameterizedTest
  @CsvSource({
    "passed passed, 2 of 2 blocks verified on this page, 2 verified, true",
    "passed unchecked, 1 of 2 blocks verified on this page (1 unchecked), 1 of 2 verified, false",
    "passed aborted, 1 of 2 blocks verified on this page (1 aborted), 1 of 2 failing, false",
    "unchecked, 0 of 1 block verified on this page (1 unchecked), not verified, false",
    "ignored, 0 of 1 block verified on this page (1 ignored), not verified, false",
    "untested, 0 of 1 block verified on this page (1 untested), not verified, false"
  })
  void onlyPassedBlocksCountAsVerified(String statuses, String line, String badge, boolean green)
      throws IOException {
    source("test-report.rst", "Report\n======\n");
    source("a/prose.rst", "Prose\n=====\n");
    Map<String, String> blocks =
        Map.of(
            "passed",
            Pages.block("~$ echo a\na"),
            "unchecked",
            Pages.block("~$ true", ":no_check:"),
            "aborted",
            Pages.block("~$ false"),
            "ignored",
            Pages.block("~$ true", ":ignore:"),
            "untested",
            Pages.block("~$ true"));
    source(
        "index.rst",
        "Home\n====\n\n"
            + Stream.of(statuses.split(" ")).map(blocks::get).collect(Collectors.joining()));
    var unused =
        (statuses.equals("untested") ? Wordish.create().withoutRunning() : Wordish.create())
            .build(docs, out);
    assertEquals(
        line + " Test report",
        page("index").select(".wd-verified").text().replaceFirst(" Run on .*", ""));
    assertEquals("../test-report.html", page("a/prose").select(".wd-verified a").attr("href"));
    assertTrue(text("badge.svg").contains(">" + badge + "<"), text("badge.svg"));
    assertEquals(green, text("badge.svg").contains("#17753a"));
  }

  @Test
  void sessionsThatAreOnlyShownAreNotPassedOffAsVerified() throws IOException {
    source(
        "index.rst",
        "Home\n====\n\n.. code-block:: console\n\n   $ make\n\n" + Pages.block("~$ true"));
    Report report = Wordish.create().build(docs, out);
    assertEquals(2, report.shellBlocks());
    Pages.assertHolds(
        "1 of 2 blocks verified on this page (1 not run)",
        page("index").select(".wd-verified").text());
    Pages.assertHolds("1 of 2 verified", text("badge.svg"));
  }
}
