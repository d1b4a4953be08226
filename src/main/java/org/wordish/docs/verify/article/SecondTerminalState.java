package org.wordish.docs.verify.article;

import java.util.List;
import java.util.Set;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/**
 * The background commands of one block are typed into the same second terminal, but each of them
 * runs in a subshell of its own. So a {@code cd} or an {@code export} there is done again for the
 * later ones.
 */
public final class SecondTerminalState {
  private static final Set<String> SETTERS =
      Set.of("cd", "pushd", "popd", "export", "unset", "source", ".", "umask", "ulimit");

  private SecondTerminalState() {}

  /** The lines to run before a step's command, each with its line end. */
  public static String before(Article.Step step) {
    StringBuilder lines = new StringBuilder();
    List<Command> commands = step.block().commands();
    for (Command earlier : commands.subList(0, commands.indexOf(step.command()))) {
      if (earlier.has(Option.BACKGROUND)
          && !earlier.has(Option.IGNORE)
          && !earlier.isReplLine()
          && earlier.edit() == null) {
        settersIn(earlier.text(), step.dialect())
            .forEach(text -> lines.append("{ " + text + "\n} >/dev/null 2>&1\n"));
      }
    }
    return lines.toString();
  }

  private static List<String> settersIn(String text, Dialect dialect) {
    ScannedCommand scanned = dialect.grammar().scan(text + "\n", 0);
    if (scanned.commands().isEmpty() && text.matches("(?s)\\w+=.*")) {
      return List.of(text);
    }
    return scanned.commands().stream()
        .filter(
            command ->
                SETTERS.contains(command.name()) && !command.nested() && !command.hasOwnInput())
        .map(command -> text.substring(command.start(), command.end()))
        .toList();
  }
}
