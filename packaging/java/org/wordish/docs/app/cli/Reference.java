package org.wordish.docs.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.wordish.docs.packaging.PackageFiles;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes what is made from the picocli model: man pages, completion and the manual's page. */
public final class Reference {
  private Reference() {}

  /** Takes the folder to write into, and the version. */
  public static void main(String[] args) throws IOException {
    Path out = Path.of(args[0]);
    Map<String, CommandSpec> programs = new LinkedHashMap<>();
    programs.put(Commands.PROGRAM, Commands.program());
    Commands.OLDER_PROGRAMS.forEach(name -> programs.put(name, model(name)));
    for (Map.Entry<String, CommandSpec> program : programs.entrySet()) {
      PackageFiles.write(
          out.resolve("bash-completion/completions").resolve(program.getKey()),
          // The script is sourced, and never run.
          AutoComplete.bash(program.getKey(), new CommandLine(program.getValue()))
              .replaceFirst("^#!.*\n", ""));
    }
    Map<String, CommandSpec> pages = new LinkedHashMap<>(programs);
    Commands.NAMES.forEach(name -> pages.put(Commands.PROGRAM + "-" + name, model(name)));
    for (Map.Entry<String, CommandSpec> page : pages.entrySet()) {
      PackageFiles.write(
          out.resolve("man/man1").resolve(page.getKey() + ".1.gz"),
          ManPage.of(page.getKey(), page.getValue(), args[1]));
    }
    PackageFiles.write(out.resolve("commands.rst"), CommandsPage.text());
    PackageFiles.write(out.resolve("settings-table.inc"), SettingsTable.text());
  }

  static List<String> names() {
    return Stream.concat(Commands.NAMES.stream(), Commands.OLDER_PROGRAMS.stream()).toList();
  }

  static CommandSpec model(String name) {
    return Commands.model(name, Objects.requireNonNull(Commands.named(name)));
  }

  static String summary(CommandSpec command) {
    return String.join(" ", command.usageMessage().description());
  }

  static String synopsis(CommandSpec command) {
    return String.join(" ", command.usageMessage().customSynopsis());
  }

  /** Such as {@code -j, --jobs N}. */
  static String label(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? String.join(", ", option.names())
            + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
        : argument.paramLabel();
  }

  static String help(ArgSpec argument) {
    return String.join(" ", argument.description());
  }
}
