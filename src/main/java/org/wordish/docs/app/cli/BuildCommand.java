package org.wordish.docs.app.cli;

import java.nio.file.Path;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.site.Builder;
import org.wordish.docs.output.site.Builders;
import org.wordish.docs.verify.results.Results;

/** {@code wordish-docs build}. */
final class BuildCommand implements Subcommand {
  static final Path DEFAULT_SOURCE = Path.of("docs");
  static final Flag NO_RUN = Flag.of("--no-run", "", "Run nothing; every block is untested.");
  static final Flag RESULTS =
      Flag.of("--results", "FILE", "Take results from a json report, and run nothing. Repeatable.");

  @Override
  public Usage usage() {
    return new Usage(
        "Run the articles of a source folder, and write its site.",
        "[SRC [OUT]]",
        "0..2",
        "The source folder (docs) and the site's folder (SRC/_build/html).",
        RunFlags.after(
            NO_RUN,
            RESULTS,
            RunFlags.CHANGED,
            RunFlags.TIMES,
            BuildFlags.BUILDER,
            BuildFlags.TAG,
            BuildFlags.CONF_DIR,
            BuildFlags.FETCH));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Job job = new Job(arguments, console);
    Builder builder = BuildFlags.builder(arguments, Builders.ALL);
    Path source = arguments.operand(0, DEFAULT_SOURCE);
    Path out = arguments.operand(1, source.resolve("_build").resolve(builder.name()));
    SourceFolder folder =
        job.pipeline.open(
            source, arguments.has(BuildFlags.CONF_DIR) ? BuildFlags.confFolder(arguments) : source);
    Results results =
        job.pipeline
            .build(folder, out, builder, job.siteVerifier(), console.interrupted::get)
            .results();
    job.report(results);
    job.sayHowMuchIsVerified(results, BlockCounts.of(results));
    job.say(
        console.interrupted.get()
            ? "Interrupted; the site may be out of date."
            : "The site is in " + out.normalize());
    return job.exit(results.tally().failures() > 0);
  }
}
