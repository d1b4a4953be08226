package org.wordish.docs.app.cli;

import java.nio.file.Path;
import org.wordish.docs.app.pipeline.TouchedSources;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.Results;

/** What the hook for pre-commit calls. It is for nothing else, so no help lists it. */
final class PreCommitCommand implements Subcommand {
  @Override
  public Usage usage() {
    return new Usage(
        "Run the articles below the current folder that some changed files bear on.",
        "[FILE...]",
        "0..*",
        "The changed files, of any kind.",
        RunFlags.after(RunFlags.CHANGED));
  }

  /** That no command ran is no error here: a commit may hold prose alone. */
  @Override
  public int run(Arguments arguments, Console console) {
    Job job = new Job(arguments, console);
    Examples examples =
        new TouchedSources(arguments.operands().stream().map(Path::of).toList()).load(job.pipeline);
    Results results = job.check(examples, job.run.options());
    job.report(results);
    return job.exit(results.tally().failures() > 0);
  }
}
