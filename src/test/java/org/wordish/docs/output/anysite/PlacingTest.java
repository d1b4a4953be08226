package org.wordish.docs.output.anysite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Manuals.fence;
import static org.wordish.docs.Pages.assertHolds;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Pages;

/** A badge goes only where it is sure to be true. */
class PlacingTest extends AnnotateFixture {
  private static final String CROP = "~$ echo $crop\nkale";

  private static String sowing(String crop) {
    return "<!-- wordish-setup crop=" + crop + " -->\n" + fence("sh", CROP);
  }

  @Test
  void equalPagesAreToldApartByTheirNames() throws IOException {
    source("01-good.md", sowing("kale"));
    source("sub/README.md", sowing("leek"));
    built("docs/good/index.html", pre(CROP));
    built("docs/sub/index.html", pre(CROP));
    annotate();
    assertEquals("passed", badges("docs/good/index.html"));
    assertEquals("failed", badges("docs/sub/index.html"));
    assertEquals(
        List.of("docs/good/index.html#wordish-block-1", "docs/sub/index.html#wordish-block-1"),
        page("test-report.html").select(".test-report a").eachAttr("href"));
  }

  @Test
  void frontMatterMayGiveThemOtherNames() throws IOException {
    source("a.md", "---\ntitle: Same\nurl: /b/\n---\n" + sowing("kale"));
    source("b.md", "---\ntitle: Same\nslug: 'a'\n---\n" + sowing("leek"));
    built("a/index.html", "<h1>Same</h1>" + pre(CROP));
    built("b/index.html", "<h1>Same</h1>" + pre(CROP));
    annotate();
    assertEquals("failed", badges("a/index.html"));
    assertEquals("passed", badges("b/index.html"));
  }

  @Test
  void titlesOutweighNamesAndGiveThePageForPrintingItsOrder() throws IOException {
    source("a.md", "# Good\n\n" + sowing("kale"));
    source("b.md", "# Bad\n\n" + sowing("leek"));
    built("b.html", "<title>Good | Garden</title>" + pre(CROP));
    built("a.html", "<title>Bad | Garden</title>" + pre(CROP));
    built("all.html", "<h1>Bad</h1>" + pre(CROP) + "<h1>Good</h1>" + pre(CROP));
    annotate();
    assertEquals("passed", badges("b.html"));
    assertEquals("failed", badges("a.html"));
    assertEquals("failed passed", badges("all.html"));
    assertHolds(
        "1 of 2 blocks verified on this page", page("all.html").select(".wordish-counts").text());
  }

  @Test
  void pagesThatNothingTellsApartGetWarnings() throws IOException {
    source("a.md", sowing("kale"));
    source("b.md", sowing("kale"));
    built("x.html", pre(CROP));
    built("y.html", pre(CROP));
    assertEquals("0 of 2 blocks verified (2 not found)", annotate());
    assertEquals("", badges("x.html") + badges("y.html"));
    assertHolds("docs/a.md:2: WARNING: this block gets no badge", messages.get(0));
    assertHolds("docs/b.md:2: WARNING: this block gets no badge", messages.get(1));
    assertHolds("not verified", text("badge.svg"));
  }

  @Test
  void anEqualBlockOnAnotherPageIsLeftAlone() throws IOException {
    source("guide.md", "# Guide\n\nSow it.\n\n" + sowing("kale"));
    built("guide.html", "<h1>Guide</h1><p>Sow it.</p>" + pre(CROP));
    String post = "<h1>News</h1><p>Look at this.</p>" + pre(CROP);
    built("blog/guide.html", post);
    annotate();
    assertEquals("passed", badges("guide.html"));
    assertEquals(post, text("blog/guide.html"));
  }

  @Test
  void equalBlocksGoByTheirOrderOrIfOneIsMissingByTheProseBeforeThem() throws IOException {
    source("index.md", "First.\n\n" + sowing("leek") + "Second.\n\n" + sowing("kale"));
    built("index.html", pre(CROP) + pre(CROP));
    annotate();
    assertEquals("failed passed", badges("index.html"));

    built("index.html", "<p>Second.</p>" + pre(CROP));
    annotate();
    assertEquals("passed", badges("index.html"));
    assertHolds("index.md:4: WARNING", messages);

    built("index.html", pre(CROP));
    annotate();
    assertEquals("", badges("index.html"));
    assertEquals(2, messages.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b\nc", "a  b\n\nc", "a  b\n c", "a  b", "a  b\nc\nd", "A  b\nc"})
  void aStaleOutputIsNotGreen(String stale) throws IOException {
    String command = "~$ printf 'a  b\\nc'";
    source(
        "index.md",
        fence("sh", "~$ true")
            + fence("sh", command + "\na  b\nc")
            + fence("sh", command + "; :")
            + fence("text output", "a  b\nc"));
    built(
        "index.html",
        pre("~$ true") + pre(command + "\n" + stale) + pre(command + "; :") + pre(stale));
    assertEquals("1 of 3 blocks verified (2 not found)", annotate());
    assertEquals("passed", badges("index.html"));
    assertHolds("1 of 3 blocks verified on this page (2 not found)", page("index.html").text());
    assertHolds("index.html does not show its output", messages.get(1));
    assertEquals(
        List.of("passed", "not found", "not found"),
        page("test-report.html").select(".wordish-status").eachText());
  }

  @Test
  void aBadgeOfAnEarlierRunGoesWhenItsSourceChanges() throws IOException {
    source("index.md", sowing("kale"));
    built("index.html", pre(CROP));
    annotate();
    source("index.md", fence("sh", "~$ true"));
    annotate();
    assertEquals(pre(CROP), text("index.html"));
  }

  @Test
  void includedTextAndEditorsAreFoundAndADiffFollowsTheOutput() throws IOException {
    source("wordish.toml", "formats = ['snippets']\neditors = ['nano']");
    Pages.write(folder, "mkdocs.yml", "site_name: Garden\n");
    Pages.write(folder, "out.txt", "old\n");
    source(
        "index.md",
        fence("sh", "~$ nano a")
            + fence("text", "new")
            + fence("sh", "~$ cat a")
            + fence("text output", "--8<-- \"out.txt\""));
    built("index.html", pre("~$ nano a") + pre("new") + pre("~$ cat a") + pre("old"));
    annotate();
    assertEquals("unchecked failed", badges("index.html"));
    assertEquals("File a", page("index.html").select(".wordish-file-name").text());
    assertHolds(
        "at ../out.txt:1", page("index.html").select("pre:contains(old) + .wordish-below").text());
  }
}
