package org.wordish.docs.verify.run;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.session.Execution;
import org.wordish.docs.verify.session.Request;
import org.wordish.docs.verify.session.Session;

/**
 * What articles are verified with.
 *
 * @param lines the system's version, each shell's, and the first line of each of {@code
 *     wordish_versions}
 * @param printed all that those commands printed
 * @param messages about those that gave no version
 */
record Versions(List<String> lines, String printed, Diagnostics messages) {
  private static final String SYSTEM =
      "(PRETTY_NAME=; . /etc/os-release; echo \"${PRETTY_NAME:-$(uname -sr)}, $(uname -m)\") 2>/dev/null";

  static Versions of(Settings settings, RunOptions options) {
    Diagnostics diagnostics = new Diagnostics();
    StringBuilder printed = new StringBuilder();
    List<String> lines = new ArrayList<>();
    try (SessionStarter starter = new SessionStarter(options)) {
      for (Dialect dialect : settings.dialects()) {
        try (Session session = starter.start(settings, dialect)) {
          for (String command : commandsIn(dialect, settings)) {
            Execution execution =
                session.run(Request.unseen(command, settings.timeout(), options.interrupted()));
            printed.append(execution.exit()).append(execution.output().both());
            addLine(command, execution, lines, diagnostics);
          }
        }
      }
    } catch (InputException noShell) {
      diagnostics.blocking(noShell);
    }
    return new Versions(lines, printed.toString(), diagnostics);
  }

  /** The first shell names the system, and the last one runs the manual's own commands. */
  private static List<String> commandsIn(Dialect dialect, Settings settings) {
    List<Dialect> all = settings.dialects();
    List<String> commands = new ArrayList<>(dialect == all.get(0) ? List.of(SYSTEM) : List.of());
    commands.add(
        dialect == Dialect.BASH
            ? "echo \"bash ${BASH_VERSION%%(*}\""
            : "echo \"zsh $ZSH_VERSION\"");
    if (dialect == all.get(all.size() - 1)) {
      commands.addAll(settings.versions());
    }
    return commands;
  }

  private static void addLine(
      String command, Execution execution, List<String> lines, Diagnostics diagnostics) {
    String line =
        Screen.of(execution.output().masked().both()).lines().findFirst().orElse("").strip();
    if (execution.succeeded() && !line.isEmpty()) {
      lines.add(line);
    } else {
      diagnostics.warning(
          Location.named("wordish_versions"),
          Words.quote(command) + " gave no version" + (line.isEmpty() ? "" : ": " + line));
    }
  }
}
