package org.wordish.docs.verify.session;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;
import org.wordish.docs.verify.bash.SimpleCommand;

/**
 * Decides which commands need watching for pipelines that fail. Bash keeps the statuses of its last
 * pipeline alone; seeing the others takes a trap, which is slow and so is set only where needed.
 */
final class ShellPrecautions {
  /** As a name for {@code _wordish_watch}, it stands for any command. */
  private static final String ALWAYS = ".";

  private static final Set<String> RUNNERS = Set.of(".", "source", "eval");

  private boolean mayHaveDefinitions;
  private boolean hasOwnTrap;
  private boolean mayTrace;

  /** Whether an earlier command may have defined a function or an alias, or have run exec. */
  boolean mayHaveDefinitions() {
    return mayHaveDefinitions;
  }

  /**
   * Whether no command so far can have set a trace or a trap, or have moved the shell's streams.
   * Our own calls then need no redirections, which take longer than the calls do.
   */
  boolean isOrdinary() {
    return !mayHaveDefinitions && !mayTrace;
  }

  /** Takes note of a command that is run. */
  void note(String text, ScannedCommand scanned) {
    mayTrace |= text.contains("set") || text.contains("shopt") || text.contains("trap");
    for (SimpleCommand command : scanned.commands()) {
      mayTrace |= command.name().contains("$") || command.name().contains("`");
    }
    hasOwnTrap |= text.contains("trap") && (text.contains("DEBUG") || text.contains("RETURN"));
    mayHaveDefinitions |=
        scanned.has(Trait.DEFINES_A_FUNCTION)
            || runsOtherCode(scanned)
            || text.contains("alias")
            || text.contains("exec");
  }

  /** The argument of {@code _wordish_watch}; empty if the command need not be watched. */
  String namesFor(ScannedCommand scanned) {
    if (hasOwnTrap) {
      return "";
    } else if (scanned.has(Trait.INNER_PIPELINE)
        || runsOtherCode(scanned)
        || (mayHaveDefinitions && !scanned.isPlain())) {
      return ALWAYS;
    }
    StringJoiner names = new StringJoiner(" ");
    for (SimpleCommand command :
        mayHaveDefinitions ? scanned.commands() : List.<SimpleCommand>of()) {
      names.add(
          command.name().matches("[\\w.:+-]+")
              ? command.name()
              : command.name().contains("/") ? "" : ALWAYS);
    }
    return names.toString().strip();
  }

  private static boolean runsOtherCode(ScannedCommand scanned) {
    for (SimpleCommand command : scanned.commands()) {
      if (RUNNERS.contains(command.name())) {
        return true;
      }
    }
    return false;
  }
}
