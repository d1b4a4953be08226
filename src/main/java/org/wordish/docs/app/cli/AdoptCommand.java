package org.wordish.docs.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wordish.docs.app.author.Starter;
import org.wordish.docs.app.author.adopt.Adoption;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.WholeFiles;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.verify.results.Baseline;

/** {@code wordish-docs adopt}. */
final class AdoptCommand implements Subcommand {
  private static final Flag DRY_RUN =
      Flag.of("--dry-run", "", "Print the settings, and write no file.");

  @Override
  public Usage usage() {
    return new Usage(
        "Try an existing manual in the sandbox, and write its wordish.toml and its baseline.",
        "[SRC]",
        "0..1",
        "The source folder (docs).",
        List.of(DRY_RUN, RunFlags.JOBS, RunFlags.QUIET));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Path source = arguments.operand(0, BuildCommand.DEFAULT_SOURCE);
    SourceFolder.require(source);
    Path file = source.resolve(SettingsFiles.WORDISH_TOML).normalize();
    if (!arguments.has(DRY_RUN) && Starter.hasOwnSettings(source)) {
      throw new InputException(
          file,
          "it is there already, and is not overwritten; --dry-run prints what adopt would write");
    }
    boolean quiet = arguments.has(RunFlags.QUIET);
    Adoption.Proposal proposal;
    try (LoggedProgress progress = quiet ? null : new LoggedProgress(console)) {
      proposal =
          new Adoption(
                  source,
                  new Job(arguments, console).run.options(),
                  progress == null ? Progress.NONE : progress)
              .propose();
    }
    if (console.interrupted.get()) {
      console.say("Interrupted; nothing was written.");
      return Exit.FAILURE;
    }
    proposal.messages().forEach(console::tell);
    Consumer<String> say =
        arguments.has(DRY_RUN) ? console::say : line -> console.out.println(Printable.line(line));
    if (arguments.has(DRY_RUN)) {
      console.out.print(proposal.toml());
    } else {
      Map<Path, String> files = new LinkedHashMap<>(Map.of(file, proposal.toml()));
      proposal.baselines().forEach(baseline -> files.put(baseline.file(), baseline.text()));
      WholeFiles.write(files);
    }
    if (!quiet) {
      proposal.summary().forEach(say);
      say.accept("");
      say.accept(
          arguments.has(DRY_RUN)
              ? "Nothing was written."
              : "Wrote "
                  + file
                  + " and "
                  + Baseline.FILE_NAME
                  + " beside it. Read them, and then run: wordish-docs check "
                  + source);
    }
    return Exit.OK;
  }
}
