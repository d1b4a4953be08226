package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.bash.BashLexer;
import org.wordish.docs.verify.bash.ScannedCommand;

/**
 * Commands that prepare an example, and that no page shows.
 *
 * @param scope it runs only before the first command with this scope; if empty, before each
 * @param commented whether it stands in a comment, whose text must stay off the site
 */
public record SetUp(List<String> commands, Location where, String scope, boolean commented) {
  /**
   * Splits a script into its commands.
   *
   * @throws InputException if one never ends
   */
  public static SetUp of(String script, Location where) {
    List<String> commands = new ArrayList<>();
    String text = script.replace("\r\n", "\n") + "\n";
    for (int start = 0, end; start < text.length(); start = end) {
      ScannedCommand scanned = BashLexer.scan(text, start);
      if (!scanned.isComplete()) {
        throw new InputException(
            where, "a command of this set-up never ends: " + scanned.unfinished());
      }
      end = start;
      for (int line = 0; line < scanned.lines(); line++) {
        end = text.indexOf('\n', end) + 1;
      }
      String command = text.substring(start, end - 1).stripLeading();
      if (!command.isEmpty() && !command.startsWith("#")) {
        commands.add(command);
      }
    }
    return new SetUp(commands, where, "", false);
  }

  SetUp onceIn(String other) {
    return new SetUp(commands, where, other, commented);
  }

  SetUp inAComment() {
    return new SetUp(commands, where, scope, true);
  }
}
