package org.wordish.docs.verify.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Report;

/** What follows a timeout, an abort or the shell's end. */
class BailOutTest extends EverySessionFixture {
  @Test
  void aBailOutRunsEveryCleanupThatIsLeft() throws IOException {
    String note = "~$ echo %s >> " + folder + "/log";
    Report report =
        check(
            block(note.formatted("hidden"), ":hidden:", ":cleanup:")
                + block(
                    note.formatted("early")
                        + "  # cleanup\n~$ mkdir in; cd in\n~$ exit 0\n~$ true\n~$ true  # skip")
                + block("~$ exit 5\n" + note.formatted("${PWD##*/}"), ":cleanup:"));
    assertStatuses("passed passed passed aborted untested ignored aborted passed", report);
    assertEquals("early in hidden", log());
  }

  @Test
  void aCleanupNeverRunsInAnotherFolderThanItsOwn() {
    String page =
        block("~$ touch keep; mkdir in; cd in\n~$ rmdir ../in; exit")
            + block("~$ ls 2>/dev/null", ":cleanup:", ":can_abort:");
    assertStatuses("passed aborted passed", check(page));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sleep 60",
        "while :; do :; done",
        "x=$(sleep 60)",
        "x=$(sleep 60 &)",
        "while :; do env true; done",
        "sh -c 'trap \"\" INT TERM; exec sleep 60'",
        "wait $job"
      })
  void aTimeoutKeepsTheOutputTheShellAndItsJobs(String slow) {
    Report report =
        check(
            block(
                    "~$ sleep 60 & job=$!\n~$ echo begun; "
                        + slow
                        + "; echo went on  # timeout: 0.3, can_abort\n...")
                + block("~$ kill -0 $job && echo alive\nalive", ":cleanup:"));
    assertStatuses("passed aborted passed", report);
    // On a terminal, what the shell says of the signal stands in the same stream.
    assertEquals(
        "begun",
        report.commands().get(1).stdout().replaceAll("(Killed|zsh: killed).*", "").strip());
  }

  @Test
  void aShellThatCannotBeInterruptedIsReplaced() {
    assertStatuses(
        "aborted passed",
        check(block("~$ trap '' INT; while :; do :; done  # timeout: 0.2\n~$ true  # cleanup")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"test -e never", "if :; then false; fi"})
  void aShellThatEndsBetweenCommandsIsNoticed(String waiting) {
    Report report =
        check(
            block(
                "~$ (until test -e go; do sleep 0.01; done; sleep 0.02; kill -9 $$) &\n~$ touch go; "
                    + waiting
                    + "  # retry: 30"));
    assertHolds("the shell ended", report.commands().get(1));
  }
}
