package org.wordish.docs.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Manuals.fence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Needs;
import org.wordish.docs.Programs;
import org.wordish.docs.verify.bash.Quoting;

/** Sites of the real generators, annotated, as a reader meets them. */
class GeneratorsInBrowserTest extends BrowserFixture {
  private static final String CROPS =
      "# Crops\n\nSow early.\n\n<!-- wordish-setup\necho kale > crop  # swordfish\n-->\n"
          + fence("bash", "~$ cat crop  # timeout: 50\nkale")
          + "<!-- wordish: hidden -->\n"
          + fence("bash", "~$ export PASS=marlin")
          + fence("bash", "~$ true\n~$ date  # no_check")
          + "See [more](more.md).\n";
  private static final String ROTTEN = fence("bash", "~$ echo leek\nkale");
  private static final String MORE = "# More\n\n" + ROTTEN;

  @TempDir Path top;

  /** Builds and annotates twice, and finds that neither a comment nor a hidden block is left. */
  private void annotate(String generator) {
    Programs.run(
        top,
        generator
            + """
             > said 2>&1
            wordish-docs annotate docs site > said 2>&1 || test $? = 1
            cp -R site once
            wordish-docs annotate docs site >> said 2>&1 || test $? = 1
            diff -r once site
            if grep WARNING said || grep -rlE 'swordfish|marlin|wordish-setup' site; then false; fi
            """);
  }

  private static void awaitBadges(String... words) {
    browser.await(() -> browser.shown(".wordish-badge").equals(List.of(words)));
  }

  private static void assertFitsAPhone() {
    browser.screen(360, true);
    assertEquals(true, script("return document.documentElement.scrollWidth <= innerWidth"));
    browser.screen(1400, false);
  }

  private static Object colourOf(String selector) {
    return script("return getComputedStyle(arguments[0]).color", browser.find(selector));
  }

  /** From the report, which has the theme's colours, to the failure on the page named more. */
  private static void followTheReport(String content) {
    Object colour = colourOf(content);
    browser.click(".wordish-to-report");
    browser.await(() -> browser.shown("h1").contains("Test report"));
    assertEquals(colour, colourOf(content));
    assertFitsAPhone();
    browser.click(".wordish-failing a");
    browser.await(() -> browser.shown(".wordish-diff .added").equals(List.of("+ leek")));
    assertFitsAPhone();
  }

  @Test
  void mkDocsMaterialKeepsItsTabsAndItsCopyButton() throws IOException {
    String mkdocs = Needs.programIn("MKDOCS");
    write(top.resolve("docs/index.md"), CROPS);
    write(
        top.resolve("docs/more.md"),
        "# More\n\n=== \"Bad\"\n\n"
            + ROTTEN.indent(4)
            + "=== \"Good\"\n\n"
            + fence("bash", "~$ echo pea  # timeout: 50\npea").indent(4));
    write(
        top.resolve("mkdocs.yml"),
        """
        site_name: Garden
        theme: {name: material, font: false, features: [content.code.copy], palette: {scheme: slate}}
        markdown_extensions:
          - pymdownx.superfences
          - pymdownx.tabbed: {alternate_style: true}
          - pymdownx.highlight: {linenums: true}
        """);
    annotate(Quoting.word(mkdocs) + " build");
    try (Host host = new Host(top.resolve("site"))) {
      browser.driver.get(host.address(""));
      awaitBadges("passed", "partly passed");
      followTheReport(".md-content__inner");
      browser.click(".tabbed-labels label:nth-of-type(2)");
      awaitBadges("passed");
      script(
          "addEventListener('copy', () => { window.copiedText = document.activeElement.value; })");
      browser.click(".tabbed-block + .tabbed-block [data-md-type=copy]");
      assertEquals("~$ echo pea\npea", script("return window.copiedText"));
    }
  }

  @Test
  void mdBookNeedsNoScriptAndHasThemOnItsPageForPrinting() throws IOException {
    String mdbook = Needs.programIn("MDBOOK");
    write(
        top.resolve("book.toml"),
        "[book]\ntitle = 'Garden'\nsrc = 'docs'\n[build]\nbuild-dir = 'site'\n");
    write(top.resolve("docs/SUMMARY.md"), "- [Crops](crops.md)\n- [More](more.md)\n");
    write(top.resolve("docs/crops.md"), CROPS);
    write(top.resolve("docs/more.md"), MORE);
    annotate(Quoting.word(mdbook) + " build");
    try (Host host = new Host(top.resolve("site"))) {
      browser.media("screen", "dark");
      browser.driver.get(host.address(""));
      awaitBadges("passed", "partly passed");
      assertEquals(2, browser.all("[data-wordish-status] .clip-button").size());
      assertEquals(1, browser.all(".hljs .wordish-mark-unchecked").size());
      followTheReport("main");
      assertEquals(1, browser.all(".clip-button").size(), "the diff is no code to copy");
      browser.scripts(false);
      browser.media("print", "light");
      browser.driver.get(host.address("print.html"));
      awaitBadges("passed", "partly passed", "failed");
    }
  }

