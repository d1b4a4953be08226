package org.wordish.docs.app.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Pages;
import org.wordish.docs.Wordish;
import org.wordish.docs.base.text.Words;

/** A file that is both a page and a part of another. */
class IncludedPagesTest {
  private static final String SET_UP = Pages.block("~$ word=sown");
  private static final String PART =
      Pages.block("~$ echo $word\nsown") + Pages.block("~$ echo hush\nhush", ":hidden:");

  @TempDir Path top;

  private Path write(String index) {
    Pages.write(top, "docs/part.rst", PART);
    return Pages.write(top, "docs/index.rst", "Home\n====\n\n" + SET_UP + index).getParent();
  }

  @Test
  void runsOnlyInThePageThatIncludesIt() throws IOException {
    Path docs = write(".. include:: part.rst\n");
    Pages.assertStatuses("passed passed passed", Wordish.create().check(docs));
    Pages.assertStatuses("passed passed passed", Wordish.create().build(docs, top.resolve("site")));
    org.jsoup.nodes.Element own = Jsoup.parse(top.resolve("site/part.html")).selectFirst("main");
    assertEquals("~$ echo $word sown", Words.collapse(own.text()));
    assertEquals(List.of(), own.select("[data-wordish-status]"));
    Pages.assertHolds(">2 verified<", Files.readString(top.resolve("site/badge.svg")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".. include:: part.rst\n\n.. toctree::\n\n   part\n",
        ".. include:: part.rst\n   :end-line: 5\n"
      })
  void alsoRunsAloneIfItIsListedOrOnlyPartlyIncluded(String index) {
    Pages.assertHolds("failed", Pages.statuses(Wordish.create().check(write(index))));
  }

  @Test
  void runsAloneIfARuleKeepsItsCommandsFromRunningInTheOtherPage() {
    Path docs = write(".. include:: part.rst\n");
    Pages.write(docs, "wordish.toml", "[[rules]]\npage = 'index'\nignore = true\n");
    Pages.assertStatuses("ignored ignored ignored failed passed", Wordish.create().check(docs));
  }

  @Test
  void runsAloneIfTheOtherPageIsNotChecked() {
    Path docs = write("");
    Pages.write(docs, "wordish.toml", "");
    Pages.write(docs, "parts/one.rst", PART);
    Pages.write(docs, "whole.rst", SET_UP + ".. include:: parts/one.rst\n");
    Pages.assertStatuses("failed passed", Wordish.create().check(docs.resolve("parts")));
  }
}
