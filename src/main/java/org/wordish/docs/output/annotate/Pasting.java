package org.wordish.docs.output.annotate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.bash.BashLexer;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ShellStart;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Transcript;

/**
 * Tells which commands cannot be pasted together. What is pasted after a program that reads the
 * keyboard becomes its input or, with bracketed paste, stays with the shell until it has ended.
 */
final class Pasting {
  private Pasting() {}

  /** The first row of each command, if each needs a copy button of its own; otherwise none. */
  static Set<Integer> rowsWithAButton(Block block) {
    List<Command> commands = block.commands();
    boolean oneByOne = false;
    for (int i = 0; i < commands.size() && commands.size() > 1 && !oneByOne; i++) {
      Command command = commands.get(i);
      oneByOne =
          command.isReplLine()
              || command.has(Option.ANSWERS)
              || (i + 1 < commands.size() && keepsTheKeyboard(command));
    }
    Map<Integer, Integer> firstRows = new HashMap<>();
    List<Transcript.Row> rows = block.transcript().rows();
    for (int i = 0; i < rows.size() && oneByOne; i++) {
      if (rows.get(i).command() >= 0) {
        firstRows.putIfAbsent(rows.get(i).command(), i);
      }
    }
    return Set.copyOf(firstRows.values());
  }

  /** Whether the shell that took this command does not take the next by itself. */
  private static boolean keepsTheKeyboard(Command command) {
    ScannedCommand scanned = BashLexer.scan(command.text() + "\n", 0);
    return command.onlyEditsAFile()
        || command.has(Option.BACKGROUND)
        || command.pressesControlC()
        || ShellStart.isIn(scanned)
        || ShellStart.restartIn(scanned) != null
        || scanned.commands().stream().anyMatch(one -> one.name().matches("exit|logout"));
  }
}
