package org.wordish.docs.verify.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wordish.docs.Report;

/** What went wrong behind an exit status of 0 may not be left out, nor hidden by a wildcard. */
class ComplaintsTest extends EverySessionFixture {
  /** Checks each session in an article of its own, with a wildcard for its last command. */
  private void assertLastCommands(Report.Status wanted, String... sessions) {
    String page =
        Stream.of(sessions)
            .map(session -> ".. article::\n\n" + block("~$ " + session + "\n..."))
            .collect(Collectors.joining());
    List<List<Report.Command>> articles = check(page).articles();
    assertEquals(sessions.length, articles.size());
    for (int i = 0; i < sessions.length; i++) {
      List<Report.Command> commands = articles.get(i);
      assertEquals(wanted, commands.get(commands.size() - 1).status(), sessions[i]);
    }
  }

  @Test
  void aFailedPartOfAPipelineCountsWhereverItStands() {
    assertLastCommands(
        Report.Status.FAILED,
        "cat none | wc -l",
        "cat none | wc -l; echo a",
        "for f in none; do cat $f | wc -l; done",
        "n=$(cat none | wc -l)",
        "cat <<E\n$(cat none | wc -l)\nE",
        "count() { cat none | wc -l; }\n~$ count",
        "count() { cat none | wc -l; }\n~$ echo $(count) files",
        "echo 'cat none | wc -l' > count\n~$ . ./count",
        "exec 2>&1\n~$ cat none | wc -l");
  }

  @Test
  void aShellsComplaintCountsWhereverItComesFrom() {
    assertLastCommands(
        Report.Status.FAILED,
        "no-such-program || true",
        "echo '[ a -eq 1 ]; true' > test\n~$ bash test",
        // Zsh tells of a crash only with job control, which takes a terminal.
        dialect.equals("zsh") && !onTerminal
            ? "cd none; true"
            : "ulimit -c 0; sh -c 'kill -SEGV $$'; true",
        "ulimit -c 0; echo 'sh -c \"kill -SEGV \\$\\$\"; true' > crash\n~$ bash crash",
        "sh -c 'cd none; true'",
        "exec > >(tee log) 2>&1\n~$ no-such-program; true");
  }

  @Test
  void aJobThatPrintsAllTheTimeHidesTheEndOfNoCommand() {
    assertLastCommands(
        Report.Status.PASSED,
        "(while :; do printf x; done) &  # no_check\n"
            + "~$ true  # no_check, timeout: 20\n".repeat(40)
            + "~$ kill $!");
  }

  @Test
  void otherMessagesMayBeLeftOut() {
    assertLastCommands(
        Report.Status.PASSED,
        "echo 'note: a' >&2 | cat",
        "f() { echo 'note: a' >&2; yes | head -n 1; }\n~$ f",
        "exec 2>&1\n~$ echo 'note: a' >&2");
  }

  @Test
  void watchingPipelinesLeavesTheArticlesStateAndTrapsAlone() {
    String session =
        """
        ~$ f() { echo a | grep b; }
        ~$ f last  # can_abort
        ~$ f last || echo $? $_
        1 last
        ~$ g() { set -x; echo a | cat; set +x; } 2>/dev/null; g
        a
        ~$ trap
        ~$ h() { trap 'echo left' %s; echo a | cat; }; h
        a
        left
        """;
    assertStatuses(
        "passed passed passed passed passed passed",
        check(block(session.formatted(either("RETURN", "EXIT")))));
  }

  @Test
  void aHistoryEventIsRefusedUnlessThisVeryShellHasThemTurnedOff() {
    String event = "\n~$ echo \"a!b\"";
    String off = either("set +H", "unsetopt bang_hist");
    assertLastCommands(Report.Status.PASSED, off + event);
    assertLastCommands(
        Report.Status.ABORTED,
        "true" + event,
        off + "\n~$ exec " + dialect + event,
        "f() { " + off + "; }" + event,
        either("true | " + off, off + " | true") + event);
  }
}
