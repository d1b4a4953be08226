package org.wordish.docs.verify.session;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Secrets;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.session.Typist.Goal;
import org.wordish.docs.verify.transcript.Prompts;

/** The last that a command has printed on the terminal, and what it may be asking for. */
final class ScreenTail {
  private static final int QUOTED_LINES = 3;
  private static final int QUOTED_LENGTH = 200;

  private final String raw;
  private final String shown;

  ScreenTail(String raw) {
    this.raw = raw;
    shown = Screen.ofTerminal(raw);
  }

  String lastLine() {
    return shown.substring(shown.lastIndexOf('\n') + 1);
  }

  /** The longest of these that the output ends in, white space aside; or null. */
  @Nullable String questionAmong(Set<String> questions) {
    String found = null;
    String text = questions.isEmpty() ? "" : withoutSpace(shown);
    for (String question : questions) {
      if (text.endsWith(withoutSpace(question))
          && (found == null || question.length() > found.length())) {
        found = question;
      }
    }
    return found;
  }

  private static String withoutSpace(String text) {
    return Screen.of(Words.collapse(text).replace(" ", ""));
  }

  /** The prompt that the cursor stands after, or null. */
  @Nullable String prompt(Goal goal, Prompts prompts) {
    String line = lastLine();
    String bare = line.stripTrailing();
    if (bare.isEmpty() || goal == Goal.END) {
      return null;
    } else if (goal == Goal.SHELL_PROMPT) {
      return "$#%>❯".indexOf(bare.charAt(bare.length() - 1)) >= 0 ? line : null;
    } else if (goal == Goal.ANY_QUESTION && bare.endsWith("?")) {
      return line;
    } else if (prompts.lengthIn(line) >= bare.length()) {
      return goal != Goal.FIRST_PROMPT || prompts.startReplLine(line) ? line : null;
    }
    // Output that has no line end leaves the next prompt on its own line.
    return prompts.written().stream()
        .filter(prompt -> line.endsWith(prompt) && prompts.startReplLine(prompt))
        .max(Comparator.comparingInt(String::length))
        .orElse(null);
  }

  /** Whether a program has switched to the full screen, or has said that it would like to. */
  boolean isFullScreen() {
    int on =
        Stream.of("?1049h", "?1047h", "?47h")
            .mapToInt(code -> raw.lastIndexOf("\033[" + code))
            .max()
            .orElse(-1);
    int off =
        Stream.of("?1049l", "?1047l", "?47l")
            .mapToInt(code -> raw.lastIndexOf("\033[" + code))
            .max()
            .orElse(-1);
    return on > off
        || raw.contains("terminal is not fully functional")
        || raw.matches("(?s).*\033\\[2\\d;\\d+H.*")
        || shown.contains("--More--");
  }

  /**
   * For the report of a command that was stopped.
   *
   * @param waiting whether it is known to wait for keys
   */
  String describe(boolean waiting) {
    List<String> lines =
        Secrets.OF_CALLER
            .mask(shown)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    String last =
        String.join(" ⏎ ", lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size()));
    String quoted =
        last.isEmpty()
            ? "the screen is empty"
            : "the screen ends in \""
                + (last.length() > QUOTED_LENGTH
                    ? "…" + last.substring(last.length() - QUOTED_LENGTH)
                    : last)
                + "\"";
    if (isFullScreen()) {
      return "it has switched to the full screen, as a pager or an editor does, and waits for keys";
    }
    return waiting ? "it waits for input, and no answer or REPL prompt fits; " + quoted : quoted;
  }
}
