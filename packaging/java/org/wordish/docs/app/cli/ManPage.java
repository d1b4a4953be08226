package org.wordish.docs.app.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wordish.docs.output.man.Roff;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** A command's model as roff. */
final class ManPage {
  private final Roff roff = new Roff();

  private ManPage() {}

  static String of(String name, CommandSpec command, String version) {
    ManPage page = new ManPage();
    page.section("NAME").line(name + " - " + Reference.summary(command));
    page.section("SYNOPSIS").line(Reference.synopsis(command));
    page.arguments("ARGUMENTS", command.positionalParameters());
    if (!command.subcommands().isEmpty()) {
      page.section("COMMANDS");
      command
          .subcommands()
          .forEach((word, line) -> page.item(word, Reference.summary(line.getCommandSpec())));
    }
    page.arguments("OPTIONS", command.options());
    page.items("EXIT STATUS", CommandsPage.EXIT_STATUSES);
    page.items("ENVIRONMENT", CommandsPage.ENVIRONMENT);
    List<String> related =
        command.subcommands().isEmpty()
            ? List.of(Commands.PROGRAM)
            : Reference.names().stream().map(n -> Commands.fullName(n).replace(' ', '-')).toList();
    page.section("SEE ALSO").line(String.join("(1), ", related) + "(1)");
    return page.roff.page(
        name.toUpperCase(Locale.ROOT), "1", "", Commands.PROGRAM + " " + version, "User Commands");
  }

  private void arguments(String title, List<? extends ArgSpec> arguments) {
    items(
        title,
        arguments.stream()
            .map(one -> Map.entry(Reference.label(one), Reference.help(one)))
            .toList());
  }

  private void items(String title, List<Map.Entry<String, String>> items) {
    if (!items.isEmpty()) {
      section(title);
      items.forEach(item -> item(item.getKey(), item.getValue()));
    }
  }

  private Roff section(String title) {
    return roff.request("SH", title);
  }

  private void item(String term, String text) {
    roff.request("TP").request("B", term).line(text);
  }
}
