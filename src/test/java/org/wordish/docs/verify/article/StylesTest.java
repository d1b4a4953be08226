package org.wordish.docs.verify.article;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Manuals.check;
import static org.wordish.docs.Manuals.fence;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Pages;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/** The ways in which existing manuals write their examples. */
class StylesTest {
  private static final String APART = "promptless_blocks = true\noutput_languages = ['text']";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$ false",
        "true\n% false",
        "me@host:~$ false",
        "(venv) $ false",
        ">>> 1",
        "> false"
      })
  void aBlockWithAnyPromptIsNoListOfCommands(String text) {
    Report report =
        check(
            folder,
            APART,
            "a.md",
            fence("sh", text) + fence("console", "false") + fence("python", "false"));
    assertStatuses("", report);
    assertEquals(2, report.shellBlocks());
  }

  @Test
  void aCommandWithNoPromptEndsWhereBashEndsIt() {
    String text =
        "# A remark.\ncat > f <<END\n> quoted\nEND\n\nif true\nthen cat f\nfi\nfalse  # returncode: 1\nnowhere | sort";
    Report report = check(folder, APART, "a.md", fence("bash", text));
    assertStatuses("passed unchecked passed failed", report);
    assertEquals(
        List.of(3, 7, 10, 11), report.commands().stream().map(Report.Command::line).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "'', failed",
    "You will see:, failed",
    "**Output:**, failed",
    "<!-- unseen -->, failed",
    "Something else., unchecked",
    "# A title:, unchecked",
    "One:;;Two:, unchecked"
  })
  void anOutputBlockMustBeNear(String between, String status) {
    String page =
        fence("sh", "echo kale") + between.replace(';', '\n') + "\n\n" + fence("text", "leek");
    assertStatuses(status, check(folder, APART, "a.md", page));
  }

  @ParameterizedTest
  @CsvSource({
    "one;two, passed passed, passed passed",
    "two, unchecked passed, failed passed",
    "one;three, unchecked failed, unchecked failed",
    "'', unchecked failed, unchecked failed"
  })
  void itShowsWhatAllCommandsPrintOrWhatTheLastDoes(String shown, String bare, String prompted) {
    String output = fence("text", shown.replace(';', '\n'));
    assertStatuses(bare, check(folder, APART, "a.md", fence("sh", "echo one\necho two") + output));
    assertStatuses(
        prompted, check(folder, APART, "a.md", fence("sh", "~$ echo one\n~$ echo two") + output));
  }

  @Test
  void aComplaintOfAnEarlierCommandIsNotLostInTheBlocksOutput() {
    String commands = fence("sh", "cat gone | sort\necho two");
    assertStatuses("failed passed", check(folder, APART, "a.md", commands + fence("text", "two")));
    assertStatuses(
        "passed passed",
        check(
            folder,
            APART,
            "a.md",
            commands + fence("text", "cat: gone: No such file or directory\ntwo")));
  }

  @Test
  void aFailureIsPlacedAtItsOutputAndTakesTheOptionsWrittenThere() {
    String page =
        fence("sh", "printf 'b\\na\\n'")
            + fence("text unordered", "a\nb")
            + fence("sh", "echo a")
            + fence("text", "b");
    Report report = check(folder, APART, "a.md", page);
    assertStatuses("passed failed", report);
    assertHolds("a.md:15: failed", report);
  }

  @Test
  void aLiteralBlockCanBeOutputThoughItLosesItsIndentation() {
    String page = ".. code-block:: sh\n\n   printf '  1\\n 22\\n'\n\nIt prints::\n\n    1\n   22\n";
    assertStatuses(
        "passed",
        check(folder, "promptless_blocks = true\noutput_languages = ['']", "a.rst", page));
  }

  @Test
  void anOutputThatFollowsNothingIsAWarning() {
    Report report =
        check(folder, "", "a.md", fence("sh", "~$ echo a\na") + fence("text output", "a"));
    assertHolds("a.md:6: WARNING: this output is not checked", report.warnings());
  }

  @Test
  void aDirectivesCommandsRunOnlyIfItIsNamed() {
    String page =
        """
        .. prompt:: bash

           crop=kale
           for n in 1; do
             echo $n
           done

        .. prompt:: python

           exit(1)

        .. terminal::
           :input: echo $crop
           :user: ada

           kale
           :input: echo '$ no prompt'
           $ no prompt

        .. terminal::

           echo leek

           onion
        """;
    assertStatuses(
        "passed unchecked passed passed failed",
        check(folder, "directives = ['prompt', 'terminal']", "a.rst", page));
    Report unnamed = check(folder, "");
    assertStatuses("", unnamed);
    assertHolds("directives = [\"terminal\"] runs those", unnamed.notRun());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.md|<!-- wordish: ignore -->|ignored",
        "a.md|<!--wordish: timeout=5;  returncode=1-->|passed",
        "a.md|% wordish: can-abort|passed",
        "a.md|<!-- wordish: skipif='test -d .' -->|ignored",
        "a.md|<!-- wordish is a tool -->|aborted",
        "a.md|<!-- wordish ignore -->|untested",
        "a.md|<!-- wordish: ignor -->|untested",
        "a.rst|.. wordish: ignore|ignored",
        "a.rst|.. wordish-setup;   false() { :; }|passed",
        "a.rst|.. wordish:: ignore|untested"
      })
  void aCommentGivesTheNextBlockItsOptions(String name, String comment, String status) {
    String block = name.endsWith(".md") ? fence("sh", "~$ false") : Pages.block("~$ false");
    String lines = comment.replace(";  ", "\n  ");
    assertStatuses(status, check(folder, "", name, lines + "\n\n" + block));
  }

  @Test
  void aCommentThatComesTooLateIsAWarning() {
    Report report =
        check(
            folder,
            "",
            "a.md",
            fence("sh", "~$ true") + "<!-- wordish: ignore -->\n\n<!-- wordish-setup\ntrue\n-->\n");
    assertHolds("a.md:5: WARNING: no block follows", report.warnings());
    assertHolds("a.md:7: WARNING: no command follows", report.warnings());
  }

  @Test
  void aRepeatedHashFlowsOnEvenIfItIsCutShort() {
    String session =
        """
        ~$ id=$(echo $RANDOM | sha1sum | cut -c1-20); touch $id; echo saved $id
        saved 40dc1520aa3f40dc1520
        ~$ ls 40dc152*
        40dc1520aa3f40dc1520
        ~$ echo 1234abcd; echo $RANDOM | sha1sum | cut -c1-8
        1234abcd
        9f00ab12
        ~$ echo 00000001
        1234abcd
        ~$ echo ffffff01
        40dc1520aa3f40dc1520""";
    assertStatuses(
        "passed passed passed passed failed",
        check(folder, "volatile = ['hash']", "a.md", fence("sh", session)));
  }

  @Test
  void aBlockWithAnotherPromptIsAWarningOnlyBesideOneThatRuns() {
    String other = fence("sh", "(venv) ~/src$ make");
    assertEquals(List.of(), check(folder, "", "a.md", other).warnings());
    assertHolds(
        "a.md:2: WARNING: this line is not run",
        check(folder, "", "a.md", other + fence("sh", "~$ true")).warnings());
  }

  @Test
  void everyBlockThatIsNotRunIsCountedWithItsRemedy() {
    String page =
        fence("sh", "ls")
            + fence("console", "$ ls")
            + fence("", "~$ ls")
            + fence("fish", "~$ ls")
            + "    ~$ ls\n\n"
            + fence("sh ignore", "~$ ls")
            + fence("sh requires=no-such-program", "~$ ls")
            + fence("sh", "~$ true")
            + fence("tex", "% remark");
    Report report = check(folder, "", "a.md", page);
    assertEquals(List.of(8, 1), List.of(report.shellBlocks(), report.shellBlocksRun()));
    for (String remedy :
        List.of(
            "promptless_blocks",
            "prompts = [\"$ \"]",
            "highlight_language",
            "in languages",
            "literal_blocks",
            "by a rule",
            "no-such-program")) {
      assertHolds(remedy, report.notRun());
    }
    assertTrue(Wordish.create().withFailUnder(12.5).check(folder).succeeded());
    assertHolds(
        "1 of 8 shell blocks ran (12.5%)",
        Wordish.create().withFailUnder(13).check(folder).errors());
  }
}
