package org.wordish.docs.verify.session;

import java.util.Set;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;
import org.wordish.docs.verify.bash.SimpleCommand;

/**
 * What the commands so far may have done to the shell, as far as their texts tell. Most do nothing
 * that the driver must guard against, and the guards take longer than such commands do.
 */
final class ShellChanges {
  private static final Set<String> RUNNERS = Set.of(".", "source", "eval");

  private boolean mayHaveDefinitions;
  private boolean mayBeUnusual;

  /** Takes note of a command that is run. */
  void note(String text, ScannedCommand scanned) {
    mayHaveDefinitions |= scanned.has(Trait.DEFINES_A_FUNCTION) || runsOtherCode(scanned);
    mayBeUnusual |=
        text.contains("set")
            || text.contains("shopt")
            || text.contains("trap")
            || text.contains("exec");
    for (SimpleCommand command : scanned.commands()) {
      boolean unknown = command.name().contains("$") || command.name().contains("`");
      mayBeUnusual |= unknown;
      mayHaveDefinitions |=
          text.contains("alias")
              && (unknown
                  || scanned.has(Trait.FAULTY)
                  || command.words().stream()
                      .limit(2)
                      .anyMatch(word -> word.matches("\\W?alias\\W?")));
    }
  }

  /** Whether there may be a function or an alias. */
  boolean mayHaveDefinitions() {
    return mayHaveDefinitions;
  }

  /** Whether there is surely no trace and no trap, and the shell's streams have not been moved. */
  boolean isOrdinary() {
    return !mayHaveDefinitions && !mayBeUnusual;
  }

  static boolean runsOtherCode(ScannedCommand scanned) {
    for (SimpleCommand command : scanned.commands()) {
      if (RUNNERS.contains(command.name())) {
        return true;
      }
    }
    return false;
  }
}
