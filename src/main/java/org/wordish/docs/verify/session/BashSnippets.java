package org.wordish.docs.verify.session;

import java.util.List;
import java.util.stream.Collectors;
import org.wordish.docs.base.files.BundledText;
import org.wordish.docs.verify.bash.Quoting;

/** The texts that are typed into the article's bash. Its functions are in article.bash. */
final class BashSnippets {
  private static final String END_CALL = "_wordish_end \"$?\" \"$_\" \"${PIPESTATUS[@]}\"";

  /**
   * What a trace or a trap prints of the call is hidden. It gets the real streams as 249 and 254.
   */
  private static final String END = "{ " + END_CALL + "; } 249>&1 254>&2 &>/dev/null";

  /** Ends a command whose own line bash has dropped. After any other it does nothing. */
  static final String END_AGAIN = END + "\n";

  /** Takes the place of {@code exec bash}. The new bash must get the pipe of commands. */
  static final String RESTART =
      ("{ _wordish_end " + ShellState.RESTARTING + " '' 0; ")
          + "HISTFILE= PS1= PS2= PROMPT_COMMAND= \\builtin exec -a bash \"$BASH\" --norc --noprofile --noediting"
          + " +o history +H -i <&250 >/dev/null; } 2>/dev/null";

  /** Runs the article's own prompt hooks, each with the status of the command before. */
  static final String PROMPT_HOOKS =
      "{ _wordish_status=$?; } &>/dev/null; for _wordish_hook in \"${PROMPT_COMMAND[@]}\"; do "
          + "{ _wordish_return \"$_wordish_status\" && :; } &>/dev/null; \\builtin eval \"$_wordish_hook\"; done";

  /** Reads what waits at the terminal. One that has been hung up never runs dry. */
  static final String DROP_KEYS =
      "for _ in {1..20}; do \\builtin read -t 0 || \\builtin break; \\builtin read -r -t 0.1 _; done <&253";

  private static final String FUNCTIONS = script("article.bash");

  private BashSnippets() {}

  /** A bundled script without comments and indentation, which would only take time to read. */
  static String script(String name) {
    StringBuilder script = new StringBuilder();
    for (String line : BundledText.of(BashSnippets.class, name).split("\n")) {
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        script.append(line.strip()).append('\n');
      }
    }
    return script.toString();
  }

  /** What a new bash is given first. The outer bash adds the line that makes it answer. */
  static String setup(String token, boolean mergesStreams) {
    return FUNCTIONS.replace("@TOKEN@", token)
        + "\\exec >&251 2>&"
        + (mergesStreams ? "251" : "252")
        + "; ";
  }

  static String question(int number, String script) {
    return "{ _wordish_ask " + number + " " + Quoting.word(script) + "; } >/dev/null 2>&1\n";
  }

  /**
   * A question that fails if bash cannot parse the command. It leaves before any of it runs.
   *
   * @param suspect whether to try it in brackets too, since a stray brace would fit our own
   */
  static String syntaxCheck(String command, boolean suspect) {
    String again = suspect ? " && ( " + command + "\n)" : "";
    return "\\builtin eval " + Quoting.word("\\builtin exit 0; { " + command + "\n}" + again);
  }

  /**
   * What gives the shell back the state in which the last command of the page left it.
   *
   * @param lastArgument the variable that holds its {@code $_}
   * @param watched the argument of {@code _wordish_watch}
   * @param ordinary see {@link ShellPrecautions#isOrdinary}
   */
  static String begin(
      int number, int status, String lastArgument, String watched, boolean ordinary) {
    String call =
        "_wordish_begin "
            + number
            + " "
            + status
            + " "
            + Quoting.word(watched)
            + " \"$"
            + lastArgument
            + "\"";
    // Before "&&" a status other than 0 neither ends a shell that has "set -e" nor sets off a trap.
    call += status == 0 ? "; " : " && :; ";
    return ordinary ? call : "{ " + call + "} &>/dev/null; ";
  }

  /** A pipeline that sets PIPESTATUS. */
  static String pipelineOf(List<Integer> statuses, int status) {
    String parts =
        statuses.stream().map(part -> "_wordish_return " + part).collect(Collectors.joining(" | "));
    return "{ " + parts + (status == 0 ? "" : " && :") + "; } &>/dev/null; ";
  }

  /** A command that bash can parse, with what ends it. */
  static String group(String command, String redirections, boolean ordinary) {
    String end = (ordinary ? END_CALL : END) + "\n";
    return "{ " + command + "\n} " + redirections + "; " + end + end;
  }

  /** Has bash say what is wrong with a command. A subshell keeps its parser out of harm's way. */
  static String faulty(String command) {
    return "( \\builtin eval " + Quoting.word(command) + " )";
  }
}
