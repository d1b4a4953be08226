package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Needs;
import org.wordish.docs.Programs;

/** A real make, with Makefiles that call sphinx-build as Sphinx's newer and older ones do. */
class MakefileTest {
  @TempDir Path top;

  @BeforeEach
  void writeProject() throws IOException {
    write(
        "Makefile",
        """
        SPHINXBUILD ?= sphinx-build
        .PHONY: Makefile
        old:
        \t@$(SPHINXBUILD) -b dirhtml -d build/doctrees -D latex_paper_size=a4 $(O) docs build/old
        %: Makefile
        \t@$(SPHINXBUILD) -M $@ "docs" "build" $(O)
        """);
    write("docs/index.rst", "Home\n====\n\n.. code:: sh\n\n   ~$ echo a\n   a\n");
  }

  @Test
  void makeBuildsWithSphinxsFlagsAndCleansOnlyWhatWasBuilt() {
    Needs.programs("make");
    assertEquals(
        "build\nbuild/html\nbuild/html/mine\nbuild/notes",
        run(
            """
            make html O='-aE -T -n -W --keep-going -j auto -N -q -A x=1 -d trees'
            grep -q 'data-wordish-status="passed"' build/html/index.html
            make man old O='-Q --no-run -D project=farm'
            test -s build/man/farm.1 -a -s build/old/genindex/index.html
            touch build/notes build/html/mine
            make clean clean O=-q
            find build | sort
            """));
  }

  @Test
  void helpListsTheTargetsAndAnotherOneIsAnError() {
    Needs.programs("make");
    String said = run("make help; ! make latexpdf 2>&1; test ! -e build");
    assertTrue(said.contains("  dirhtml  to write ") && said.contains("  clean "), said);
    assertTrue(said.contains("-M: ERROR: \"latexpdf\" is none of html,"), said);
  }

  @Test
  void nitpickyWarningsFailTheBuildAndReachTheirFile() throws IOException {
    Needs.programs("make");
    write("docs/index.rst", "Home\n====\n\n:func:`absent`\n");
    assertEquals(
        "docs/index.rst:4: WARNING: there is no py:func target \"absent\"",
        run("make html O=-qW; make html O='-nW -w log/said' 2>/dev/null >&2 || cat log/said"));
  }

  @Test
  void tagsAndTheBuilderDecideWhatOnlyShows() throws IOException {
    Needs.programs("make");
    write(
        "settings/conf.py",
        "html_static_path = ['s']\ntags.add('own')\nproject = 'P' if tags.has('beta') else 'Q'");
    write("settings/s/a.css", "");
    StringBuilder page = new StringBuilder("Home\n====\n\n");
    for (String tag : List.of("html", "dirhtml", "man", "format_man", "beta", "own", "other")) {
      page.append(".. only:: %s\n\n   is%1$s\n\n".formatted(tag));
    }
    write("docs/index.rst", page.toString());
    assertEquals(
        "ishtml isdirhtml isbeta isown\nisman isformat_man isbeta isown",
        run(
            """
            make dirhtml man O='-qW -c settings -t beta'
            test -e build/dirhtml/_static/a.css
            grep -oP '(?<=<p>)is\\w+' build/dirhtml/index.html | xargs
            grep '^is' build/man/p.1 | xargs
            """));
  }

  @Test
  void aMissingFolderOfSettingsIsAnError() {
    String said = run("! wordish-docs -M html docs build -c absent 2>&1");
    assertEquals("absent: ERROR: this folder has no conf.py", said);
  }

  private String run(String script) {
    return Programs.run(top, "export SPHINXBUILD=wordish-docs MAKEFLAGS=-s\n" + script);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(top.resolve(name).getParent());
    Files.writeString(top.resolve(name), text);
  }
}
