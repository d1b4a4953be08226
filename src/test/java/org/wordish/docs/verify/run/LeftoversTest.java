package org.wordish.docs.verify.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.wordish.docs.Bash;
import org.wordish.docs.Needs;

/** No process and no file outlives its article. */
class LeftoversTest extends EverySessionFixture {
  @Test
  void everyProcessOfTheArticleEndsAndNoOther() throws IOException {
    Process bystander = new ProcessBuilder("sleep", "60").start();
    try {
      String daemon =
          "~$ (env -i $(command -v setsid) sh -c 'trap \"\" TERM; echo $$ > %1$s/id; exec sleep 60' &)\n~$ test -s %1$s/id  # retry: 30";
      assertStatuses(
          "passed passed passed",
          check(block(daemon.formatted(folder) + "\n~$ pwd > " + folder + "/home")));
      Processes.assertEnded(folder.resolve("id"));
      assertFalse(Files.exists(Path.of(Files.readString(folder.resolve("home")).strip())));
      assertTrue(bystander.isAlive());
    } finally {
      bystander.destroy();
    }
  }

  @Test
  void anArticleFindsNothingOfTheOneBefore() {
    Needs.programs("setsid");
    String first =
        """
        ~$ export LEFT=1; pwd > %1$s/home; mkdir -p locked/in; chmod 500 locked
        ~$ talk='echo $$ > %1$s/id; while :; do echo late; sleep 0.01; done'
        ~$ (ulimit -Sx unlimited; setsid sh -c "$talk" &)  # ignore
        ~$ test -s %1$s/id  # retry: 30, ignore
        """;
    String second =
        """
        ~$ sleep 0.1; echo "[$LEFT]" $(ls -A) $(ls -d $(cat %1$s/home) 2>/dev/null)
        []
        ~$ %2$s  # can_abort
        """;
    String page =
        block(first.formatted(folder))
            + ".. article:: next\n\n"
            + block(second.formatted(folder, Processes.stateIfAlive(folder.resolve("id"))));
    assertStatuses(
        "passed passed unchecked unchecked passed passed",
        wordish().withJobs(1).checkText("a.rst", page));
  }

  @Test
  void aDaemonIsFoundAfterManyOtherProcesses() {
    Needs.programs("setsid");
    String session = "~$ (setsid sleep 60 & echo $! > %s/id)\n~$ for _ in {1..1100}; do (:); done";
    assertStatuses("passed passed", check(block(session.formatted(folder))));
    Processes.assertEnded(folder.resolve("id"));
  }

  @Test
  void aDaemonIsFoundWhileItForksAndLeaves() {
    Needs.programs("setsid", "flock");
    String session =
        """
        ~$ exec 7> %s/held; flock 7
        ~$ hop() { if (($1)); then hop $(($1 - 1)) & else exec sleep 60; fi; }
        ~$ (hop 100 &)
        """;
    assertStatuses("passed passed passed", check(block(session.formatted(folder))));
    assertEquals("free", Bash.run(folder, "flock -w 10 held echo free"));
  }
}
