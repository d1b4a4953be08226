package org.wordish.docs.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.wordish.docs.app.author.baseline.Finding;
import org.wordish.docs.app.author.baseline.Findings;
import org.wordish.docs.app.author.baseline.FindingsText;
import org.wordish.docs.app.author.baseline.NewBaselines;
import org.wordish.docs.base.files.WholeFiles;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Baseline;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.RunOptions;

/** {@code wordish-docs baseline}. */
final class BaselineCommand implements Subcommand {
  @Override
  public Usage usage() {
    return new Usage(
        "Run a manual, and write down what fails, so that only new failures fail a run.",
        "[SRC]",
        "0..1",
        "The source folder (docs).",
        RunFlags.after(BuildCommand.RESULTS));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Job job = new Job(arguments, console);
    Path source = arguments.operand(0, BuildCommand.DEFAULT_SOURCE);
    Path settingsFolder = job.pipeline.withoutBaselines().open(source).config().folder();
    Examples examples = job.pipeline.load(List.of(source), List.of()).examples();
    // A run that stops early would leave failures out.
    Results results =
        arguments.has(BuildCommand.RESULTS)
            ? job.pipeline.verify(examples, job.siteVerifier())
            : job.check(examples, job.run.options().without(RunOptions.Switch.FAIL_FAST));
    job.reportToFiles(results);
    if (console.interrupted.get() || job.exit(false) == Exit.BAD_INPUT) {
      console.say("No baseline was written.");
      return job.exit(true);
    }
    List<ArticleResult> runs = results.perDialect().articles();
    List<Finding> findings = Findings.of(runs, result -> false);
    List<Baseline> baselines = NewBaselines.of(runs, findings, source, settingsFolder);
    WholeFiles.write(baselines.stream().collect(Collectors.toMap(Baseline::file, Baseline::text)));
    if (!job.style.quiet()) {
      console.clearProgress();
      baselines.forEach(
          one ->
              console.out.println(
                  Printable.line(
                      "Wrote "
                          + one.file()
                          + ", with "
                          + Words.counted(one.entries().size(), "known failure")
                          + ".")));
      FindingsText.of(findings).forEach(line -> console.out.println(Printable.line(line)));
    }
    return job.exit(false);
  }
}
