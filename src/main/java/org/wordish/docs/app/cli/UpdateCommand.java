package org.wordish.docs.app.cli;

import java.util.List;
import java.util.function.Function;
import org.wordish.docs.app.author.update.Rewrite;
import org.wordish.docs.app.author.update.Update;
import org.wordish.docs.app.author.update.UpdateScope;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.RunOptions;

/** {@code wordish-docs update}. */
final class UpdateCommand implements Subcommand {
  private static final Flag DRY_RUN =
      Flag.of("--dry-run", "", "Print the patch, and change no file.");

  private static final Flag ALL =
      Flag.of("--all", "", "Also write the standard error that passing commands leave out.");

  @Override
  public Usage usage() {
    return new Usage(
        "Rewrite the expected output of the commands that fail.",
        "PATH...",
        "1..*",
        "Files or folders. FILE:LINE rewrites that one command's output.",
        RunFlags.after(DRY_RUN, ALL));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Job job = new Job(arguments, console);
    LoadedSources loaded = job.load();
    Results results = job.check(loaded.examples(), job.run.options());
    if (arguments.has(RunFlags.FORMAT) || job.style.verbose()) {
      job.report(results);
    } else {
      job.reportToFiles(results);
    }
    // What the first run has left in a work folder would change the second.
    Function<List<Article>, List<ArticleResult>> again =
        articles ->
            job.run.options().workdir() != null || articles.isEmpty()
                ? List.of()
                : job.run
                    .with(
                        job.run
                            .options()
                            .without(RunOptions.Switch.FAIL_FAST)
                            .without(RunOptions.Switch.KEEP_FOLDERS))
                    .runner()
                    .verify(new Examples(articles, List.of()), new Diagnostics())
                    .perDialect()
                    .articles();
    Operands operands = Operands.of(arguments);
    Update update =
        console.interrupted.get()
            ? null
            : new Update(
                results.perDialect(),
                loaded.pages(),
                new UpdateScope(arguments.has(ALL), operands.places(), operands.wholes()),
                again,
                job.log.general());
    if (update == null || console.interrupted.get()) {
      console.say("Interrupted; no file was changed.");
      return Exit.FAILURE;
    }
    if (arguments.has(DRY_RUN)) {
      console.clearProgress();
      update.planned().forEach(rewrite -> console.out.print(rewrite.patch()));
    } else {
      for (Rewrite rewrite : update.save()) {
        job.say(
            rewrite.name()
                + ": updated "
                + rewrite.size()
                + (rewrite.size() == 1 ? " output" : " outputs"));
      }
    }
    if (update.planned().isEmpty() && update.isComplete()) {
      job.say("Nothing to update: " + results.tally());
    }
    return job.exit(!update.isComplete());
  }
}
