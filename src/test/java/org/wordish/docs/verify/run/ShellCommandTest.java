package org.wordish.docs.verify.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Bash;
import org.wordish.docs.Needs;
import org.wordish.docs.Pages;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/** Articles whose bash is reached through the user's own command. */
class ShellCommandTest extends EverySessionFixture {
  @Test
  void anotherShellGetsItsFilesThroughItsInput() throws IOException {
    Files.write(folder.resolve("bytes"), new byte[] {0, '%', '\\', '\'', -1, '\n'});
    Path page =
        Pages.write(
            folder,
            "a.rst",
            ".. article::\n   :files: bytes\n\n"
                + block("~$ od -An -tx1 bytes; echo $A\n00 25 5c 27 ff 0a\n/home/user/$(x)"));
    Wordish apart =
        wordish()
            .with("wordish_shell", "env -i PATH=\"$PATH\" bash")
            .with("wordish_env.A", "$HOME/$(x)");
    assertStatuses("passed", apart.check(page));
  }

  @Test
  void aShellThatGivesNoBashIsAnError() {
    Report report =
        wordish().with("wordish_shell", "echo sorry >&2").checkText("a.rst", block("~$ true"));
    assertStatuses("untested", report);
    assertHolds("sorry", report.errors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bash 2>&1", "script -qc 'bash --norc' /dev/null"})
  void aShellThatMixesItsStreamsIsAnError(String shell) {
    Needs.programs("script");
    Report report = wordish().with("wordish_shell", shell).checkText("a.rst", block("~$ true"));
    assertHolds("must stay apart", report.errors());
  }

  @Test
  void aShellThatIsGivenUpLeavesNoProcess() {
    Needs.programs("flock");
    String shell = "flock " + folder + "/held sh -c 'bash 2>&1; sleep 60'";
    Report report = wordish().with("wordish_shell", shell).checkText("a.rst", block("~$ true"));
    assertHolds("must stay apart", report.errors());
    assertEquals("free", Bash.run(folder, "flock -w 10 held echo free"));
  }
}