  @Test
  void hugoMayMinifyAndChooseItsOwnAddresses() throws IOException {
    String hugo = Needs.programIn("HUGO");
    write(
        top.resolve("hugo.toml"),
        "contentDir = 'docs'\npublishDir = 'site'\nmarkup.highlight.lineNos = true\n");
    String head =
        "<!doctype html><meta name=viewport content='width=device-width'><link rel=icon href='data:,'><title>{{.Title}}</title>";
    write(top.resolve("layouts/_default/single.html"), head + "<article>{{.Content}}</article>");
    write(top.resolve("layouts/_default/list.html"), head + "{{range .Pages}}{{.Summary}}{{end}}");
    write(top.resolve("docs/crops.md"), "---\nurl: /guides/spring/\n---\n" + CROPS);
    write(top.resolve("docs/more.md"), MORE);
    annotate(Quoting.word(hugo) + " --minify");
    try (Host host = new Host(top.resolve("site"))) {
      browser.driver.get(host.address("guides/spring/"));
      awaitBadges("passed", "partly passed");
      followTheReport("article");
    }
  }

  @Test
  void asciidoctorKeepsItsCallOuts() throws IOException {
    Needs.programs("asciidoctor");
    write(top.resolve("docs/wordish.toml"), "formats = ['asciidoc']");
    write(
        top.resolve("docs/guide.adoc"),
        """
        = Guide

        // wordish-setup echo kale > crop  # swordfish
        [source,console]
        ----
        ~$ cat crop # <1>
        kale
        ----
        <1> A crop.

        // wordish: hidden
        [source,console]
        ----
        ~$ export PASS=marlin
        ----

        [source,console]
        ----
        ~$ echo leek
        kale
        ----
        """);
    annotate("asciidoctor -a webfonts! -D site docs/guide.adoc");
    browser.driver.get(top.resolve("site/guide.html").toUri().toString());
    awaitBadges("passed", "failed");
    assertEquals(List.of("(1)"), browser.shown("[data-wordish-status=passed] .conum"));
    followTheReport("#content");
  }

  @Test
  void docusaurusKeepsThemAfterItsFirstLoadAndAfterALink() throws IOException {
    Path docusaurus = Path.of(Needs.programIn("DOCUSAURUS"));
    Files.createSymbolicLink(top.resolve("node_modules"), docusaurus.getParent().getParent());
    write(top.resolve("package.json"), "{}");
    write(
        top.resolve("docusaurus.config.js"),
        """
        module.exports = {
          title: 'Garden', url: 'https://example.org', baseUrl: '/project/', trailingSlash: true,
          future: {faster: {rspackBundler: true, swcJsLoader: true, swcJsMinimizer: true, lightningCssMinimizer: true}},
          headTags: [{tagName: 'link', attributes: {rel: 'icon', href: 'data:,'}}],
          themes: ['@docusaurus/theme-classic'],
          plugins: [['@docusaurus/plugin-content-docs', {routeBasePath: '/'}]],
          themeConfig: {colorMode: {defaultMode: 'dark'}, prism: {additionalLanguages: ['bash']}},
        };
        """);
    write(top.resolve("docs/wordish.toml"), "formats = ['mdx']");
    String coloured =
        "~$ printf '\\e[38;5;208m%s\\n' 'pea'  # show_output\n~$ printf '\\e[31m%s' 2\n2";
    write(
        top.resolve("docs/index.md"),
        CROPS.replace("more.md", "more.mdx") + fence("bash", coloured));
    write(
        top.resolve("docs/more.mdx"),
        "import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';\n\n# More\n\n<Tabs>\n<TabItem value='Bad'>\n\n"
            + ROTTEN
            + "</TabItem>\n<TabItem value='Good'>\n\n{/* wordish-setup crop=swordfish */}\n"
            + fence("bash showLineNumbers", "~$ true")
            + "</TabItem>\n</Tabs>\n");
    annotate(
        "NO_UPDATE_NOTIFIER=1 " + Quoting.word(docusaurus.toString()) + " build --out-dir site");
    try (Host host = new Host(top.resolve("site"))) {
      browser.driver.get(host.address(""));
      browser.await(() -> !browser.all("[data-has-hydrated=true] button[title=Copy]").isEmpty());
      awaitBadges("passed", "partly passed", "passed");
      assertEquals(
          List.of(
              "~$ cat crop\nkale",
              "~$ true\n~$ date",
              coloured.replace("  # show_output", "\npea")),
          browser.shown("pre"));
      script("window.sameDocument = true");
      browser.click(".markdown p a[href*=more]");
      awaitBadges("failed");
      browser.click("[role=tab] + [role=tab]");
      awaitBadges("passed");
      browser.driver.navigate().back();
      awaitBadges("passed", "partly passed", "passed");
      assertEquals(true, script("return window.sameDocument"));
      assertEquals(3, browser.all("[data-wordish-status]").size());
      assertEquals(List.of("pea", "2"), browser.shown(".wordish-ansi"));
      assertEquals(1, browser.all(".token-line > wordish-lines [style]").size());
      followTheReport(".markdown");
    }
  }
}
