package org.wordish.docs.verify.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Bash;
import org.wordish.docs.Needs;
import org.wordish.docs.Pages;
import org.wordish.docs.Programs;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/** The fallbacks for systems that lack what Linux has, as macOS does. */
class OtherSystemsTest {
  /** It reads the /proc that the article cannot see, and shows no environment. */
  private static final String PS =
      """
      #!/usr/bin/env bash
      cat "%s"/proc/[0-9]*/stat 2>/dev/null | sed 's/ (.*) / /' |
        awk -v form="$1" '$2 != "Z" { if (form == "-A") print $1, $3, $4, $21; else print $1, "hidden" }'
      """;

  @TempDir Path folder;

  @Test
  void withNoProcJobsEndWithTheirArticleAndNoOtherProcessDoes() throws IOException {
    Needs.programs("bwrap");
    Pages.write(folder, "bin/ps", PS.formatted(folder)).toFile().setExecutable(true);
    Files.createDirectory(folder.resolve("proc"));
    String shell =
        "PATH=%1$s/bin:$PATH bwrap --dev-bind / / --bind /proc %1$s/proc --tmpfs /proc --symlink %1$s/proc/self /proc/self bash";
    String session =
        """
        ~$ test ! -e /proc/$$; sh -c 'sleep 60 & echo $! > %1$s/job; wait' &
        ~$ sh -c 'trap "echo stopping" INT; echo up; sleep 60'  # background
        up
        ^Cstopping
        ~$ echo up; sleep 60
        up
        ^C
        ~$ test -s %1$s/job; sleep 60  # timeout: 0.3
        ~$ exit  # cleanup
        """;
    Process bystander = new ProcessBuilder("sleep", "60").start();
    try {
      Report report =
          Wordish.create()
              .with("wordish_shell", shell.formatted(folder))
              .checkText("a.rst", block(session.formatted(folder)));
      assertStatuses("passed passed passed aborted aborted", report);
      assertEquals(
          "", Bash.run(folder, "grep -s '^State:.[^Z]' /proc/$(cat job)/status || test -s job"));
      assertTrue(bystander.isAlive());
    } finally {
      bystander.destroy();
    }
  }

  @Test
  void withNoSetsidAndNoGnuEnvPerlGivesAnArticleItsSessionAndItsSignals() {
    Needs.programs("perl");
    String session =
        """
        ~$ test "$(cut -d' ' -f6 /proc/$$/stat)" != "$CALLERS_SESSION"
        ~$ sh -c 'trap "echo int" INT; trap "echo quit" QUIT; kill -INT $$; kill -QUIT $$'
        int
        quit
        """;
    Pages.write(folder, "a.rst", block(session));
    String script =
        """
        mkdir bin; cp $(type -P bash sh perl cut mkdir rm sleep wordish-docs) bin
        export CALLERS_SESSION=$(cut -d' ' -f6 /proc/$$/stat)
        (trap '' INT; PATH=$HERE/bin wordish-docs check a.rst)
        """;
    assumeTrue(Files.exists(Path.of("/proc/self/stat")));
    assertEquals("2 passed", Programs.run(folder, script));
  }

  @Test
  void withNoCLocaleForUtf8TheAmericanOneIsTaken() {
    Needs.programs("bwrap");
    assumeTrue(Files.isDirectory(Path.of("/usr/lib/locale/C.utf8")));
    String shell =
        "LC_ALL=C bwrap --dev-bind / / --tmpfs /usr/lib/locale --ro-bind /usr/lib/locale/C.utf8 /usr/lib/locale/en_US.utf8 bash";
    assertStatuses(
        "passed",
        Wordish.create()
            .with("wordish_shell", shell)
            .checkText("a.rst", block("~$ a=ü; echo ${#a} $LC_ALL\n1 en_US.UTF-8")));
  }
}
