package org.wordish.docs.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.block;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Needs;
import org.wordish.docs.Pages;
import org.wordish.docs.Programs;

/** Talks to the program through a real pseudo-terminal, which script(1) makes. */
@org.junit.jupiter.api.Timeout(
    value = 120,
    threadMode = org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD)
class StepTest {
  @TempDir Path folder;
  private Process terminal;

  @BeforeAll
  static void needsATerminal() {
    Needs.programs("script");
  }

  private void start(String arguments, String page) throws IOException {
    Pages.write(folder, "a.rst", page + block("~$ touch " + folder + "/cleaned", ":cleanup:"));
    String command =
        "WORDISH_JAVA_OPTS=-Dwordish.terminals=12 TERM=xterm NO_COLOR=1 exec env --default-signal '"
            + Programs.bin()
            + "/wordish-docs' "
            + arguments
            + " a.rst";
    terminal =
        new ProcessBuilder("script", "-qec", command, "/dev/null")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
  }

  @org.junit.jupiter.api.AfterEach
  void stop() {
    terminal.destroy();
  }

  /** Reads the screen up to a text, types the keys, and returns what it read. */
  private String answer(String awaited, String keys) throws IOException {
    StringBuilder screen = new StringBuilder();
    while (screen.indexOf(awaited) < 0) {
      int c = terminal.getInputStream().read();
      assertNotEquals(-1, c, screen::toString);
      screen.append((char) c);
    }
    terminal.getOutputStream().write(keys.getBytes(UTF_8));
    terminal.getOutputStream().flush();
    return screen.toString();
  }

  private void assertEndsClean(int status) throws InterruptedException {
    assertEquals(status, terminal.waitFor());
    assertTrue(Files.exists(folder.resolve("cleaned")));
  }

  @Test
  void aReaderRunsSkipsTypesAndQuits() throws Exception {
    start(
        "step",
        "First *read* this.\n\n" + block("~$ x=6\n~$ x=1\n~$ echo $((x * y))\n42\n~$ false"));
    assertHolds("First read this.", answer("[q]uit: ", "\n"));
    answer("[q]uit: ", "s\n");
    answer("[q]uit: ", "t\n");
    answer("shell$ ", "y=7\n");
    answer("shell$ ", "\n");
    answer("[q]uit: ", "r\n");
    assertHolds("42\r\npassed", answer("[q]uit: ", "q\n"));
    answer("3 passed, 2 untested", "");
    assertEndsClean(0);
  }

  @Test
  void outputComesAsItIsPrintedAndCtrlCCleansUp() throws Exception {
    start("step", block("~$ echo $((6 * 7)); sleep 600"));
    answer("[q]uit: ", "\n");
    answer("42", "\003");
    assertEndsClean(130);
  }

  @Test
  void ctrlCAtThePromptCleansUp() throws Exception {
    start("step", block("~$ true"));
    answer("[q]uit: ", "\003");
    assertEndsClean(130);
  }

  @Test
  void aFailureOpensThePromptAndStaysAFailure() throws Exception {
    start("check --step-on-failure", block("~$ x=old\n~$ echo $x\nnew"));
    assertHolds("a.rst:4: failed", answer("[q]uit: ", "!x=new\n"));
    answer("[q]uit: ", "r\n");
    assertHolds("new\r\npassed", answer("[q]uit: ", "c\n"));
    answer("2 passed, 1 failed", "");
    assertEndsClean(1);
  }

  @Test
  void aTerminalGetsAProgressLine() throws Exception {
    start("check", block("~$ sleep 0.5"));
    answer("running 1/2", "");
    assertFalse(answer("2 passed", "").contains("\033[3"), "NO_COLOR is set");
    assertEndsClean(0);
  }
}
