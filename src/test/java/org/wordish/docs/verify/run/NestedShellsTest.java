package org.wordish.docs.verify.run;

import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Needs;
import org.wordish.docs.Pages;
import org.wordish.docs.Report;

/** A command that starts another shell. Some shells greet, so a wildcard follows each. */
class NestedShellsTest {
  @TempDir Path folder;

  private static Report onTerminal(String session) {
    return Pages.check(block(session, ":terminal:"));
  }

  @Test
  void itGetsTheLaterCommandsUntilItEnds() {
    Needs.programs("script");
    String session =
        """
        ~$ outer=1; env inner=2 sh
        ...
        ~$ echo "[$outer,$inner]"; false  # returncode: 1
        [,2]
        ~$ echo $?
        1
        ~$ exit 0
        ~$ echo "[$outer,$inner]"
        [1,]
        """;
    assertStatuses("passed passed passed passed passed", onTerminal(session));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "env A=1 bash", "timeout -k 5 60 bash", "uv run bash"})
  void withNoTerminalItIsRefused(String command) {
    Report report = Pages.check(block("~$ " + command + "\n~$ true"));
    assertStatuses("aborted untested", report);
    assertHolds("starts another shell", report);
  }

  @Test
  void anExitLeavesOneOfSeveral() {
    Needs.programs("script");
    String session =
        """
        ~$ depth=1 sh
        ...
        ~$ depth=2 sh
        ...
        ~$ exit 4  # returncode: 4
        ~$ echo $depth
        1
        """;
    assertStatuses("passed passed passed passed", onTerminal(session));
  }

  @Test
  void anInnerBashKeepsItsLastArgumentAndTellsOfAFailedPipeline() {
    Needs.programs("script");
    String session = "~$ bash --norc\n~$ : a b\n~$ echo $_\nb\n~$ cat none | wc -l\n...\n0";
    assertStatuses("passed passed passed failed", onTerminal(session));
  }

  @Test
  void oneThatIsLeftOpenIsEnded() {
    Needs.programs("script");
    assertStatuses(
        "passed passed", onTerminal("~$ sh\n...\n~$ trap '' HUP; echo $$ > " + folder + "/id"));
    Processes.assertEnded(folder.resolve("id"));
  }

  @Test
  void anInnerZshTakesNoCommentUntilItIsToldTo() {
    Needs.programs("script", "zsh");
    String session =
        """
        ~$ zsh -f
        ~$ echo a # b
        a # b
        ~$ false  # can_abort
        ~$ echo $?
        1
        ~$ echo a?b  # can_abort
        zsh: no matches found: a?b
        ~$ setopt interactive_comments
        ~$ echo a # b
        a
        ~$ echo "wow!"
        """;
    assertStatuses("passed passed passed passed passed passed passed aborted", onTerminal(session));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bash --norc", "sh"})
  void itKeepsItsStatusAndTakesControlCAndASecondTerminal(String shell) {
    Needs.programs("script");
    String session =
        """
        ~$ %s
        ...
        ~$ crop=kale; (exit 3)  # returncode: 3
        ~$ echo $?
        3
        ~$ echo $crop; sleep 60  # background
        kale
        ~$ echo up; sleep 60
        up
        ^C
        ~$ echo $? $crop
        130 kale
        """;
    assertStatuses(
        "passed passed passed passed passed passed", onTerminal(session.formatted(shell)));
  }

  @Test
  void itsPromptHooksRunOnceForEachCommand() {
    Needs.programs("script");
    String session =
        "~$ bash --norc\n~$ PROMPT_COMMAND='n=$((n + 1))'\n~$ echo $n\n1\n~$ echo $n\n2";
    assertStatuses("passed passed passed passed", onTerminal(session));
  }
}
