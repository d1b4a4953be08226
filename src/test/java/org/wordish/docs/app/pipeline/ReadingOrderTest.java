package org.wordish.docs.app.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Pages;
import org.wordish.docs.Wordish;
import org.wordish.docs.base.config.Overrides;

class ReadingOrderTest {
  @TempDir Path top;

  @Test
  void withNoToctreePagesRunInTheOrderOfTheNavigation() throws IOException {
    Path docs =
        Pages.write(top, "docs/wordish.toml", "[[rules]]\npage = '**'\narticle = 'all'\n")
            .getParent();
    List<String> names =
        List.of("README", "2-sow", "10-reap", "barn/index", "barn/a", "Cart", "attic/z");
    for (int i = 0; i < names.size(); i++) {
      Pages.write(
          docs,
          names.get(i) + ".md",
          "# %s\n\n```sh\n~$ echo $((n++))\n%d\n```\n".formatted(names.get(i), i));
    }
    String allPassed = "passed ".repeat(names.size()).strip();
    Pages.assertStatuses(allPassed, Wordish.create().check(docs));
    Pages.assertStatuses(allPassed, Wordish.create().build(docs, top.resolve("site")));
    assertEquals(
        names,
        Jsoup.parse(top.resolve("site/index.html")).select("nav li > a").eachText().stream()
            .filter(names::contains)
            .toList());
  }

  @Test
  void eachPageOfNestedProjectsIsReadOnce() {
    Pages.write(top, "outer.rst", Pages.block("~$ true"));
    Pages.write(top, "inner/wordish.toml", "");
    Pages.write(top, "inner/page.rst", Pages.block("~$ true"));
    AtomicInteger read = new AtomicInteger();
    Pipeline pipeline =
        new Pipeline(
            Overrides.NONE,
            (activity, done, total) -> read.incrementAndGet(),
            new MessageLog(message -> {}));
    assertEquals(2, pipeline.load(List.of(top), List.of()).articles().size());
    assertEquals(2, read.get());
  }

  @ParameterizedTest
  @CsvSource({"timeout = 5, 0", "article = '$1', 2"})
  void onlyARuleThatNamesAnArticleHasTheWholeProjectRead(String effect, int pages) {
    Pages.write(top, "wordish.toml", "[[rules]]\nafter = 'In (.*):'\n" + effect + "\n");
    Pages.write(top, "other.rst", "");
    Path page = Pages.write(top, "page.rst", "In one:\n\n" + Pages.block("~$ true"));
    AtomicInteger read = new AtomicInteger();
    new Pipeline(
            Overrides.NONE,
            (activity, done, total) -> read.incrementAndGet(),
            new MessageLog(message -> {}))
        .load(List.of(page), List.of());
    assertEquals(pages, read.get());
  }
}
