package org.wordish.docs.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual's command reference, as reStructuredText. */
final class CommandsPage {
  static final List<Map.Entry<String, String>> EXIT_STATUSES =
      List.of(
          Map.entry("" + Exit.OK, "Nothing failed or aborted."),
          Map.entry(
              "" + Exit.FAILURE,
              "A command failed or aborted, there was a warning under -W, too few blocks ran, or a push failed."),
          Map.entry(
              "" + Exit.BAD_INPUT,
              "Wrong usage, unreadable input, or a mistake that could hide or change a command."),
          Map.entry("" + Exit.NOTHING_RAN, "A check ran no command, without --allow-empty."),
          Map.entry("130, 143", "Stopped by SIGINT or SIGTERM, after the cleanup."));

  static final List<Map.Entry<String, String>> ENVIRONMENT =
      List.of(
          Map.entry(
              "JAVA_HOME",
              "The Java to use, in place of the one on the PATH. A standalone package has its own."),
          Map.entry("WORDISH_JAVA_OPTS", "More options for Java, such as -Xmx2g."),
          Map.entry(
              "WORDISH_CACHE_DIR",
              "The absolute path of the folder for the class-data archive, the results of --changed and fetched inventories (~/.cache/wordish-docs)."
                  + " If it is empty, no archive is made or used."),
          Map.entry("NO_COLOR", "Unless it is empty, reports have no colour."));

  private static final String HEAD =
      """
      .. Generated from the program's model of its command line. After a change to that, run
         mvn -DskipTests package && cp target/share/commands.rst docs/

      Commands
      ========

      Every command takes ``--help`` and ``--version``, and has a man page.
      """;
  private static final String SHARED = "Options for running articles";

  private final StringBuilder page = new StringBuilder(HEAD);

  private CommandsPage() {}

  static String text() {
    CommandsPage page = new CommandsPage();
    List<OptionSpec> shared = RunFlags.after().stream().map(Flag::spec).toList();
    for (String name : Reference.names()) {
      page.command(name, shared.stream().map(Reference::label).toList());
    }
    page.section(SHARED).table(rows(shared));
    page.section("Exit status").table(EXIT_STATUSES);
    page.section("Environment").table(ENVIRONMENT);
    return page.page.toString();
  }

  private void command(String name, List<String> shared) {
    CommandSpec command = Reference.model(name);
    boolean runs = command.options().stream().map(Reference::label).toList().containsAll(shared);
    List<ArgSpec> own = new ArrayList<>(command.positionalParameters());
    for (OptionSpec option : command.options()) {
      boolean common = option.usageHelp() || option.versionHelp();
      if (!common && !(runs && shared.contains(Reference.label(option)))) {
        own.add(option);
      }
    }
    section(name);
    page.append("\n.. code-block:: text\n\n   " + Reference.synopsis(command) + "\n");
    page.append("\n" + prose(Reference.summary(command)));
    page.append(runs ? " It also takes the `options for running articles`_.\n" : "\n");
    table(rows(own));
  }

  private static List<Map.Entry<String, String>> rows(List<? extends ArgSpec> arguments) {
    return arguments.stream().map(a -> Map.entry(Reference.label(a), Reference.help(a))).toList();
  }

  private CommandsPage section(String title) {
    page.append("\n" + title + "\n" + "-".repeat(title.length()) + "\n");
    return this;
  }

  private void table(List<Map.Entry<String, String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    page.append("\n.. list-table::\n   :widths: 1 2\n\n");
    for (Map.Entry<String, String> row : rows) {
      page.append("   * - ``" + row.getKey() + "``\n     - " + prose(row.getValue()) + "\n");
    }
  }

  /** Flags become literals, so that their dashes stay as they are, and nothing else is markup. */
  static String prose(String text) {
    return text.replaceAll("[\\\\*`|]|_\\b", "\\\\$0")
        .replaceAll("(?<=^|[ (])--?[A-Za-z][\\w-]*", "``$0``");
  }
}
