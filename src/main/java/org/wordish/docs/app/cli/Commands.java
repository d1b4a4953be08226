package org.wordish.docs.app.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands by name, and their picocli model. */
final class Commands {
  static final String PROGRAM = "wordish-docs";
  static final List<String> NAMES =
      List.of(
          "build",
          "annotate",
          "check",
          "update",
          "step",
          "script",
          "doctree",
          "serve",
          "publish",
          "init",
          "adopt",
          "baseline",
          "schema");

  /** Programs of their own, whose launchers pass their name as the first argument. */
  static final List<String> OLDER_PROGRAMS = List.of("wordish", "rst2sh");

  private Commands() {}

  static @Nullable Subcommand named(String name) {
    return switch (name) {
      case "build" -> new BuildCommand();
      case "annotate" -> new AnnotateCommand();
      case "check" -> new CheckCommand(false);
      case "update" -> new UpdateCommand();
      case "step" -> new StepCommand();
      case "script" -> new ScriptCommand(false);
      case "doctree" -> new DoctreeCommand();
      case "serve" -> new ServeCommand();
      case "publish" -> new PublishCommand();
      case "adopt" -> new AdoptCommand();
      case "baseline" -> new BaselineCommand();
      case "schema" -> new SchemaCommand();
      case "init" -> new InitCommand();
      case MakefileCommand.NAME -> new MakefileCommand();
      case "pre-commit" -> new PreCommitCommand();
      case "sphinx" -> new SphinxCommand();
      case "wordish" -> new CheckCommand(true);
      case "rst2sh" -> new ScriptCommand(true);
      default -> null;
    };
  }

  /** The program with all its commands. A start builds only the model of the one that is named. */
  static CommandSpec program() {
    CommandSpec spec =
        withHelp(
            PROGRAM,
            "Run the shell examples in a manual, and write a site that shows the results.");
    spec.usageMessage()
        .customSynopsis(PROGRAM + " COMMAND [OPTION]... [ARGUMENT]...")
        .footer(
            "",
            "\"" + PROGRAM + " COMMAND --help\" lists the options of a command.",
            "\"" + PROGRAM + " -M BUILDER SRC OUT\" takes sphinx-build's place in a Makefile.");
    for (String name : NAMES) {
      spec.addSubcommand(name, model(name, Objects.requireNonNull(named(name))));
    }
    return spec;
  }

  static String fullName(String name) {
    return OLDER_PROGRAMS.contains(name) ? name : PROGRAM + " " + name;
  }

  static CommandSpec model(String name, Subcommand command) {
    Subcommand.Usage usage = command.usage();
    CommandSpec spec = withHelp(name, usage.summary());
    spec.usageMessage().customSynopsis(fullName(name) + " [OPTION]... " + usage.operands());
    if (!usage.operands().isEmpty()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(usage.operands())
              .hideParamSyntax(true)
              .index(
                  "0.."
                      + usage
                          .arity()
                          .substring(usage.arity().length() - 1)
                          .replace("1", "0")
                          .replace("2", "1"))
              .arity(usage.arity())
              .required(usage.arity().startsWith("1"))
              .type(List.class)
              .auxiliaryTypes(String.class)
              .description(usage.operandsHelp())
              .build());
    }
    for (Flag flag : usage.flags()) {
      spec.addOption(flag.spec());
    }
    return spec;
  }

  private static CommandSpec withHelp(String name, String summary) {
    CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).toggleBooleanFlags(false);
    spec.usageMessage().description(summary).sortOptions(false);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    return spec;
  }
}
