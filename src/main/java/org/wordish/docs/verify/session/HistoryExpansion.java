package org.wordish.docs.verify.session;

import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.bash.Grammar;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ShellStart;
import org.wordish.docs.verify.bash.SimpleCommand;
import org.wordish.docs.verify.dialect.Dialect;

/** Follows whether a reader's shell would look a {@code !} up in its history. Ours never does. */
final class HistoryExpansion {
  private boolean turnedOff;

  /** Why a command would do something else for a reader; null if it would not. */
  @Nullable String refusalOf(String text, ScannedCommand scanned, Dialect dialect) {
    return turnedOff || !scanned.has(ScannedCommand.Trait.HISTORY_EVENT)
        ? null
        : "a reader's %s would take the \"%s\" for history expansion"
            .formatted(dialect, text.startsWith("^") ? "^" : "!");
  }

  /**
   * Only a {@code set +H} that is sure to run in the reader's present bash counts. Zsh tells us.
   */
  void note(ScannedCommand scanned) {
    for (SimpleCommand command : scanned.commands()) {
      if (command.name().equals("set") && scanned.grammar() == Grammar.BASH) {
        String words = String.join(" ", command.words());
        boolean sure =
            !command.hasOwnInput() && !scanned.has(ScannedCommand.Trait.DEFINES_A_FUNCTION);
        turnedOff =
            !words.matches(".* -(\\w*H.*|o histexpand.*)")
                && (turnedOff || (sure && words.matches(".* \\+(\\w*H.*|o hist(expand|ory).*)")));
      }
    }
    turnedOff = turnedOff && !ShellStart.isIn(scanned) && ShellStart.restartIn(scanned) == null;
  }
}
