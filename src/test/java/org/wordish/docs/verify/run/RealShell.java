package org.wordish.docs.verify.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A reader's shell: interactive, on a pseudo-terminal, and driven by none of the product's code.
 */
final class RealShell implements AutoCloseable {
  /** What a command left on the screen, and its exit status. */
  record Seen(String command, List<String> lines, int status) {}

  // Both prompts end in a sign that no command prints. The first holds the status.
  private static final char STATUS_START = '\001';
  private static final char PROMPT_END = '\002';

  private final String home;
  private final Process process;

  RealShell(String dialect, Path folder) throws IOException {
    home = folder.toRealPath().toString();
    String start =
        (dialect.equals("bash")
                ? "stty -echo cols 80 rows 24; PS1='%s$?%s' PS2='%2$s' exec bash --norc --noediting -i"
                : "stty -echo cols 80 rows 24; PS1='%s%%?%s' PS2='%2$s' exec zsh -f +Z +o promptcr +o promptsp -i")
            .formatted(STATUS_START, PROMPT_END);
    ProcessBuilder builder =
        new ProcessBuilder("script", "-qc", start, "/dev/null").directory(folder.toFile());
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder
        .environment()
        .putAll(Map.of("HOME", home, "TERM", "dumb", "LANG", "C.UTF-8", "HISTFILE", ""));
    process = builder.redirectErrorStream(true).start();
    upToPrompt();
  }

  Seen type(String command) throws IOException {
    StringBuilder screen = new StringBuilder();
    for (String line : command.split("\n", -1)) {
      process.getOutputStream().write((line + "\r").getBytes(UTF_8));
      process.getOutputStream().flush();
      screen.append(upToPrompt());
    }
    int prompt = screen.lastIndexOf(String.valueOf(STATUS_START));
    String shown =
        screen
            .substring(0, prompt)
            .replace("\r\n", "\n")
            .replaceAll("\033\\[\\d*m|[^\n]*\r", "")
            .replace(home, "/home/user");
    return new Seen(
        command, shown.lines().toList(), Integer.parseInt(screen.substring(prompt + 1)));
  }

  private String upToPrompt() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    InputStream in = process.getInputStream();
    for (int next = in.read(); next != PROMPT_END; next = in.read()) {
      if (next < 0) {
        throw new EOFException("the shell ended after " + bytes.toString(UTF_8));
      }
      bytes.write(next);
    }
    return bytes.toString(UTF_8);
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
