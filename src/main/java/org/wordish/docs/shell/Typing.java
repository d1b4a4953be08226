package org.wordish.docs.shell;

/** The texts that are typed into the article's bash. */
final class Typing {
  /**
   * Runs before each prompt, where bash keeps {@code $?} for us. It prints the marker, and then
   * answers questions in subshells until it reads an empty one. An article may have redefined
   * anything, so this calls only builtins. Under {@code set -u}, bash 4.4 refuses even <code>
   * ${!:-0}</code>.
   */
  private static final String HOOK =
      """
      { _wordish="$? $-"; \\builtin set +u; \
      \\builtin printf '\\036%s%s\\0' TOKEN "p ${_wordish% *} ${!:-0} $$ $PWD" >&251; \
      [[ $_wordish != *u* ]] || \\builtin set -u; \
      \\builtin printf '\\036%sp\\0' TOKEN >&252; \
      while IFS= TMOUT= \\builtin read -r -d '' _wordish && [[ $_wordish ]]; do \
      _wordish=$(\\builtin eval "$_wordish" </dev/null 2>&1) && _wordish="0 $_wordish" || _wordish="$? $_wordish"; \
      _wordish=${_wordish::900}; \
      \\builtin printf '\\036%s%s\\0' TOKEN "a ${_wordish//$'\\n'/ }" >&251; \
      \\builtin printf '\\036%sa\\0' TOKEN >&252; \
      done; \\builtin unset _wordish; PS0= PS1= PS2=; \
      \\builtin export -n PROMPT_COMMAND; } >/dev/null 2>&1""";

  private Typing() {}

  /** One line, since bash reads ahead of the hook otherwise. */
  static String setup(String token, boolean mergesStreams) {
    return "\\builtin set -m +o vi +o emacs; \\builtin unset HISTFILE MAILCHECK; \\builtin export -n PS1 PS2; "
        + ("\\builtin readonly PROMPT_COMMAND=" + Quoting.word(HOOK.replace("TOKEN", token)))
        + ("; \\exec >&251 2>&" + (mergesStreams ? "251" : "252") + "\n");
  }

  /** Prints the marker of an answer. */
  static String answer(String token) {
    String print = "\\builtin printf '\\036%sa\\0' " + token;
    return print + " >&251; " + print + " >&252";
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

  /** A command that bash can parse, with its input from /dev/null. */
  static String group(String command, boolean ownStderr) {
    return "{ " + command + "\n}" + redirections(ownStderr);
  }

  /** The same on one line, all of which bash drops if an alias makes it faulty after all. */
  static String oneLine(String command, boolean ownStderr) {
    return "{ " + command + " ; }" + redirections(ownStderr);
  }

  /** Has bash say what is wrong with a command. A subshell keeps its parser out of harm's way. */
  static String faulty(String command, boolean ownStderr) {
    return "( \\builtin eval " + Quoting.word(command) + " )" + redirections(ownStderr);
  }

  private static String redirections(boolean ownStderr) {
    return ownStderr ? " </dev/null 2>&252\n" : " </dev/null\n";
  }
}
