package org.wordish.docs.output.man;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Bash;
import org.wordish.docs.Needs;
import org.wordish.docs.Programs;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.ConfigLoader;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.site.Builder;
import org.wordish.docs.output.site.Builders;
import org.wordish.docs.output.site.Site;
import org.wordish.docs.output.site.Unverified;

/** Builds manual pages, and reads them with the system's man. */
class ManPagesTest {
  private static final String ONE_PAGE =
      "man_pages = [('index', 'crop', 'plan the beds', ['Ada', 'Bo'], 1)]\n";

  @TempDir Path top;
  private final Diagnostics diagnostics = new Diagnostics();

  @Test
  void aPageHasItsNameItsToctreesAndItsAuthors() throws IOException {
    write("use.rst", "Use\n===\n\nDeep\n----\n\nDeeper\n~~~~~~\n\nText.\n");
    build(
        ONE_PAGE + "project = 'Farm \"x\"'\nversion = '2'\ncopyright = 'R&D'",
        "Title\n=====\n\nFirst.\n\n.. toctree::\n   :hidden:\n\n   use\n   use\n");
    assertEquals(
        "CROP(1) Farm \"x\" CROP(1) NAME crop - plan the beds DESCRIPTION First. USE Deep Deeper"
            + " Text. AUTHOR Ada Bo COPYRIGHT R&D 2 CROP(1)",
        Words.collapse(shown("crop.1", "C")));
  }

  @Test
  void dashesQuotesAndDotsStayAsTyped() throws IOException {
    String text = "crop [--dry-run] --- \"x\" it's BED...";
    write("conf.py", ONE_PAGE);
    write("index.md", text);
    Programs.run(top, "wordish-docs build -qW -b man docs out");
    assertTrue(shown("crop.1", "C.UTF-8").contains(text));
  }

  @Test
  void whatisGetsTheNameAsItWasWritten() throws IOException {
    Needs.programs("lexgrog");
    write("own.rst", "T\n=\n\nName\n----\n\n**own** - für Zoë\n\nMore\n----\n\n= =\né b\n= =\n");
    build(
        "man_pages = [('index', 'crop', 'the café — 日本語', '', 1), ('own', 'own', '', '', 1)]", "");
    assertEquals(
        "out/crop.1: \"crop - the café — 日本語\"\nout/own.1: \"own - für Zoë\"",
        Bash.run(top, "LC_ALL=C.UTF-8 lexgrog out/*.1"));
    assertTrue(Words.collapse(shown("own.1", "C")).contains("own - fur Zoe MORE"));
  }

