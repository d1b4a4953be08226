package org.wordish.docs.output.anysite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.wordish.docs.Manuals.fence;
import static org.wordish.docs.Pages.assertHolds;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Bash;
import org.wordish.docs.Pages;
import org.wordish.docs.Programs;

/** What annotating does to the files of a site, and what it never does. */
class AnnotatedFilesTest extends AnnotateFixture {
  private static final String ONE = "~$ echo one\none";

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16LE", "UTF-16BE", "GB18030", "UTF-8"})
  void aPageKeepsItsEncoding(String name) throws IOException {
    Charset charset = Charset.forName(name);
    String head = name.startsWith("UTF") ? "\ufeff" : "<meta charset=" + name + ">";
    String html = head + "<h1>Café</h1>" + pre("~$ printf '\\xe2\\x98\\x83'\ncafé");
    source("index.md", fence("sh", "~$ printf '\\xe2\\x98\\x83'\ncafé"));
    built("index.html", "");
    Path file = Files.write(folder.resolve("site/index.html"), html.getBytes(charset));
    annotate();
    assertEquals("+ ☃", page("index.html").select(".wordish-diff .added").text());
    assertEquals(html, Additions.undo(new String(Files.readAllBytes(file), charset)));
  }

  @Test
  void aPageKeepsAFaultyByteAndItsPermissions() throws IOException {
    source("index.md", fence("sh", ONE));
    built("index.html", pre(ONE));
    Bash.run(folder, "printf '\\377' >> site/index.html; chmod 604 site/index.html");
    annotate();
    assertEquals(
        "377 -rw----r--",
        Bash.run(
            folder,
            "echo $(tail -c1 site/index.html | od -An -b) $(ls -l site/index.html | cut -c1-10)"));
    assertEquals("passed", badges("index.html"));
  }

  @Test
  void aHiddenBlockComesBackWhenItFailsAndGoesAgain() throws IOException {
    String check = "~$ test ! -e " + folder + "/frost";
    source(
        "index.md", "# Home\n\n<!-- wordish: hidden -->\n" + fence("sh", check) + fence("sh", ONE));
    built(
        "index.html",
        "<h1>Home</h1><div class=highlight><link rel=stylesheet href=code.css>"
            + pre(check)
            + "</div>"
            + pre(ONE));
    annotate();
    String passing = text("index.html");
    assertFalse(passing.contains("frost"));
    assertHolds("code.css", passing);

    Path frost = Pages.write(folder, "frost", "");
    annotate();
    assertEquals("aborted untested", badges("index.html"));
    assertEquals(check, page("index.html").select("[data-wordish-status=aborted] > pre").text());

    Files.delete(frost);
    annotate();
    assertEquals(passing, text("index.html"));
  }

  @Test
  void nothingIsWrittenThroughALink() throws IOException {
    source("index.md", fence("sh", ONE));
    source("far.md", fence("sh", ONE));
    built("index.html", pre(ONE));
    Pages.write(folder, "outside/far.html", pre(ONE));
    Bash.run(
        folder,
        """
        cp -R outside before; cd site; ln -s ../outside more; ln -s . loop
        for name in far.html test-report.html badge.svg wordish-docs.css; do ln -s ../outside/far.html $name; done
        """);
    annotate();
    Bash.run(folder, "diff -r before outside");
    assertHolds("site/more: WARNING: this link leads out of the site", messages);
    assertEquals(
        "wordish-test-report.html", page("index.html").select(".wordish-to-report").attr("href"));
  }

  @Test
  void aSiteWithNoBlockOfOursStaysAsItIs() throws IOException {
    source("index.md", "# Home\n\n" + fence("python", "print(1)"));
    built("index.html", "<h1>Home</h1>" + pre("print(1)"));
    built("badge.svg", "<svg/>");
    Bash.run(folder, "cp -R site before");
    annotate();
    Bash.run(folder, "diff -r before site");
    assertEquals(List.of(), messages);
  }

  @Test
  void aSourceInTheSitesFolderKeepsItsComments() throws IOException {
    String page = "<!-- wordish-setup crop=swordfish -->\n" + fence("sh", ONE);
    source("guide/index.md", page);
    source("guide/index.html", pre(ONE));
    Files.createSymbolicLink(folder.resolve("site"), folder.resolve("docs/guide"));
    annotate();
    assertEquals("passed", badges("index.html"));
    assertEquals(page, text("index.md"));
  }

  @Test
  void theReportTakesTheThemeOfAPageBelowTheTop() throws IOException {
    source("a/b.md", "# Beans\n\n" + fence("sh", ONE));
    built(
        "a/b/index.html",
        "<link rel=stylesheet href=../../theme.css><script>var top = '../..'</script><nav><a class=active href=./>Beans</a>"
            + "<a href=../c/>Cress</a><li><a href=#beans>Here</a></nav><main><h1 id=beans>Beans</h1><p>Old.</p>"
            + pre(ONE)
            + "</main>");
    annotate();
    Document report = page("test-report.html");
    assertEquals(
        List.of("./theme.css", "wordish-docs.css"), report.select("link").eachAttr("href"));
    assertEquals(
        List.of("a/b/./", "a/b/../c/"), report.select("nav a:not(.active)").eachAttr("href"));
    assertEquals("var top = '.'", report.select("script").html());
    assertEquals("Test report", report.select("main > h1").text());
    assertFalse(report.text().contains("Old."));
  }

  @Test
  void badOperandsAndAFullDiskAreErrorsThatLoseNothing() {
    source("index.md", fence("sh", ONE));
    built("index.html", pre(ONE) + "x".repeat(300_000));
    String said =
        Programs.run(
            folder,
            """
            mkdir empty; cp site/index.html before
            for site in . docs gone empty; do wordish-docs annotate docs $site 2>&1 || echo "exit $?"; done
            (trap '' XFSZ; ulimit -f 200; wordish-docs annotate docs site 2>&1 || echo "exit $?")
            cmp before site/index.html; LC_ALL=C ls -A site
            """);
    assertEquals(
        """
        .: ERROR: the site's folder is the source folder or above it; name the built site
        exit 2
        docs: ERROR: the site's folder is the source folder or above it; name the built site
        exit 2
        gone: ERROR: no such folder; have the site's generator build it first
        exit 2
        empty: ERROR: it holds no HTML file; have its generator build it first
        exit 2
        site/index.html: ERROR: cannot write it: File too large
        exit 2
        index.html
        wordish-docs.css""",
        said);
  }

  @Test
  void publishingAnnotatesACopyWithoutWhatIsOutside() {
    source("index.md", fence("sh", ONE));
    built("v1/index.html", "<h1>Home</h1>" + pre(ONE));
    built(".doctrees/index.doctree", "source");
    String published =
        Programs.run(
            folder,
            """
            echo private > outside; ln -s ../outside site/leak; ln -s v1 site/latest; cp -RP site before
            git init -q; git init -q --bare remote; git remote add origin "$PWD/remote"
            wordish-docs publish docs --site site > said 2>&1
            diff -r before site; grep -q 'site/leak: WARNING' said
            git -C remote show gh-pages:latest/index.html | grep -q 'data-wordish-status="passed"'
            git -C remote ls-tree -r --name-only gh-pages | grep -v '^.[nw]' | xargs
            """);
    assertEquals(
        "badge.svg latest/index.html test-report.html v1/index.html wordish-docs.css", published);
  }
}
