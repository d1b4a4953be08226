package org.wordish.docs.run;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.markup.Faults;
import org.wordish.docs.shell.Execution;
import org.wordish.docs.shell.Shell;
import org.wordish.docs.shell.Shells;
import org.wordish.docs.source.Diagnostics;
import org.wordish.docs.source.InputException;
import org.wordish.docs.transcript.Screen;

/** Finds out what articles are verified with. */
public final class Versions {
  private static final String SYSTEM =
      "(PRETTY_NAME=; . /etc/os-release; echo \"${PRETTY_NAME:-$(uname -sr)}, $(uname -m)\") 2>/dev/null";
  private static final String BASH = "echo \"bash ${BASH_VERSION%%(*}\"";

  private Versions() {}

  /** The system's version, bash's, and the first line of each of {@code wordish_versions}. */
  public static List<String> of(Settings settings, RunOptions options, Diagnostics diagnostics) {
    List<String> commands = new ArrayList<>(List.of(SYSTEM, BASH));
    commands.addAll(settings.versions());
    List<String> lines = new ArrayList<>();
    try (Shells shells = new Shells();
        Shell shell = shells.start(settings.shellSetup(options.workdir()), options.interrupted())) {
      for (String command : commands) {
        Execution execution = shell.run(command, false, settings.timeout(), options.interrupted());
        String line = Screen.of(execution.output().both()).lines().findFirst().orElse("").strip();
        if (execution.exit() == 0 && !line.isEmpty()) {
          lines.add(line);
        } else {
          diagnostics.warning(
              "wordish_versions",
              Faults.quote(command) + " gave no version" + (line.isEmpty() ? "" : ": " + line));
        }
      }
    } catch (InputException noShell) {
      diagnostics.blocking(noShell);
    }
    return lines;
  }
}
