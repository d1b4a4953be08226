package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.wordish.docs.verify.bash.Quoting;

/** What is typed into a shell in the shell. That may be any POSIX shell, on any machine. */
final class NestedKeys {
  /** A terminal takes only so much in one line. Each byte may need four characters. */
  private static final int BYTES_A_LINE = 200;

  /** Follows a command. Only bash and zsh know the statuses of a pipeline's parts. */
  private static final String NOTE_STATUSES =
      "\n_wordish_last=${_-} _wordish_end=\"$? ${BASH_VERSION:+$(eval 'printf %s, \"${PIPESTATUS[@]}\"')}${pipestatus-}\"";

  /** What prompt hooks print belongs to the command before, and the real prompt comes too late. */
  private static final String RUN_HOOKS =
      "[ -z \"${BASH_VERSION-}${ZSH_VERSION-}\" ] || eval 'for _wordish in ${PROMPT_COMMAND+\"${PROMPT_COMMAND[@]}\"} ${precmd_functions-};"
          + " do (exit ${_wordish_end%% *}) && :; eval \"$_wordish\"; done'";

  /** So they must not run at the prompts between our own lines. */
  private static final String PUT_HOOKS_AWAY =
      "_wordish_hooks=$(typeset -p PROMPT_COMMAND precmd_functions 2>/dev/null) || :; unset PROMPT_COMMAND precmd_functions";

  /** In an eval zsh takes comments, whatever its options. The third of its histchars starts one. */
  private static final String AS_TYPED_IN_ZSH =
      "histchars=$'!^\\1'; unsetopt evallineno; eval 'histchars=\"!^#\"; setopt evallineno; RESUME; '\"$_wordish\"; _wordish=$?; histchars='!^#'; (exit $_wordish); ";

  private static final String ZSH_OPTIONS = "${ZSH_VERSION:+zsh$-}";

  private final String token;

  NestedKeys(String token) {
    this.token = token;
  }

  /** For a shell that has just started. It answers as at the end of a command. */
  String greeting(int number) {
    return PUT_HOOKS_AWAY + "; " + marker(number, "0") + TerminalKeys.ENTER;
  }

  /** Prints a marker, with zsh's options before the field. */
  String marker(int number, String field) {
    return "printf '\\036%s\\000' \""
        + token
        + Marker.NESTED
        + " "
        + number
        + " -"
        + ZSH_OPTIONS
        + " "
        + field
        + "\"";
  }

  /**
   * Runs a command between two markers. It goes into a variable first, so that no tab or long line
   * upsets a line editor.
   */
  String command(String text, int lastStatus, boolean withoutComments, int begin, int end) {
    StringBuilder keys = new StringBuilder("_wordish='' _wordish_end=''\r");
    byte[] bytes = (text + NOTE_STATUSES).getBytes(UTF_8);
    for (int at = 0; at < bytes.length; at += BYTES_A_LINE) {
      byte[] part = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + BYTES_A_LINE));
      keys.append("_wordish=$_wordish").append(Quoting.format(part)).append('\r');
    }
    String resume = "(exit " + lastStatus + ")" + (lastStatus == 0 ? "" : " && :");
    return keys.append(
            "_wordish=$(printf \"$_wordish\"); eval \"${_wordish_hooks-}\"; _wordish_hooks=''; ")
        .append(marker(begin, "") + "; : \"${_wordish_last-}\"; ")
        .append(
            withoutComments
                ? AS_TYPED_IN_ZSH.replace("RESUME", resume)
                : resume + "; eval \"$_wordish\"; ")
        .append("_wordish_end=${_wordish_end:-$?}; " + RUN_HOOKS + "; " + PUT_HOOKS_AWAY + "; ")
        .append(marker(end, "$_wordish_end") + TerminalKeys.ENTER)
        .toString();
  }
}
