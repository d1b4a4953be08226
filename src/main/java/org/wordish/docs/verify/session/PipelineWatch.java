package org.wordish.docs.verify.session;

import java.util.StringJoiner;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;
import org.wordish.docs.verify.bash.SimpleCommand;

/**
 * Decides which commands need watching for pipelines that fail. A shell keeps the statuses of its
 * last pipeline alone; seeing the others takes a trap, which is slow and so is set only where
 * needed.
 */
final class PipelineWatch {
  /** As a name for {@code _wordish_watch}, it stands for any command. */
  private static final String ALWAYS = ".";

  private boolean hasOwnTrap;

  /** Takes note of a command that is run. */
  void note(String text) {
    hasOwnTrap |=
        text.contains("TRAPDEBUG")
            || (text.contains("trap") && (text.contains("DEBUG") || text.contains("RETURN")));
  }

  /** The argument of {@code _wordish_watch}; empty if the command need not be watched. */
  String namesFor(ScannedCommand scanned, boolean mayHaveDefinitions) {
    if (hasOwnTrap) {
      return "";
    } else if (scanned.has(Trait.INNER_PIPELINE)
        || ShellChanges.runsOtherCode(scanned)
        || (mayHaveDefinitions && !scanned.isPlain())) {
      return ALWAYS;
    } else if (!mayHaveDefinitions) {
      return "";
    }
    StringJoiner names = new StringJoiner(" ");
    for (SimpleCommand command : scanned.commands()) {
      if (command.name().matches("[\\w.:+-]+")) {
        names.add(command.name());
      } else if (!command.name().contains("/")) {
        names.add(ALWAYS);
      }
    }
    return names.toString();
  }
}
