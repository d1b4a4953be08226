package org.wordish.docs.verify.dialect;

import java.util.List;
import java.util.StringJoiner;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.bash.ScannedCommand;

/** Drives bash, with article.bash. */
public final class BashDriver implements Driver {
  static final Driver INSTANCE = new BashDriver();

  private static final String END_CALL = "_wordish_end \"$?\" \"$_\" \"${PIPESTATUS[@]}\"";

  /**
   * What a trace or a trap prints of the call is hidden. It gets the real streams as 249 and 254.
   */
  private static final String END = "{ " + END_CALL + "; } 249>&1 254>&2 &>/dev/null";

  /**
   * Runs the article's prompt hooks, each with the status of the command before. Only article.bash
   * asks for this; zsh has run its own by the time of the marker.
   */
  public static final String PROMPT_HOOKS =
      "{ _wordish_status=$?; } &>/dev/null; for _wordish_hook in \"${PROMPT_COMMAND[@]}\"; do "
          + "{ _wordish_return \"$_wordish_status\" && :; } &>/dev/null; \\builtin eval \"$_wordish_hook\"; done";

  private final String functions = BundledScript.of(Driver.class, "article.bash");

  private BashDriver() {}

  @Override
  public String arguments() {
    return "--norc --noprofile --noediting +o history +H -i";
  }

  @Override
  public String functions() {
    return functions;
  }

  @Override
  public String typed(Turn turn) {
    Resumed resumed = turn.resumed();
    String begin =
        ("_wordish_begin " + turn.number() + " " + resumed.status() + " ")
            + (Quoting.word(turn.watched()) + " \"$" + resumed.lastArgument() + "\"")
            + resumed.afterCall();
    String end = (turn.ordinary() ? END_CALL : END) + "\n";
    String redirections =
        turn.input()
            + switch (turn.stderr()) {
              case AS_USUAL -> "";
              case APART -> " 2>&252";
              case MERGED -> " 2>&1";
            };
    // A signal that comes with the first character makes bash drop that one.
    return " "
        + (turn.ordinary() ? begin : hidden(begin))
        + (resumed.pipeline().isEmpty() ? "" : hidden(resumed.pipelineCall()))
        + ("{ " + turn.text() + "\n} " + redirections + "; " + end + end);
  }

  private static String hidden(String commands) {
    return "{ " + commands + "} &>/dev/null; ";
  }

  @Override
  public String endAgain() {
    return END + "\n";
  }

  @Override
  public String asInAScript(String command) {
    return command;
  }

  /** A stray brace would fit our own, so a command that seems faulty is tried in brackets too. */
  @Override
  public String syntaxCheck(String command, ScannedCommand scanned) {
    String again = scanned.has(ScannedCommand.Trait.FAULTY) ? " && ( " + command + "\n)" : "";
    return "\\builtin eval " + Quoting.word("\\builtin exit 0; { " + command + "\n}" + again);
  }

  @Override
  public String faulty(String command, ScannedCommand scanned) {
    return "( \\builtin eval " + Quoting.word(command) + " )";
  }

  @Override
  public String asOfTyped(String messages) {
    return messages
        .replaceAll("(?m)^bash: eval: line \\d+: `.*'\n", "")
        .replaceAll("(?m)^bash: eval: line \\d+: ", "bash: ");
  }

  @Override
  public String restart() {
    return ("{ _wordish_end " + RESTARTING + " '' 0; ")
        + "HISTFILE= PS1= PS2= PROMPT_COMMAND= \\builtin exec -a bash \"$BASH\" "
        + (arguments() + " <&250 >/dev/null; } 2>/dev/null");
  }

  @Override
  public String startUp(boolean login) {
    StringJoiner choice = new StringJoiner("; el", "", "; fi");
    for (String file :
        login ? List.of("bash_profile", "bash_login", "profile") : List.of("bashrc")) {
      choice.add("if [[ -r ~/." + file + " ]]; then \\builtin . ~/." + file + " || :");
    }
    return choice.toString();
  }

  @Override
  public String dropKeys() {
    return "for _ in {1..20}; do \\builtin read -t 0 || \\builtin break; \\builtin read -r -t 0.1 _; done <&253";
  }
}
