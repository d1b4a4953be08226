package org.wordish.docs.verify.run;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.session.Execution;
import org.wordish.docs.verify.session.Request;
import org.wordish.docs.verify.session.Session;

/**
 * What articles are verified with.
 *
 * @param lines the system's version, bash's, and the first line of each of {@code wordish_versions}
 * @param printed all that those commands printed
 * @param messages about those that gave no version
 */
record Versions(List<String> lines, String printed, Diagnostics messages) {
  private static final String SYSTEM =
      "(PRETTY_NAME=; . /etc/os-release; echo \"${PRETTY_NAME:-$(uname -sr)}, $(uname -m)\") 2>/dev/null";
  private static final String BASH = "echo \"bash ${BASH_VERSION%%(*}\"";

  static Versions of(Settings settings, RunOptions options) {
    Diagnostics diagnostics = new Diagnostics();
    StringBuilder printed = new StringBuilder();
    List<String> commands = new ArrayList<>(List.of(SYSTEM, BASH));
    commands.addAll(settings.versions());
    List<String> lines = new ArrayList<>();
    try (SessionStarter starter = new SessionStarter(options);
        Session session = starter.start(settings, false, false)) {
      for (String command : commands) {
        Execution execution =
            session.run(Request.unseen(command, settings.timeout(), options.interrupted()));
        printed.append(execution.exit()).append(execution.output().both());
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
    } catch (InputException noShell) {
      diagnostics.blocking(noShell);
    }
    return new Versions(lines, printed.toString(), diagnostics);
  }
}
