package org.wordish.docs.output.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Pages;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.Manual;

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
    Manual manual = read(new Diagnostics());
    Element home = manual.documents().get(0).tree();
    for (String status : statuses.split(" ")) {
      home.add(new Element(Tag.CONTAINER, home.position()).set(Attr.STATUS, status));
    }
    Site.write(manual, Builders.HTML, out, new Diagnostics(), Progress.NONE);
    assertEquals(line + " Test report", page("index").select(".wd-verified").text());
    assertEquals("../test-report.html", page("a/prose").select(".wd-verified a").attr("href"));
    assertTrue(text("badge.svg").contains(">" + badge + "<"), text("badge.svg"));
    assertEquals(green, text("badge.svg").contains("#17753a"));
  }

  @Test
  void sessionsThatAreOnlyShownAreNotPassedOffAsVerified() throws IOException {
    source(
        "index.rst",
        "Home\n====\n\n.. code-block:: console\n\n   $ make\n\n" + Pages.block("~$ true"));
    Report report = Wordish.create().build(read(new Diagnostics()).root(), out);
    assertEquals(2, report.shellBlocks());
    Pages.assertHolds(
        "1 of 2 blocks verified on this page (1 not run)",
        page("index").select(".wd-verified").text());
    Pages.assertHolds("1 of 2 verified", text("badge.svg"));
  }
}
