package org.wordish.docs.verify.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.wordish.docs.Manuals;
import org.wordish.docs.Report;

/** What a command finds of the commands before it. */
class ShellStateTest extends EverySessionFixture {
  @Test
  void theShellKeepsItsStateAsATerminalDoes() {
    Report report =
        check(
            block(
                """
                ~$ false | true
                ~$ echo "${%s[*]}" last
                1 0 last
                ~$ sh -c 'exit 3' last  # returncode: 3
                ~$ echo "$_"
                last
                ~$ set -u; echo $nothing  # can_abort
                nothing: %s
                ~$ echo $(if)  # can_abort
                %s
                ...
                """
                    .formatted(
                        either("PIPESTATUS", "pipestatus"),
                        either("unbound variable", "parameter not set"),
                        either("bash: ...syntax error ...", "zsh: parse error..."))));
    assertStatuses("passed passed passed passed passed passed", report);
  }

  @Test
  void aCommandNeverReadsTheCommandsBehindIt() {
    Report report = check(block("~$ read -r line; echo \"[$line]\" $?\n[] 1\n~$ true  # cleanup"));
    assertStatuses(onTerminal ? "aborted passed" : "passed passed", report);
  }

  @Test
  void anInterruptReachesTrapsAndPrograms() {
    String session =
        """
        ~$ sh -c 'trap "echo caught" INT; kill -INT $$'
        caught
        ~$ env sh -c 'sh -c "kill -INT \\$\\$; echo ignored"; echo $?'
        130
        ~$ trap 'echo mine' INT; trap
        trap -- 'echo mine' ...INT
        """;
    assertStatuses("passed passed passed", check(block(session)));
  }

  @Test
  void aProgramCanBeToldToQuit() {
    assertStatuses(
        "passed", check(block("~$ sh -c 'trap \"echo quit\" QUIT; kill -QUIT $$'\nquit")));
  }

  @Test
  void theStatusSurvivesOurOwnQuestions() {
    String page =
        block("~$ (exit 4)", ":can_abort:")
            + ".. code:: ini\n   :file: a/b.ini\n\n   100%\n\n"
            + block("~$ echo $?; cat a/b.ini\n4\n100%", ":requires: cat");
    assertStatuses("passed unchecked passed", check(page));
  }

  @Test
  void theShellsExitTrapRuns() throws IOException {
    assertStatuses("passed", check(block("~$ trap 'echo bye > " + folder + "/log' EXIT")));
    assertEquals("bye", log());
  }

  @Test
  void execReadsTheStartUpFileAgain() {
    assertStatuses(
        "passed passed passed",
        check(
            block(
                "~$ a=1; export b=2; echo c=3 > ~/.%1$src\n~$ exec %1$s\n~$ echo \"$a,$b,$c\"\n,2,3"
                    .formatted(dialect))));
  }

  @Test
  void anotherInteractiveBashPrintsNoMarkers() {
    assertStatuses(
        "passed unchecked passed",
        check(
            block("~$ export PROMPT_COMMAND\n~$ echo : | bash --norc -i  # ignore\n~$ echo a\na")));
  }

  @Test
  void aStrayBraceIsASyntaxError() {
    assertStatuses("aborted", check(block("~$ echo a; }; { echo b\na\nb")));
  }

  @Test
  void aShiftInASubscriptIsNoHereDocument() {
    String session = "~$ a=([1<<1]=x); a[1 << 2]=y\n~$ echo ${!a[@]}\n2 4";
    assertStatuses(
        either("passed passed", "ignored ignored"), check(block(session, ":only_in: bash")));
  }

  @Test
  void theFirstJobHasTheNumberOne() {
    assertStatuses("passed passed", check(block("~$ sleep 60 &\n~$ kill %1")));
  }

  @Test
  void aLineEditorEchoesNothingAndKeepsTabs() {
    assertStatuses(
        "passed passed",
        wordish()
            .checkText(
                "a.md",
                Manuals.fence(
                    "sh", "~$ set -o vi\n~$ [[ -o vi ]] && echo 'a\tb' | tr '\\t' x\naxb")));
  }

  @Test
  void aTraceShowsOnlyTheArticlesCommands() {
    Report report = check(block("~$ set -x\n~$ echo a\n...\n~$ set +x\n...\n~$ echo b\nb"));
    assertStatuses("passed passed passed passed", report);
    Report.Command traced = report.commands().get(1);
    assertEquals(
        1,
        (traced.stdout() + traced.stderr())
            .lines()
            .filter(line -> line.matches("\\+.*echo a"))
            .count());
    report
        .commands()
        .forEach(
            one -> assertFalse((one.stdout() + one.stderr()).contains("wordish"), one::stderr));
  }

  @Test
  void aSignalToTheIdleShellShiftsNoResult() {
    String session =
        """
      ~$ (until test -e go; do sleep 0.01; done; for i in 1 2 3; do sleep 0.03; kill -INT $$; done; touch sent) &
      ~$ touch go; test -e sent  # retry: 30
      ~$ if :; then echo a; fi
      a
      ~$ echo b
      b
      """;
    assertStatuses("passed passed passed passed", check(block(session)));
  }
}
