package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.app.cli.SphinxProject.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Bash;
import org.wordish.docs.Programs;
import org.wordish.docs.base.process.Subprocess;
import org.wordish.docs.output.html.VerifiedBlocks;

class SphinxExtensionTest {
  @TempDir Path folder;
  private SphinxProject project;

  @BeforeEach
  void requireSphinx() {
    project = SphinxProject.in(folder, SphinxProject.NEWEST);
  }

  @Test
  void theSamplesShowWhatOurOwnBuildShows() throws IOException {
    Bash.run(
        folder,
        "cp -R %1$s/sample-docs src; WORDISH_CACHE_DIR= %1$s/bin/wordish-docs build src ours"
            .formatted(SphinxProject.CHECKOUT));
    project.builds("-j 2");
    List<String> pages = Bash.run(folder, "cd src; find . -name '*.rst'").lines().toList();
    assertTrue(pages.size() > 5, "Sphinx reads fewer pages in one process");
    for (String page : pages) {
      String html = page.replace(".rst", ".html");
      assertEquals(project.statuses("ours/" + html), project.statuses("out/" + html), page);
    }
    String links = "table.test-report a";
    assertFalse(project.page("out/report.html").select(links).isEmpty());
    assertEquals(
        project.page("ours/report.html").select(links).eachAttr("href"),
        project.page("out/report.html").select(links).eachAttr("href"));
  }

  @Test
  void showsRealOutputColoursAndAnotherTerminal() throws IOException {
    project.with(
        "index.rst",
        """
            Top
            ===

            .. code-block:: sh
               :emphasize-lines: 2

               ~$ printf '\\033[38;5;208m<%s>\\n' $((6 * 7))  # show_output
               ~$ printf '\\033[31mkale\\n'
               kale

            .. code-block:: sh
               :run:
               :show_output:
               :background:

               expr 40 + 3; sleep 100

            .. code-block:: sh
               :run:

               printf '\\033[1mleek\\033[0m\\npea\\n'

            .. code-block:: text
               :output:

               leek
               pea
            """);
    project.builds("");
    Document page = project.page("out/index.html");
    assertEquals(List.of("<42>", "kale", "leek"), page.select(".wordish-ansi").eachText());
    assertEquals("<42>", page.select("[style*=--ansi-on-light]").text());
    assertEquals("~$ printf '\\033[31mkale\\n'", page.select(".hll").text());
    assertEquals(List.of("43", "leek\npea"), page.select(".wordish-output pre").eachText());
    assertEquals("Runs in another terminal", page.select(".wordish-note").text());
    project.builds("-b text");
    assertHolds("\n   <42>\n", project.text("out/index.txt"));
    assertHolds("\n   43\n", project.text("out/index.txt"));
  }

  @Test
  void takesOptionsSettingsConditionsAndTabs() throws IOException {
    project
        .with(
            "conf.py",
            """
            import base64
            wordish_prompts = [base64.b64decode("JSA=").decode()]
            wordish_env = {"WORD": "é'\\""}
            """)
        .with("words.txt", "# Words\n")
        .with("part.sh", "% echo included\nincluded\n")
        .with(
            "index.rst",
            """
            Top
            ===

            .. toctree::

               fences

            .. code-block:: make
               :file: Makefile

               all:
               \techo

            .. code-block:: sh
               :hidden:
               :caption: Secret
               :name: secret

               % x=1

            .. code-block:: sh
               :emphasize-lines: 1

               % printf 'a\tb' | wc -c; grep -c "$(printf '\\t')" Makefile
               3
               1
               % echo $x $WORD; false  # returncode: 1
               1 é'"

            .. only:: latex

               .. code-block:: sh

                  % false

            .. ifconfig:: project == "another"

               .. code-block:: sh

                  % false

            .. literalinclude:: part.sh
               :language: sh
               :no-check:

            .. include:: part.sh
               :code: sh
               :ignore:

            :ref:`Link <secret>`
            """)
        .with(
            "fences.md",
            """
            # Fences

            ```sh ignore title="x"
            % false
            ```

            ````{note}
            ```sh returncode=3
            % (exit 3)
            ```
            ````

            ```{code-block} sh
            :no_check:
            % echo any
            ```

            ```{include} part.sh
            :code: sh
            :ignore:
            ```

            ```{include} words.txt
            :heading-offset: 1
            ```

            ```{test_report}
            :scope: site
            ```
            """);
    project.builds("");
    assertEquals(List.of("passed", "unchecked", "ignored"), project.statuses("out/index.html"));
    assertEquals(
        List.of("ignored", "passed", "unchecked", "ignored"), project.statuses("out/fences.html"));
    Document page = project.page("out/index.html");
    assertFalse(page.text().matches(".*(Secret|x=1|returncode).*"), page.text());
    assertFalse(project.text("out/_sources/index.rst.txt").contains("x=1"));
    assertEquals(1, page.select("#secret").size());
    assertEquals(1, page.select(".hll").size());
    assertEquals(1, page.select("link[href^=_static/wordish.css]").size());
    assertEquals(VerifiedBlocks.styleForAnyTheme(), project.text("out/_static/wordish.css"));

    project.builds("-b text -D sphinx_wordish_flags=-j1");
    assertTrue(
        Files.readString(folder.resolve("out/fences.txt")).contains("ignored\n\n   % false"));
    project.builds("-b singlehtml");
    page = project.page("out/index.html");
    for (String link : page.select("table.test-report a").eachAttr("href")) {
      assertEquals(1, page.select(link).size(), link);
    }
    assertEquals(
        "index.html#index-block-3",
        project.page("out/test-report.html").selectFirst("table.test-report a").attr("href"));
    assertSays(project.build("-W -b latex"), "index.rst:34: WARNING: ");
    project.builds("-b gettext -t latex -d gettext");
    assertFalse(project.text("out/index.pot").contains("untested"));
  }

