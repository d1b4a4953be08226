package org.wordish.docs.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.app.extension.SphinxAnswer;
import org.wordish.docs.app.extension.SphinxRequest;
import org.wordish.docs.app.pipeline.RunVerdicts;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.output.annotate.Annotations;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.Verifier;

/** What the Sphinx extension calls. It is for nothing else, so no help lists it. */
final class SphinxCommand implements Subcommand {
  @Override
  public Usage usage() {
    return new Usage(
        "Verify the pages of a Sphinx build.",
        "REQUEST ANSWER",
        "2",
        "The JSON file to read, and the one to write.",
        RunFlags.after(
            BuildCommand.NO_RUN, BuildCommand.RESULTS, RunFlags.CHANGED, RunFlags.TIMES));
  }

  /** The exit status tells whether there is an answer. The verdict is in the answer. */
  @Override
  public int run(Arguments arguments, Console console) {
    Path asked = Path.of(arguments.operands().get(0));
    Path answer = Path.of(arguments.operands().get(1));
    if (Files.isDirectory(asked)) {
      throw SphinxRequest.ofAnotherRelease();
    }
    SphinxRequest request = new SphinxRequest(asked);
    List<Diagnostic> messages = new ArrayList<>();
    console.alsoTell(messages::add);
    Job job = new Job(arguments, console);
    SourceFolder folder = request.open(job.pipeline);
    if (!request.asksForResults()) {
      SphinxAnswer.writeDirectives(answer, folder.settings().style().directives());
      return Exit.OK;
    }

    List<Document> pages = request.pages(folder.config());
    Verifier verifier = request.mayRun() ? job.siteVerifier() : Verifier.NOTHING;
    Results results = job.pipeline.verifyTrees(folder, pages, verifier);
    if (console.interrupted.get()) {
      return Exit.FAILURE;
    }
    List<Document> generated =
        Annotations.applyToSite(
            folder.root(), pages, results, job.log.mistakes(), folder.diagnostics());
    // A builder such as linkcheck must not replace the reports of the one that ran.
    if (request.mayRun() && (arguments.has(RunFlags.FORMAT) || job.style.verbose())) {
      job.report(results);
    } else if (request.mayRun()) {
      job.reportToFiles(results);
    }
    // To Sphinx a failure is a warning.
    int exit = job.exit(arguments.has(RunFlags.STRICT) && !results.failures().isEmpty());
    List<String> summary =
        request.mayRun() && !job.style.quiet()
            ? summary(results, !arguments.has(BuildCommand.NO_RUN) && exit != Exit.BAD_INPUT)
            : List.of();
    SphinxAnswer.writeResults(
        answer, new SphinxAnswer.Verified(pages, generated, messages, results, summary, exit));
    return Exit.OK;
  }

  private static List<String> summary(Results results, boolean withGaps) {
    long reused = results.reusedArticles();
    List<String> lines = new ArrayList<>();
    lines.add(
        results.tally()
            + (reused == 0 ? "" : " (" + Words.counted(reused, "unchanged article") + " reused)"));
    lines.addAll(withGaps ? RunVerdicts.notRun(results) : List.of());
    return lines;
  }
}
