package org.wordish.docs.output.annotate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.block;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Manuals;
import org.wordish.docs.Pages;
import org.wordish.docs.Programs;
import org.wordish.docs.Wordish;

class AnnotationsTest {
  @TempDir Path folder;

  private Document page(String name) throws IOException {
    return Jsoup.parse(folder.resolve("out/" + name + ".html"));
  }

  private void build(String index) {
    Pages.write(folder, "docs/index.rst", "Home\n====\n\n" + index);
    assertEquals(
        List.of(), Wordish.create().build(folder.resolve("docs"), folder.resolve("out")).errors());
  }

  private static List<String> badges(Document page) {
    return page.select("[data-wordish-status]").eachAttr("data-wordish-status");
  }

  @Test
  void aBlockShowsItsWorstStatusAndSaysWhatWasNotChecked() throws IOException {
    build(
        block("~$ true\n~$ date  # ignore\n~$ false  # skip")
            + block("~$ date", ":no_check:")
            + block("~$ echo <b>\n~$ true"));
    Document page = page("index");
    assertEquals(List.of("passed", "unchecked", "aborted"), badges(page));
    assertHolds("1 passed, 1 unchecked, 1 ignored", page.selectFirst("#block-1").text());
    assertEquals(List.of("true", "date", "false"), page.select("#block-1 .command").eachText());
  }

  @Test
  void aSiteIsNotAllVerifiedWhileACommandIsUnchecked() throws IOException {
    build(block("~$ true") + block("~$ true\n~$ date  # ignore"));
    assertHolds("1 of 2 verified", Files.readString(folder.resolve("out/badge.svg")));
    assertHolds("1 of 2 blocks verified on this page (1 partly passed)", page("index").text());
  }

  @Test
  void aFailureHasItsChangedWordsMarked() throws IOException {
    build(block("~$ echo took 7 ms; echo '<i>'\ntook ... s\n<i>"));
    assertEquals(
        List.of("...", "s", "7", "ms"), page("index").select(".wordish-diff strong").eachText());
    assertEquals("<i>", page("index").select(".wordish-diff .same").text());
  }

  @Test
  void aHiddenBlockShowsOnlyWhenItFails() throws IOException {
    build(
        block("~$ backstage=1", ":hidden:", ":caption: Backstage")
            + block("~$ false", ":hidden:")
            + ".. test_report::\n");
    assertEquals(List.of("aborted"), badges(page("index")));
    assertFalse(page("index").text().toLowerCase(Locale.ROOT).contains("backstage"));
  }

  @Test
  void reportsListTheBlocksOfTheirScope() throws IOException {
    Pages.write(folder, "docs/sub/far.rst", ":orphan:\n\nFar\n===\n\n" + block("~$ true"));
    Pages.write(folder, "docs/sub/all.rst", ":orphan:\n\nAll\n===\n\n.. test_report::\n");
    build(
        block("~$ true")
            + ".. article:: b\n\n.. test-report::\n   :scope: article\n\n"
            + block("~$ true")
            + ".. test_report::\n");
    assertEquals(
        List.of(List.of("#block-2"), List.of("#block-1", "#block-2")),
        page("index").select("table.test-report").stream()
            .map(table -> table.select("a").eachAttr("href"))
            .toList());
    assertEquals(
        List.of("../index.html#block-1", "../index.html#block-2", "far.html#block-1"),
        page("sub/all").select(".test-report a").eachAttr("href"));
    assertHolds("bash ", page("test-report").select(".wordish-versions").text());
  }

  @Test
  void aFailureNamesItsLineAndAdvisesATerminalOnlyWhereThatWouldHelp() throws IOException {
    build(block("~$ touch a b c d; ls\na  c\nb  d\n~$ ls | cat\na  b  c  d\n~$ ls\na  b  c  e"));
    List<String> advice = page("index").select(".wordish-failure > p:last-child").eachText();
    assertEquals(
        "For the author, at index.rst:6: the page seems to show what it prints on a terminal; add :terminal: to the block.",
        advice.get(0));
    assertFalse((advice.get(1) + advice.get(2)).contains("terminal"), advice::toString);
  }

  @Test
  void aKnownFailureIsNotVerifiedEvenIfItIsAFile() throws IOException {
    Pages.write(
        folder,
        "docs/index.md",
        "# Home\n\n"
            + Manuals.fence("sh", "~$ echo a\nb")
            + Manuals.fence("diff patch=gone", "-a\n+b"));
    Programs.run(folder, "wordish-docs baseline docs; wordish-docs build docs out");
    assertEquals(
        List.of("not verified", "not verified"), page("index").select(".wordish-badge").eachText());
    assertHolds("0 of 1 block verified on this page (1 not verified)", page("index").text());
  }
}
