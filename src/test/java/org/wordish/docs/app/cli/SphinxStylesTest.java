package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.wordish.docs.Pages.assertHolds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Programs;

/** A manual in every style gets from Sphinx what it gets from our own build. */
class SphinxStylesTest {
  private static final String MANUAL = "/src/test/resources/org/wordish/docs/app/cli/sphinx-manual";

  @TempDir Path folder;

  /** The oldest Sphinx has sphinx-prompt beside it, and the newest needs our stand-in. */
  @ParameterizedTest
  @CsvSource({
    SphinxProject.NEWEST + ", myst_parser",
    SphinxProject.OLDEST + ", 'myst_parser,sphinx-prompt'"
  })
  void showsWhatOurOwnBuildShows(String sphinx, String extensions) throws IOException {
    SphinxProject project = SphinxProject.in(folder, sphinx);
    Programs.run(
        folder,
        "cp -R %s src; wordish-docs build -W src ours --report json:ours.json"
            .formatted(SphinxProject.CHECKOUT + MANUAL));
    project.builds(
        "-j 2 -D extensions=wordish_docs,%s -D sphinx_wordish_flags=--report=json:sphinx.json"
            .formatted(extensions));

    // Every command with its file, its line and its output, and the fingerprint of each article.
    assertEquals(steady(project.text("ours.json")), steady(project.text("sphinx.json")));
    assertHolds("\"passed\" : 33", project.text("sphinx.json"));
    assertEquals(project.text("ours/badge.svg"), project.text("out/badge.svg"));
    for (String page :
        List.of("tour/start", "tour/finish", "styles", "included", "typed", "fences")) {
      Document ours = project.page("ours/" + page + ".html");
      Document theirs = project.page("out/" + page + ".html");
      assertEquals(blocks(ours), blocks(theirs), page);
      assertHolds(
          ours.select(".wd-verified strong").text() + " on this page",
          theirs.select(".wordish-counts").text());
    }
    for (String part : List.of(".wordish-summary", "table.test-report td")) {
      assertEquals(
          project.page("ours/test-report.html").select(part).eachText(),
          project.page("out/test-report.html").select(part).eachText());
    }

    Document start = project.page("out/tour/start.html");
    assertEquals("../test-report.html", start.select(".wordish-to-report").attr("href"));
    assertEquals("3$ echo $word", start.select("[data-wordish-partial] .hll").text());
    Document styles = project.page("out/styles.html");
    assertHolds("all:\n\techo", styles.selectFirst(".highlight-make").wholeText());
    assertFalse(styles.text().contains("# skip"));
  }

  private static String steady(String json) {
    return json.replaceAll("\"millis\" : \\d+|id-\\d+|\\d{4}-\\d\\d-\\d\\d", "");
  }

  private static List<String> blocks(Document page) {
    return page.select("[data-wordish-status]").stream().map(SphinxStylesTest::describe).toList();
  }

  private static String describe(Element block) {
    return String.join(
        " | ",
        block.id(),
        block.attr("data-wordish-status") + block.hasAttr("data-wordish-partial"),
        block.select(".wordish-badge, .wordish-note").text(),
        block.select("[class*=wordish-mark-], .wordish-sample").text());
  }
}
