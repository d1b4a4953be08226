package org.wordish.docs.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.verify.compare.Screen;

/**
 * An interactive bash with its line editor, on a pseudo-terminal. None of the product drives it.
 */
final class ReadersTerminal implements AutoCloseable {
  /** The number of the next command, and the folder. */
  private static final Pattern PROMPT = Pattern.compile("\\[(\\d+) (/.*)] $");

  private static final String BRACKETS_ON = "\033[?2004h";
  private static final String BRACKETS_OFF = "\033[?2004l";

  private final Process process;
  private final Path home;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private int pastedAt;

  ReadersTerminal(Path home) throws IOException {
    this.home = home.toRealPath();
    ProcessBuilder builder =
        new ProcessBuilder(
            "env",
            "--default-signal",
            "script",
            "-qec",
            "stty rows 50 cols 80; PS1='[\\# $PWD] ' exec bash --norc -i",
            "/dev/null");
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME",
                this.home.toString(),
                "TERM",
                "xterm",
                "LC_ALL",
                "C.UTF-8",
                "GIT_CONFIG_NOSYSTEM",
                "1"));
    process = builder.directory(home.toFile()).redirectErrorStream(true).start();
    await("its first prompt", () -> nextNumber() == 1);
  }

  /**
   * Pastes, and presses Enter. A terminal that has brackets sends them if the program has asked.
   */
  void paste(String text, boolean hasBrackets) throws IOException {
    String all = printed.toString(UTF_8);
    pastedAt = all.length();
    boolean bracketed = hasBrackets && all.lastIndexOf(BRACKETS_ON) > all.lastIndexOf(BRACKETS_OFF);
    String keys = text.replace('\n', '\r');
    press((bracketed ? "\033[200~" + keys + "\033[201~" : keys) + "\r");
  }

  void press(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** What has been shown since the latest paste, with the home folder as the pages name it. */
  String screen() {
    return sincePaste().replace(home.toString(), "/home/user");
  }

  private String sincePaste() {
    return Screen.ofTerminal(printed.toString(UTF_8).substring(pastedAt));
  }

  /** The number that bash will give the next command; 0 unless it shows its prompt. */
  int nextNumber() {
    Matcher prompt = PROMPT.matcher(sincePaste());
    return prompt.find() ? Integer.parseInt(prompt.group(1)) : 0;
  }

  Path folder() {
    return Path.of(PROMPT.matcher(sincePaste()).results().findFirst().orElseThrow().group(2));
  }

  void await(String what, BooleanSupplier condition) throws IOException {
    InputStream in = process.getInputStream();
    long deadline = System.nanoTime() + 60_000_000_000L;
    while (!condition.getAsBoolean()) {
      assertTrue(
          System.nanoTime() < deadline, () -> "waited in vain for " + what + " in:\n" + screen());
      LockSupport.parkNanos(5_000_000);
      printed.write(in.readNBytes(in.available()));
    }
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
