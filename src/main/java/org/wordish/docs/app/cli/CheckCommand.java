package org.wordish.docs.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.wordish.docs.app.author.step.Stepper;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.output.report.CommandList;
import org.wordish.docs.output.report.ReportFormat;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.RunOptions;

/** {@code wordish-docs check}, and the older tool's {@code wordish}. */
final class CheckCommand implements Subcommand {
  private static final String IF_EMPTY = " --allow-empty accepts that.";
  private static final Flag LIST =
      Flag.of(
          "--list", "", "List the commands, and run none. With -v, also give each block's role.");
  private static final Flag STEP =
      Flag.of("--step-on-failure", "", "At a failure, ask what to do, as step does.");

  private final boolean classic;

  CheckCommand(boolean classic) {
    this.classic = classic;
  }

  @Override
  public Usage usage() {
    List<Flag> flags =
        RunFlags.after(
            RunFlags.CHANGED, RunFlags.SHARD, RunFlags.TIMES, RunFlags.ALLOW_EMPTY, LIST, STEP);
    return classic
        ? new Usage(
            "Check files in the current folder, with the classic report.",
            "[FILE...]",
            "0..*",
            "Files, or - for standard input. With none, a built-in introduction.",
            flags)
        : new Usage(
            "Run the articles in files or folders, and write no site.",
            "PATH...",
            "1..*",
            "Files, folders, or - for standard input. FILE:LINE runs an article as far as that block.",
            flags);
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Job job = new Job(arguments, console, classic ? ReportFormat.CLASSIC : ReportFormat.TEXT);
    if (!arguments.has(STEP) && !(arguments.has(LIST) && job.style.verbose())) {
      job.pipeline.passingOverProse();
    }
    LoadedSources loaded = job.load();
    Examples examples = job.run.shareOf(loaded);
    if (arguments.has(LIST)) {
      job.log.flush();
      console.out.print(
          job.style.verbose()
              ? CommandList.withRoles(examples)
              : CommandList.of(examples.articles()));
      if (examples.articles().isEmpty()) {
        job.run.requireACommand(loaded, Results.ofUnrun(examples), IF_EMPTY);
      }
      return job.exit(false);
    }
    RunOptions options = job.run.options();
    if (classic && options.workdir() == null) {
      options = options.in(Path.of("."));
    }
    if (arguments.has(STEP)) {
      Stepper stepper =
          new Stepper(console.in, console.out, job.style, console.interrupted::get, true);
      stepper.open(loaded.documents(), examples.articles());
      options = options.steeredBy(stepper);
    }
    Results results = job.check(examples, options);
    if (!console.interrupted.get()) {
      job.run.requireACommand(loaded, results, IF_EMPTY);
    }
    job.report(results);
    return job.exit(results.tally().failures() > 0);
  }
}
