package org.wordish.docs.output.report;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.bash.Grammar;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Result;

/** Says that a command fails in only one shell, and names the usual cause of that in zsh. */
final class DialectAdvice {
  private static final Pattern OF_A_BUILTIN =
      Pattern.compile(
          "(?m)^\\S+: (bad option|-p: no coprocess|no such option|not valid in this context)"
              + "|command not found: (shopt|mapfile|readarray|help|complete|compgen|bind)$");
  private static final Pattern UNQUOTED_VARIABLE = Pattern.compile("\\$(\\w+|\\{\\w+})");

  private DialectAdvice() {}

  /** Null unless the dialect is to blame, or likely to be. */
  static @Nullable String on(Result result) {
    String cause =
        result.dialect() == Dialect.ZSH && !result.command().isReplLine()
            ? causeInZsh(result)
            : null;
    if (!result.passesInAnother()) {
      return cause;
    }
    return "it fails only in "
        + result.dialect()
        + "; "
        + Objects.requireNonNullElse(
            cause, "write it so that both shells take it, or give each its own block with only_in");
  }

  private static @Nullable String causeInZsh(Result result) {
    String text = result.command().text();
    String said = result.output().shortened().both();
    ScannedCommand scanned = Grammar.BASH.scan(text + "\n", 0);
    if (!scanned.comments().isEmpty()) {
      return "a reader's zsh takes no \"#\" for a comment; move the comment into the text";
    } else if (said.contains("no matches found: ") || said.contains("bad pattern: ")) {
      return "in zsh a pattern that matches nothing is an error; put a word with \"?\", \"*\" or \"[\" between quotes";
    } else if (OF_A_BUILTIN.matcher(said).find()) {
      return "zsh lacks this builtin, or this builtin's option";
    } else if (!result.passesInAnother()) {
      // The rest are guesses, which a failure for any other reason would fit too.
      return null;
    } else if (result.outcome().cause() == Outcome.Cause.REFUSED && text.contains("!")) {
      return "zsh looks more of \"!\" up in its history; put it between single quotes";
    } else if (text.matches("(?s).*\\$\\{\\w+\\[\\d+].*")) {
      return "the arrays of zsh count from 1";
    } else if (scanned.commands().stream()
        .anyMatch(one -> one.name().equals("echo") && one.words().toString().contains("\\"))) {
      return "the builtin echo of zsh reads backslashes with no option; use printf";
    }
    return UNQUOTED_VARIABLE.matcher(text.replaceAll("'[^']*'|\"[^\"]*\"", "")).find()
        ? "zsh does no word splitting of a variable; use an array, or write the words out"
        : null;
  }
}
