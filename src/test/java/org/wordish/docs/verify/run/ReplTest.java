package org.wordish.docs.verify.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.wordish.docs.Manuals.fence;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Manuals;
import org.wordish.docs.Needs;
import org.wordish.docs.Report;

/** Lines that are typed into a program. */
class ReplTest {
  private static final String PROMPTS = "repl_prompts = ['sqlite> ', '   ...> ', '>>> ', '... ']";

  private static final String PYTHON = "~$ python3 -q\n";

  private static final String SQLITE = "~$ sqlite3 a.db\nSQLite version ...\n";

  @TempDir Path folder;

  @BeforeEach
  void needsATerminalAndItsPrograms() {
    Needs.programs("script", "python3", "sqlite3");
  }

  private Report check(String page) {
    return Manuals.check(folder, PROMPTS, "index.md", page);
  }

  @Test
  void eachLineHasItsOwnVerdictAndPlaceAcrossBlocks() {
    Report report =
        check(
            fence("sh", SQLITE + "sqlite> CREATE TABLE t (n);\nsqlite> INSERT INTO t VALUES (6);")
                + fence("sql", "sqlite> SELECT n * 7\n   ...> FROM t;\n42\nsqlite> SELECT 1;\n2")
                + fence("sh", "~$ sqlite3 a.db 'SELECT n FROM t'\n6"));
    assertStatuses("passed passed passed passed passed failed passed", report);
    Report.Command failed = report.commands().get(5);
    assertEquals(List.of(12, "1"), List.of(failed.line(), failed.stdout().strip()));
  }

  @Test
  void python313NeitherComplainsOfTheTerminalNorIndentsByItself() {
    Path python = Path.of(Needs.programIn("SPHINX_BUILD")).resolveSibling("python3.13");
    Needs.programs(python.toString());
    String page =
        fence("sh", "~$ " + python + " -q\n>>> if 1:\n...     print(1)\n...     print(2)\n1\n2");
    assertStatuses("passed passed", check(page));
    String capable = PROMPTS + "\nenv = {TERM = 'xterm-256color'}";
    assertStatuses("passed passed", Manuals.check(folder, capable, "index.md", page));
  }

  @Test
  void pythonTakesStatementsOfSeveralLinesAndLongOnes() {
    String session =
        """
        >>> for n in 1, 2:
        ...     print(n)
        1
        2
        >>> len('%s')
        200
        >>> 1 / 0
        Traceback (most recent call last):
          ...
        ZeroDivisionError: division by zero
        >>> undefined
        """
            .formatted("漢".repeat(200));
    assertStatuses("passed passed passed passed failed", check(fence("sh", PYTHON + session)));
  }

  @Test
  void theProgramsStatusBelongsToTheCommandThatStartedIt() {
    Report report = check(fence("sh", PYTHON + ">>> exit(3)\n~$ true"));
    assertStatuses("aborted passed untested", report);
    assertEquals(3, report.commands().get(0).exit().orElseThrow());
  }

  @Test
  void aComplaintBehindTheProgramsEndCountsUnlessThePageShowsIt() {
    String start = PYTHON.strip() + "; no-such-program; true\n";
    assertStatuses("failed passed", check(fence("sh", start + ">>> 1\n1")));
    assertStatuses("passed passed", check(fence("sh", start + ">>> exit()\nbash: ... not found")));
  }

  @Test
  void aLineWhosePromptNeverComesIsNotGivenToTheShell() {
    Report closed = check(fence("sh", "~$ true\n>>> touch " + folder + "/typed"));
    assertStatuses("passed aborted", closed);
    assertFalse(Files.exists(folder.resolve("typed")));
    Report other = check(fence("sh", SQLITE + ">>> 1"));
    assertStatuses("passed aborted", other);
    assertHolds("the screen shows \"sqlite>", other);
  }

  @Test
  void aProgramThatStaysAtTheEndOfInputIsEnded() {
    String stubborn =
        "~$ sh -c 'echo $$ > %s/id; trap \"\" HUP; while :; do printf \">>> \"; read l; done'\n>>> a";
    Report report = check(fence("sh", stubborn.formatted(folder)));
    assertStatuses("aborted passed", report);
    assertHolds("does not end at the end of input", report);
    Processes.assertEnded(folder.resolve("id"));
  }

  @Test
  void ipythonNeedsOnlyItsPrompts() {
    Needs.programs("ipython3");
    String session =
        """
        ~$ ipython3 --no-banner
        In [1]: for n in 1, 2:
           ...:     print(n)
           ...:
        1
        2

        In [2]: 6 * 7
        Out[2]: 42
        ~$ echo on
        on
        """;
    String toml =
        "repl_prompts = ['re:In \\[\\d+\\]: ', '   ...: ']\nenv = {TERM = 'xterm-256color'}";
    assertStatuses(
        "passed passed passed passed", Manuals.check(folder, toml, "a.md", fence("sh", session)));
  }

  @Test
  void aTabIsTextAndALineThatWouldBeCutIsAborted() {
    String reader = "~$ while IFS= read -r -p '>>> ' line; do echo ${#line}; done\n";
    String lines =
        ">>> a\tb\n3\n>>> " + "x".repeat(4095) + "\n4095\n>>> " + "x".repeat(4096) + "\n4095";
    Report report =
        check(
            fence(
                "sh", PYTHON + ">>> len('a\tb" + "x".repeat(5000) + "')\n5003\n" + reader + lines));
    assertStatuses("passed passed passed passed passed aborted", report);
    assertHolds("would cut it", report);
  }

  @Test
  void controlCEndsAStatementAndKeepsTheProgram() {
    String session =
        ">>> import time; print('up'); time.sleep(60)\nup\n^CTraceback (most recent call last):\n...\nKeyboardInterrupt\n>>> 1\n1";
    assertStatuses("passed passed passed", check(fence("sh", PYTHON + session)));
  }
}
