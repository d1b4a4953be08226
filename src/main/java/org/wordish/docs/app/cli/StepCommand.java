package org.wordish.docs.app.cli;

import org.wordish.docs.app.author.step.Stepper;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.app.pipeline.RunVerdicts;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.results.Results;

/** {@code wordish-docs step}. */
final class StepCommand implements Subcommand {
  @Override
  public Usage usage() {
    return new Usage(
        "Walk through a page, and ask before each command.",
        "FILE",
        "1",
        "The page.",
        RunFlags.after());
  }

  @Override
  public int run(Arguments arguments, Console console) {
    if (arguments.operands().contains("-")) {
      throw new InputException(
          Location.named("-"),
          "step reads its answers from standard input, so the page must be a file");
    }
    Job job = new Job(arguments, console);
    LoadedSources loaded = job.load();
    if (loaded.articles().isEmpty()) {
      RunVerdicts.requireACommand(loaded, Results.ofUnrun(loaded.examples()), "", job.log);
      return job.exit(false);
    }
    Stepper stepper =
        new Stepper(console.in, console.out, job.style, console.interrupted::get, false);
    stepper.open(loaded.documents(), loaded.articles());
    Results results =
        job.check(loaded.examples().inFirstDialect(), job.run.options().steeredBy(stepper));
    stepper.close();
    if (arguments.has(RunFlags.FORMAT)) {
      job.report(results);
    } else {
      job.reportToFiles(results);
      console.out.println(results.tally());
    }
    return job.exit(results.tally().failures() > 0);
  }
}
