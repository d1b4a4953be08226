package org.wordish.docs.verify.article;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;
import static org.wordish.docs.Pages.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Pages;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

class CollectorTest {
  @TempDir Path folder;

  static Stream<List<String>> mistakes() {
    return Stream.of(
        List.of(
            block("~$ true", ":clenup:"),
            "page.rst:5: ERROR: unknown option :clenup:; did you mean \"cleanup\"?"),
        List.of(block("~$ true", ":ignore: maybe"), "takes no value"),
        List.of(block("~$ true", ":timeout: 0"), "seconds above 0"),
        List.of(block("~$ true", ":returncode: 256"), "from 0 to 255"),
        List.of(block("~$ true  # timeout: 5s"), "page.rst:7: ERROR: the hint"),
        List.of(block("~$ true  # doctest: +SKP"), "unknown doctest flag +SKP"),
        List.of(block("~$ true\n(", ":match: re"), "no regular expression"),
        List.of(block("~$ echo a\na", ":capture: b"), "stands in no expected output"),
        List.of(block("~$ cat <<END\ntext"), "page.rst:7: ERROR: this command never ends"),
        List.of(block(":ignore:\n~$ true"), "directly under its directive"),
        List.of(".. code:: sh\n   ~$ true\n", "page.rst:6: ERROR: this command is lost"),
        List.of(".. code-block: bash\n\n   ~$ false\n", "did you mean \".. code-block:: bash\""),
        List.of(".. sourcecode::sh\n\n   ~$ false\n", "this is no block"),
        List.of(".. code-blok: sh\n\n   ~$ false\n", "this is no block"),
        List.of(".. code::\u00a0sh\n\n   ~$ false\n", "this is no block"),
        List.of(".. sourcecod:: sh\n\n   ~$ false\n", "did you mean \"sourcecode\""),
        List.of(block("~$ true  # timeout: 1, timeout: 2"), "timeout is given twice"),
        List.of(
            ".. wordish: returncode=1\n\n" + block("~$ true", ":returncode: 2"),
            "returncode is given twice"),
        List.of(".. include:: absent.inc\n", "absent.inc"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeStopsItsArticleAndNoOther(List<String> mistake) {
    Report report =
        check(
            block("~$ touch " + folder + "/ran")
                + mistake.get(0)
                + "\n.. article:: next\n\n"
                + block("~$ true"));
    assertHolds(mistake.get(1), report.errors());
    assertFalse(Files.exists(folder.resolve("ran")));
    assertTrue(Pages.statuses(report).matches("(untested )+passed"), report::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".. code-block: bash\n\n   false\n",
        ".. code-block:: sh\n\n~$ false\n",
        "..code:: sh\n\n   ~$ false\n",
        ".. code:: bsh\n\n   ~$ false\n",
        ".. code::\n\n   ~$ false\n",
        ".. code:: sh\n\n   ~$false\n",
        ".. code:: sh\n\n   \u200b~$ false\n",
        "```sh\n~$ false\n```\n",
        "Text.\n\n~$ false\n",
        ".. code:: sh\n\n   text\n     ~$ false\n",
        ".. code:: sh\n\n   ~$\n   stray\n",
        ".. code:: sh\n   :cleanup:\n\n   $ false\n"
      })
  void whatLooksCheckedButIsNotGetsAWarning(String slip) {
    Report report = check(slip + "\n" + block("~$ true"));
    assertStatuses("passed", report);
    assertEquals(1, report.warnings().size(), report.warnings()::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```\n~$ false\n```\n",
        "```python\npass\n\n```sh\n~$ false\n```\n",
        "~~~text\nopen\n\n```sh\n~$ false\n```\n"
      })
  void aFenceThatLooksCheckedButIsNotGetsAWarning(String slip) {
    Report report = Wordish.create().checkText("a.md", "```sh\n~$ true\n```\n\n" + slip);
    assertStatuses("passed", report);
    assertEquals(1, report.warnings().size(), report.warnings()::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "````\n```sh\n~$ false\n```\n````\n",
        "~~~md\n```sh\n~$ false\n```\n~~~\n",
        "```text\n~$ false\n```\n"
      })
  void aFenceThatIsShownOnPurposeGetsNone(String shown) {
    Report report = Wordish.create().checkText("a.md", "```sh\n~$ true\n```\n\n" + shown);
    assertStatuses("passed", report);
    assertEquals(List.of(), report.warnings());
  }

  @Test
  void aBlockThatIsOnlyShownMayBeCutShort() {
    Report report = check(block("~$ for f in *; do ...", ":ignore:") + block("~$ true"));
    assertStatuses("ignored passed", report);
    assertTrue(report.succeeded());
  }

  @Test
  void noHintMakesAnIgnoredBlockRun() {
    assertStatuses("ignored", check(block("~$ true  # doctest: -SKIP", ":ignore:")));
    assertStatuses("ignored", check(".. strange::\n\n" + block("~$ true").indent(3)));
  }

  @Test
  void hintsAreWholeCommentsOnTheFirstOrLastLine() {
    Report report =
        check(
            block(
                """
                ~$ cat <<END  # ignore
                # skip
                END
                ~$ { false
                  false  # skip
                }  # can-abort, timeout: 9
                ~$ echo a  # skip this if you like
                a
                """));
    assertStatuses("unchecked passed passed", report);
    assertEquals("cat <<END\n# skip\nEND", report.commands().get(0).text());
  }

  @Test
  void contentIndentedBeyondItsOptionsRuns() {
    assertStatuses(
        "passed", check(".. code:: sh\n   :timeout: 9\n\n     ~$\u00a0echo a\n     a\n"));
  }

  @Test
  void aNamedPageBringsTheEarlierPagesOfItsArticle() {
    Pages.write(
        folder, "index.rst", "Home\n====\n\n.. toctree::\n\n   z\n   a\n\n" + block("~$ false"));
    Pages.write(folder, "data/x.txt", "kept\n");
    Pages.write(folder, "z.rst", ".. article:: trip\n   :files: data\n\n" + block("~$ cd data"));
    Path last =
        Pages.write(
            folder, "a.rst", ".. article:: trip\n   :continue:\n\n" + block("~$ cat x.txt\nkept"));
    assertStatuses("passed passed", Wordish.create().check(last));
    assertHolds("no earlier article", check(".. article:: x\n   :continue:\n").errors());
  }

  @Test
  void eachFolderIsCheckedWithItsOwnSettings() {
    Pages.write(folder, "README.md", "```sh\n~$ true\n```\n");
    Pages.write(folder, "docs/conf.py", "wordish_prompts = ['% ']\n");
    Pages.write(folder, "docs/index.rst", block("% false"));
    Pages.write(folder, "docs/part/a.rst", block("% echo a\nb"));
    assertStatuses("passed aborted failed", Wordish.create().check(folder));
    assertStatuses("failed", Wordish.create().check(folder.resolve("docs/part")));
  }

  @Test
  void filesMayNotLeaveTheBoundary() throws IOException {
    Path secret = Pages.write(folder, "secret", "");
    Path page =
        Pages.write(
            folder, "top/docs/a.rst", ".. article::\n   :files: data\n\n" + block("~$ true"));
    Files.createSymbolicLink(
        Files.createDirectory(page.resolveSibling("data")).resolve("link"), secret);
    Report report = Wordish.create().check(page);
    assertStatuses("untested", report);
    assertHolds("may not leave", report.errors());
  }

  @Test
  void aCheckThatRanNothingSaysWhatItSaw() {
    assertHolds(
        "(page.rst:1) with another prompt; prompts = [\"$ \"] or --prompt '$ '",
        check(block("$ ls")).errors());
    assertHolds("literal_blocks = true", check("::\n\n   ~$ ls\n").errors());
  }

  @Test
  void aPromptInProseOrInAnotherLanguageIsNoSlip() {
    Report report =
        check(
            "``~$ ls`` starts with ~$ and\n~$\n\n.. code:: zsh\n\n   ~$ ls\n\n" + block("~$ true"));
    assertEquals(List.of(), report.warnings());
  }

  @Test
  void anIndentedPromptInUncheckedOutputGetsAWarning() {
    assertHolds("page.rst:4", check(block("~$ true  # ignore\n ~$ false")).warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"```~$ false", "```sh ~$ false"})
  void aCommandBehindAFenceIsAnError(String fence) {
    Report report = Wordish.create().checkText("a.md", fence + "\n```\n\n```sh\n~$ true\n```\n");
    assertStatuses("untested", report);
    assertHolds("where the language belongs", report.errors());
  }

  @Test
  void aNamedFileIsMarkdownWhateverTheCaseOfItsSuffix() {
    assertStatuses(
        "passed",
        Wordish.create().check(Pages.write(folder, "README.MD", "```sh\n~$ true\n```\n")));
  }
}