  @Test
  void aMistakeStopsItsArticle() throws IOException {
    String touch = "\n.. code-block:: sh\n\n   ~$ touch \"$WORDISH_SOURCE_DIR/ran\"\n";
    project
        .with("index.rst", ".. code-block:: sh\n   :ignor:\n\n   ~$ true\n" + touch)
        .with("include.rst", ".. include:: missing.rst\n" + touch)
        .with("gone.md", "```{include} missing.md\n```\n```{eval-rst}" + touch + "```\n")
        .with("lost.rst", ".. code-block:: sh\n   ~$ echo no blank line\n" + touch)
        .with("colons.rst", ".. wordish:: ignore\n" + touch)
        .with("value.rst", ".. include:: conf.py\n   :start-line: one\n" + touch)
        .with(
            "value2.md",
            "```{literalinclude} conf.py\n:tab-width: wide\n```\n```{eval-rst}" + touch + "```\n")
        .with("empty.rst", ".. include:: index.rst\n   :start-line: 99\n" + touch)
        .with("empty2.rst", ".. literalinclude:: index.rst\n   :start-after: touch\n" + touch)
        .with("slip.rst", ".. sourcecode: sh\n\n   ~$ true\n")
        .with("fence.md", "\n```sh ignor\n~$ touch \"$WORDISH_SOURCE_DIR/ran\"\n```\n")
        .with(
            "myst.md", "```{code-block} sh\n:ignor:\n~$ touch \"$WORDISH_SOURCE_DIR/ran\"\n```\n");
    Subprocess.Result result = project.build("");
    assertSays(
        result,
        "index.rst:1: ERROR: unknown option :ignor:",
        "fence.md:2: ERROR: unknown option \"ignor\"",
        "myst.md:1: ERROR: unknown option \"ignor\"",
        "lost.rst:2: ERROR: this command is lost",
        "slip.rst:1: ERROR: this is no block");
    assertEquals(2, result.exit());
    assertFalse(Files.exists(folder.resolve("src/ran")));
    assertEquals(List.of("untested"), project.statuses("out/include.html"));
    assertSays(
        result,
        "colons.rst:1: ERROR: this must be a comment",
        "empty.rst:1: ERROR: this include selects no text");
    assertTrue(project.text("out/badge.svg").contains("12 mistakes in the sources"));
    String mistakes = project.page("out/test-report.html").select(".wordish-mistakes li").text();
    assertTrue(mistakes.startsWith("index.rst:1: ") && !mistakes.contains("src/"), mistakes);
  }

  @Test
  void settingsRankAndTheSandboxHolds() throws IOException {
    project
        .with("conf.py", "wordish_home = '/home/conf'\nwordish_env = {'FROM': 'conf'}\n")
        .with(
            "wordish.toml",
            "home = '/home/toml'\nenv = {FROM = 'toml'}\nexclude_patterns = ['drafts']\n")
        .with("drafts/a.rst", ":orphan:\n\n.. code:: sh\n\n   ~$ false\n")
        .with(
            "index.rst",
            """
            .. code:: sh

               ~$ echo $FROM $PWD
               toml /home/given
               ~$ touch "$WORDISH_SOURCE_DIR/escaped"  # returncode: 1
            """);
    project.builds("-D wordish_home=/home/given -D wordish_sandbox=1");
    assertEquals(List.of("passed"), project.statuses("out/index.html"));
    assertEquals(List.of(), project.statuses("out/drafts/a.html"));
    assertFalse(Files.exists(folder.resolve("src/escaped")));
  }

  @Test
  void takesTheResultsOfSeveralSystems() throws IOException {
    project.with("index.rst", "Top\n===\n\n.. code:: sh\n\n   ~$ echo $SYSTEM\n   one\n");
    Programs.run(
        folder,
        """
        SYSTEM=one wordish-docs check src --label First --report json:1.json
        ! SYSTEM=two wordish-docs check src --label Second --report json:2.json
        """);
    Subprocess.Result result =
        project.build("-b dirhtml -D sphinx_wordish_flags='-W --results 1.json --results 2.json'");
    assertEquals(1, result.exit());
    assertSays(result, "index.rst:6: WARNING: failed: on Second, the output differs");
    assertEquals(
        "passed on First; failed on Second",
        project.page("out/index.html").select(".wordish-note").text());
    Document report = project.page("out/test-report/index.html");
    assertEquals("Status Block First Second", report.select("th").text());
    assertEquals("../#block-1", report.selectFirst("table a").attr("href"));
  }

  @Test
  void reusesResultsAndTellsWhatWasNotRun() throws IOException {
    project.with(
        "index.rst",
        ".. code:: sh\n\n   ~$ echo >> \"$COUNT\"\n\n.. code:: console\n\n   $ false\n");
    String flags = "-D sphinx_wordish_flags='--changed --fail-under %d'";
    String variables = "COUNT=$PWD/runs XDG_CACHE_HOME=$PWD/cache";
    assertEquals(0, project.run(variables, flags.formatted(50)).exit());
    Subprocess.Result result = project.run(variables, flags.formatted(51));
    assertEquals("\n", project.text("runs"));
    assertEquals(1, result.exit());
    assertSays(result, "1 of 2 shell blocks ran (50%)");
    assertHolds("1 passed (1 unchanged article reused)", result.stdout());
    assertHolds("1 block (src/index.rst:5) with another prompt", result.stdout());
  }
}
