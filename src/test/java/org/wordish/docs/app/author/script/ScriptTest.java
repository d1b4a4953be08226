package org.wordish.docs.app.author.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Pages.block;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Bash;
import org.wordish.docs.Pages;
import org.wordish.docs.Runs;
import org.wordish.docs.base.diagnostics.Diagnostics;

class ScriptTest {
  @TempDir Path folder;

  /** What the page's script prints, and then its exit status. It is piped in, as users do. */
  private String run(String page) {
    Pages.write(folder, "a.sh", Script.of(Runs.articles("a.rst", page), null, new Diagnostics()));
    return Bash.run(folder, "cat a.sh | bash 2>/dev/null && echo 0 || echo $?").replace('\n', ' ');
  }

  @Test
  void itBehavesAsTheArticlesShell() {
    String session =
        "~$ alias hi='echo hi'; set -e\n~$ hi\n~$ cat\n~$ false && :  # returncode: 1\n~$ echo $?; set +e\n~$ echo ;; # can_abort\n~$ echo no  # skip\n~$ echo end";
    assertEquals("hi 1 end 0", run(block(session)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "exit 0", "true  # returncode: 2"})
  void itStopsAndRunsTheCleanupThatIsLeft(String stop) {
    String page =
        block("~$ echo hidden", ":hidden:", ":cleanup:")
            + block(
                "~$ x=late; echo early  # cleanup\n~$ "
                    + stop
                    + "\n~$ echo no\n~$ echo $x  # cleanup");
    assertEquals(
        "early late hidden apart 1", run(page + ".. article:: b\n\n" + block("~$ echo apart$x")));
  }

  @Test
  void itCapturesRetriesRequiresAndWritesFiles() {
    String page =
        block("~$ echo noise; echo \"[id $((6 * 7))].\"\n...\n[id 777].", ":capture: 777")
            + ".. code:: text\n   :file: d/f\n\n   $x 777\n\n"
            + block("~$ cat d/f\n~$ echo try $((++n))  # retry: 30\ntry 3")
            + block("~$ echo no", ":requires: no-such-program");
    assertEquals("noise [id 42]. $x 42 try 3 0", run(page));
  }

  @Test
  void itsOwnLinesChangeNoVariable() {
    String session =
        "~$ job=J step=S status=T end=E; : last\n~$ echo $_ $end\n~$ echo $end  # retry: 1\nE\n~$ false\n~$ echo $job $step $status  # cleanup";
    assertEquals("last E E J S T 1", run(block(session)));
  }

  @Test
  void anArticleThatEndsEarlyFails() {
    assertEquals("1", run(block("~$ exec true\n~$ echo no")));
    assertEquals("1", run(block("~$ trap : EXIT\n~$ exit 0\n~$ echo no")));
    assertEquals("on 0", run(block("~$ HOME=$PWD\n~$ exec bash\n~$ echo on")));
  }

  @Test
  void itLeavesBackgroundCommandsRunningAndPressesControlC() {
    String session =
        """
        ~$ sh -c 'trap "echo stopped; exit" INT; sleep 0.2; echo port $((6 * 7)); while :; do sleep 0.1; done'  # background, capture: 777
        port 777
        ~$ wait; echo 777; sleep 60
        777
        ^C
        ~$ echo on
        """;
    assertEquals("port 42 42 on stopped 0", run(block(session)));
    assertEquals("1", run(block("~$ exit 3  # background\nup\n~$ echo no")));
  }
}
