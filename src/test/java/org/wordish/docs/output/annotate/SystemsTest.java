package org.wordish.docs.output.annotate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.wordish.docs.Manuals.fence;
import static org.wordish.docs.Pages.assertHolds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Pages;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/** One site from the results of several systems. */
class SystemsTest {
  @TempDir Path folder;

  private Wordish resultsOn(Wordish builder, String label, String flavour) {
    Path file = folder.resolve(label + ".json");
    Pages.write(folder, "flavour", flavour);
    Wordish.create().withLabel(label).withReport("json", file).check(folder.resolve("docs"));
    return builder.withResults(file);
  }

  private Document page(String name) throws IOException {
    return Jsoup.parse(folder.resolve("site/" + name + ".html").toFile());
  }

  @BeforeEach
  void writeManual() {
    String flavour = folder + "/flavour";
    Pages.write(
        folder,
        "docs/index.md",
        "# Home\n\n"
            + fence("sh", "~$ true")
            + fence("sh", "~$ cat " + flavour + "\ngnu")
            + fence("sh skipif='grep -q bsd " + flavour + "'", "~$ true"));
  }

  @Test
  void aBlockHasTheWorstStatusAndEachSystemsOwnDiff() throws IOException {
    Wordish all =
        resultsOn(
            resultsOn(resultsOn(Wordish.create(), "debian", "gnu"), "<mac>", "bsd"),
            "alpine",
            "busy");
    Report report = all.build(folder.resolve("docs"), folder.resolve("site"));
    assertEquals("passed failed passed", Pages.statuses(report));
    Document page = page("index");
    assertEquals(
        List.of("passed", "failed", "partly passed"), page.select(".wordish-badge").eachText());
    assertEquals(
        "passed on debian; failed on <mac>, alpine", page.select(".wordish-note").get(1).text());
    assertEquals(List.of("+ bsd", "+ busy"), page.select(".wordish-diff .added").eachText());
    assertHolds("on alpine, the output differs", page.select(".wordish-failure > summary").text());
    Document table = page("test-report");
    assertEquals(
        List.of("Status", "Block", "debian", "<mac>", "alpine"), table.select("th").eachText());
    assertHolds(
        "failed on <mac>, alpine: the output differs", table.select(".wordish-failing").text());
    assertEquals(3, table.select(".wordish-versions:contains(bash)").size());
  }

  @Test
  void aSystemWhoseResultsAreStaleMakesTheBlockUntested() throws IOException {
    Wordish stale = resultsOn(Wordish.create(), "old", "gnu");
    Pages.write(folder, "docs/index.md", "# Home\n\n" + fence("sh", "~$ true"));
    Report report =
        resultsOn(stale, "new", "gnu").build(folder.resolve("docs"), folder.resolve("site"));
    assertEquals("untested", Pages.statuses(report));
    assertHolds("the results of \"old\" do not hold it", report.warnings());
    assertHolds("untested on old; passed on new", page("index").select(".wordish-note").text());
    assertEquals(
        "On old, this block was not run. On new, these commands were run, and their output was as shown.",
        page("index").select(".wordish-badge").attr("title"));
    assertFalse(page("test-report").text().matches(".*(Run|Verified) on old.*"));
  }

  @Test
  void aSystemOnWhichNothingOfAPageRanIsNotNamedAsIfItHad() throws IOException {
    Pages.write(
        folder,
        "docs/other.md",
        "# Other\n\n" + fence("sh skipif='grep -q bsd " + folder + "/flavour'", "~$ true"));
    resultsOn(resultsOn(Wordish.create(), "debian", "gnu"), "mac", "bsd")
        .build(folder.resolve("docs"), folder.resolve("site"));
    assertEquals(
        "On debian, these commands were run, and their output was as shown. On mac, this block was left out of the run.",
        page("other").select(".wordish-badge").attr("title"));
    assertFalse(page("other").select(".wd-with").text().contains("mac"));
    assertHolds("; mac (", page("index").select(".wd-with").text());
  }
}