  @Test
  void withNoSettingTheWholeManualIsOnePage() throws IOException {
    build(
        "project = 'My Farm Documentation'\nrelease = '2.1'\nman_make_section_directory = True",
        "");
    assertTrue(shown("man1/myfarm.1", "C").contains("myfarm - My Farm Documentation 2.1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "'x'",
        "[('index', 'a')]",
        "[('absent', 'a', '', '', 1)]",
        "[('index', '../a', '', '', 1)]",
        "[('index', 'a', '', '', '/1')]"
      })
  void aBadEntryGetsAWarningAndNoFile(String value) throws IOException {
    build("man_pages = " + value, "Text.\n");
    assertTrue(diagnostics.list().get(0).toString().contains("conf.py:1: WARNING: man_pages"));
    assertEquals(List.of(".wordish-built"), List.of(top.resolve("out").toFile().list()));
  }

  @Test
  void listsKeepTheirLevels() throws IOException {
    assertEquals(
        """
        o One.

          Two.

          iv) Inner.

        o Last [1].

        -a X, --all=X
            Both.

        --bed NAME
        -b NAME
            Where.

        Note:
            Careful.

        [1]  Foot.
        """,
        body(
            """
            - One.

              Two.

              iv) Inner.

            - Last [#]_.

            -a X, --all=X  Both.

            .. option:: --bed NAME
                        -b NAME

               Where.

            .. note:: Careful.

            .. [#] Foot.
            """));
  }

  @Test
  void aTableHasColumnsAndSpans() throws IOException {
    assertEquals(
        List.of("Bed Crop", "North Peas", "Beans", "Fallow now"),
        body("""
            +-------+-------+
            | Bed   | Crop  |
            +=======+=======+
            | North | Peas  |
            |       +-------+
            |       | Beans |
            +-------+-------+
            | Fallow now    |
            +---------------+
            """)
            .lines()
            .filter(line -> line.matches(".*\\w.*"))
            .map(line -> Words.collapse(line.replaceAll("[-+]", "")))
            .toList());
  }

  @Test
  void aTableThatIsTooWideBecomesAList() throws IOException {
    String wide = "x".repeat(40);
    assertEquals(
        "o A: " + wide + " B: " + wide,
        Words.collapse(
            body(".. csv-table::\n   :header: A, B\n\n   " + wide + ", " + wide + "\n")));
  }

  @Test
  void aLineBreakInMarkdownEndsTheLine() throws IOException {
    write("page.md", "One  \ntwo<br>.three\n");
    assertEquals("One\ntwo\n.three\n", body(".. toctree::\n\n   Page <page>\n"));
  }

  @Test
  void addressesShowOnlyWhenAskedFor() throws IOException {
    String text = "`Seeds <https://example.org/>`_ https://example.com/\n";
    assertEquals("Seeds https://example.com/\n", body(text));
    build(ONE_PAGE + "man_show_urls = True", text);
    assertTrue(
        shown("crop.1", "C").contains("Seeds <https://example.org/> https://example.com/\n"));
  }

  @Test
  void textBeyondAsciiShowsAsWellAsTheTerminalCan() throws IOException {
    assertEquals("cafe ?? ? +-\n", body("café 日本 🌱 └─\n").replace("'", ""));
    assertTrue(shown("crop.1", "C.UTF-8").contains("café 日本 🌱 └─"));
  }

  @Test
  void aVerifiedBlockShowsItsStatusAndWhatWentWrong() throws IOException {
    write(
        "index.rst", ".. code:: sh\n\n   ~$ echo a\n   a\n\n.. code:: sh\n\n   ~$ echo c\n   d\n");
    Programs.run(top, "! wordish-docs build -q -b man -D project=crop docs out");
    String shown = Words.collapse(shown("crop.1", "C"));
    assertTrue(
        shown.matches(".*\\[passed] ~\\$ echo a a \\[failed.*] ~\\$ echo c d .*\\+ c.*"), shown);
  }

  @Test
  void anyTextStaysTextWhereverItStands() throws IOException {
    List<String> pieces =
        List.of(
            ".SH",
            "'br",
            "\\fB",
            "\\",
            "\"",
            "T}",
            "T{",
            "_",
            "=",
            "--a",
            "~",
            "^",
            "%",
            "#",
            "é",
            "x".repeat(90));
    Random random = new Random(1);
    StringBuilder page = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      String text =
          pieces.get(random.nextInt(pieces.size())) + pieces.get(random.nextInt(pieces.size()));
      String deep = "> ".repeat(random.nextInt(15));
      page.append(
          "### `%1$s`\n\n%2$s- `%1$s`\n\n```text\n%1$s\n```\n\n| `%1$s` |\n|-|\n\n"
              .formatted(text, deep));
      expected.append(text.repeat(4));
    }
    write("page.md", "# T\n\n## S\n\n" + page);
    build("man_pages = [('page', 'crop', '', '', 1)]", "");
    String shown = shown("crop.1", "C.UTF-8").replaceAll("[\\s•]", "");
    assertEquals(
        expected.toString(), shown.substring(shown.indexOf(")S") + 2, shown.lastIndexOf("CROP")));
    assertFalse(shown("crop.1", "C").contains("é"));
  }

  @Test
  void everyConstructOfTheSampleManualPassesWithoutAWarning() {
    Programs.run(
        top,
        "wordish-docs build -qW --no-run -b man -D project=all '%s' out"
            .formatted(Path.of("sample-docs").toAbsolutePath()));
    for (String locale : List.of("C", "C.UTF-8")) {
      assertTrue(shown("all.1", locale).contains("A grid table can join cells"));
    }
  }

  /** What man shows of a text, without the page's frame and margin. */
  private String body(String text) throws IOException {
    build(ONE_PAGE, text);
    String shown = shown("crop.1", "C");
    return shown
        .substring(shown.indexOf("DESCRIPTION\n") + 12, shown.indexOf("\nAUTHOR"))
        .replaceAll("(?m)^ {7}", "");
  }

  private String shown(String file, String locale) {
    Needs.programs("man");
    String script =
        "MANWIDTH=80 LC_ALL=%s man --warnings -l out/%s >shown 2>said; cat said"
            .formatted(locale, file);
    assertEquals("", Bash.run(top, script));
    return Bash.run(top, "cat shown");
  }

  private void build(String settings, String home) throws IOException {
    write("conf.py", settings);
    write("index.rst", home);
    Path docs = top.resolve("docs");
    Config config = ConfigLoader.load(docs, Overrides.NONE, diagnostics);

    Builder man = Builders.named("man", Builders.ALL, Location.PROGRAM);
    Site.write(
        Unverified.of(docs, config, diagnostics),
        man,
        top.resolve("out"),
        diagnostics,
        Progress.NONE);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(top.resolve("docs")).resolve(name), text);
  }
}
