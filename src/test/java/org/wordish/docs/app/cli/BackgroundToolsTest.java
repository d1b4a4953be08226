package org.wordish.docs.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Manuals.fence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Needs;
import org.wordish.docs.Pages;
import org.wordish.docs.Programs;

/** What the command line's tools make of background commands and of Ctrl-C. */
class BackgroundToolsTest {
  @TempDir Path folder;

  @Test
  void updateKeepsTheLengthOfABackgroundOutputAndTheControlC() throws IOException {
    String page =
        """
        ~$ seq 5; sleep 60  # background
        1
        %s
        ~$ sh -c 'trap "echo stopped >&2; exit" INT; echo up; while :; do sleep 0.1; done'
        up
        ^C%s""";
    Path file = Pages.write(folder, "a.md", fence("sh", page.formatted("old", "old")));
    assertEquals(
        "2 passed", Programs.run(folder, "wordish-docs update -q a.md; wordish-docs check a.md"));
    assertEquals(fence("sh", page.formatted("2", "stopped")), Files.readString(file));
  }

  @Test
  void stepShowsItsStartAndGivesItsVerdictAtTheEnd() {
    Pages.write(
        folder,
        "a.md",
        fence("sh", "~$ echo u''p; sleep 60  # background\nup\n~$ echo n''ext\nnext"));
    assertEquals(
        "up\nsecond terminal\nnext\npassed (background\n2 passed",
        Programs.run(
            folder,
            "printf '\\n\\n' | wordish-docs step a.md | grep -oE 'up|next|second terminal|passed .background|2 passed'"));
  }

  @Test
  void aFloodInTheSandboxFitsIntoASmallHeap() {
    Needs.programs("bwrap");
    String flood =
        "~$ yes | head -c 9000000 | tee /dev/stderr; touch done; yes  # background\ny\n~$ test -e done  # retry: 100";
    Pages.write(folder, "a.md", fence("sh", flood));
    assertEquals(
        "2 passed",
        Programs.run(folder, "WORDISH_JAVA_OPTS=-Xmx256m wordish-docs check --sandbox a.md"));
  }
}
