package org.wordish.docs.output.annotate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Manuals.fence;
import static org.wordish.docs.Pages.assertHolds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Manuals;
import org.wordish.docs.Pages;
import org.wordish.docs.Wordish;

class HonestCountsTest {
  private static final String GREEN = "#17753a";

  @TempDir Path folder;

  private Document build(String toml, String page) throws IOException {
    Manuals.write(folder.resolve("docs"), toml, "index.md", "# Home\n\n" + page);
    Wordish.create().build(folder.resolve("docs"), folder.resolve("site"));
    return read("index.html");
  }

  private Document read(String name) throws IOException {
    return Jsoup.parse(folder.resolve("site/" + name).toFile());
  }

  private String badge() throws IOException {
    return Files.readString(folder.resolve("site/badge.svg"));
  }

  @Test
  void thePageTheTableAndThePictureAgree() throws IOException {
    Document page =
        build(
            "",
            fence("sh hidden", "~$ true")
                + fence("sh", "~$ true")
                + fence("sh", "~$ true\n~$ date  # ignore\n~$ false  # skip")
                + fence("ini file=a", "a")
                + "```{test-report}\n```\n");
    assertHolds(
        "1 of 2 blocks verified on this page (1 partly passed)",
        page.select(".wd-verified").text());
    assertEquals(
        "1 of 2 blocks verified (1 partly passed). 1 hidden block is not counted.",
        page.select(".wordish-summary").text());
    assertEquals(2, page.select("[data-wordish-status]").size());
    assertEquals("File a", page.select(".wordish-file-name").text());
    assertEquals(
        page.select(".wordish-badge").eachText(),
        page.select(".test-report .wordish-status").eachText());
    assertHolds("shell blocks: 1 of 2 verified", badge());
    assertEquals(
        List.of("date", "false"),
        page.select("[data-wordish-partial] .wordish-uncompared").eachText());
    assertHolds("bash", page.select(".wd-with").text());
  }

  @Test
  void aHiddenFailureAndALostBlockAreNotGreenAndAreExplained() throws IOException {
    build("", fence("sh", "~$ true"));
    assertHolds(GREEN, badge());
    build("", fence("sh", "~$ true") + fence("sh hidden cleanup", "~$ rm gone"));
    assertHolds("1 of 2 failing", badge());
    assertHolds("rm gone", read("test-report.html").select(".wordish-failing a").text());
    Pages.write(folder, "docs/lost.rst", ":orphan:\n\n.. include:: gone.inc\n");
    build("", fence("sh", "~$ true"));
    assertFalse(badge().contains(GREEN));
    assertHolds("1 mistake in the sources", badge());
    assertTrue(
        read("test-report.html")
            .select("#report-mistakes li")
            .text()
            .startsWith("lost.rst:3: ERROR: cannot include"));
    assertEquals(1, read("test-report.html").select(".wd-verified.wd-broken").size());
  }

  @Test
  void blocksStayAsTheyWereWrittenAndTheBadgeSaysWhatWasAllowed() throws IOException {
    Document page =
        build(
            "promptless_blocks = true\noutput_languages = ['text']\nvolatile = ['hash', 'date']",
            "<!-- wordish: unordered -->\n"
                + fence("bash", "# Two lines.\nprintf 'b\\n1234abcd\\n'  # timeout: 5")
                + fence("text", "abcd1234\nb"));
    assertEquals(
        List.of("# Two lines.\nprintf 'b\\n1234abcd\\n'", "abcd1234\nb"),
        page.select("main pre code").stream().map(code -> code.wholeText()).toList());
    assertEquals(1, page.select("[data-wordish-status=passed] code.language-bash").size());
    assertHolds(
        "allowed for hashes, the order of lines.", page.select(".wordish-meaning p").text());
  }

  @Test
  void aDirectiveThatIsNotRunShowsItsPrompts() throws IOException {
    Document page =
        build(
            "",
            "```{prompt} bash\nmake \\\n  all\nls\n```\n\n```{terminal}\n:user: root\n\nid -u\n\n0\n```\n");
    assertEquals(
        List.of("$ make \\\n  all\n$ ls", "root@host:~# id -u\n0"),
        page.select("main pre code").stream().map(code -> code.wholeText()).toList());
    assertEquals(List.of("make \\", "all", "ls", "id -u"), page.select(".command").eachText());
  }
}
