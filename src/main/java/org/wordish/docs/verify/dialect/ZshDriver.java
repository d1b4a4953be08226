package org.wordish.docs.verify.dialect;

import org.wordish.docs.verify.bash.Grammar;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.bash.ScannedCommand;

/**
 * Drives zsh, with article.zsh. Commands are typed as they are: in an {@code eval}, zsh would take
 * {@code #} for a comment, and word its messages otherwise, and in braces its jobs would be
 * numbered from 2.
 */
final class ZshDriver implements Driver {
  static final Driver INSTANCE = new ZshDriver();

  private static final String END_CALL = "_wordish_end \"$?\" \"$_\" \"${pipestatus[@]}\"";

  /** No function can turn the trace off, since zsh restores that option when one returns. */
  private static final String END = "{ " + END_CALL + "; \\builtin set +x; } 2>/dev/null";

  private static final String TURNS_THE_TRACE_ON =
      "(?s).*(\\bset\\s[^\\n;]*-\\w*x|(?i:x_?trace)).*";

  private final String functions = BundledScript.of(Driver.class, "article.zsh");

  @Override
  public String arguments() {
    return "-f +Z +o promptcr +o promptsp -i";
  }

  @Override
  public String functions() {
    return functions;
  }

  /**
   * Zsh runs what is scheduled before its next prompt, even after an error or Ctrl-C. That ends the
   * command, and gives the shell its input back. A brace empties {@code $_}, so only a trace gets
   * one.
   */
  @Override
  public String typed(Turn turn) {
    Resumed resumed = turn.resumed();
    boolean traces =
        resumed.traces() || (!turn.ordinary() && turn.text().matches(TURNS_THE_TRACE_ON));
    String redirections =
        turn.input()
            + switch (turn.stderr()) {
              case AS_USUAL -> "";
              case APART -> " 2>&252";
              case MERGED -> " {_wordish_err}>&2 2>&1";
            };
    String back =
        switch (turn.stderr()) {
          case AS_USUAL -> "";
          case APART -> " 2>&251";
          case MERGED -> " 2>&$_wordish_err {_wordish_err}>&-";
        };
    String end = (traces ? END : END_CALL) + "; exec <&250" + back;
    String begin =
        ("\\builtin sched +0 " + Quoting.word(end) + "; exec " + redirections + "; ")
            + ("_wordish_begin "
                + resumed.status()
                + (turn.ordinary() ? " '' " : " 1 ")
                + Quoting.word(turn.watched()))
            + (" \"$" + resumed.lastArgument() + "\"" + resumed.afterCall())
            + (resumed.pipeline().isEmpty() ? "" : resumed.pipelineCall());
    if (resumed.traces()) {
      begin +=
          "{ \\builtin set -x; _wordish_return "
              + resumed.status()
              + resumed.afterCall()
              + "} 2>/dev/null; ";
    }
    // After a signal zsh drops the next line that it reads. A command that is lost must not pass.
    String open = "_wordish_open=" + turn.number() + "; ";
    return (open + "_wordish_return 130 && :\n" + open + begin)
        + (turn.isOneCommand() ? turn.text() : "{ " + turn.text() + "\n}")
        + ("\n" + (turn.ordinary() ? END_CALL + "\n" : endAgain()));
  }

  @Override
  public String endAgain() {
    return END + "\n";
  }

  @Override
  public String asInAScript(String command) {
    return "\\builtin eval " + Quoting.word(command);
  }

  @Override
  public String syntaxCheck(String command, ScannedCommand scanned) {
    String again = scanned.has(ScannedCommand.Trait.FAULTY) ? " && ( " + command + "\n)" : "";
    return parsing("\\builtin exit 0; { " + command + "\n}" + again, scanned);
  }

  @Override
  public String faulty(String command, ScannedCommand scanned) {
    return "( " + parsing(command, scanned) + " )";
  }

  /** The third of the histchars starts a comment. */
  private String parsing(String text, ScannedCommand scanned) {
    return "\\builtin unsetopt evallineno; "
        + (scanned.grammar() == Grammar.ZSH_WITHOUT_COMMENTS ? "histchars=$'!^\\1'; " : "")
        + asInAScript(text);
  }

  @Override
  public String asOfTyped(String messages) {
    return messages;
  }

  @Override
  public String restart() {
    return ("{ _wordish_end " + RESTARTING + " '' 0; \\builtin export PS1= PS2=; ")
        + ("\\builtin exec -a zsh \"$_wordish_program\" "
            + arguments()
            + " <&250 >/dev/null; } 2>/dev/null");
  }

  @Override
  public String startUp(boolean login) {
    return "for _wordish in "
        + (login ? "zshenv zprofile zshrc zlogin" : "zshenv zshrc")
        + "; do [[ ! -r ${ZDOTDIR:-~}/.$_wordish ]] || \\builtin . ${ZDOTDIR:-~}/.$_wordish || :; done";
  }

  @Override
  public String dropKeys() {
    return "repeat 20 { \\builtin read -r -t 0 _wordish <&253 || \\builtin break; }";
  }
}
