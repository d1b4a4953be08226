package org.wordish.docs.app.cli;

import java.nio.file.Path;
import org.wordish.docs.app.pipeline.AnnotatedSite;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.output.anysite.BuiltSite;

/** {@code wordish-docs annotate}. */
final class AnnotateCommand implements Subcommand {
  @Override
  public Usage usage() {
    return new Usage(
        "Run the articles of a source folder, and put badges into the site that another generator has made of it.",
        "SRC SITE",
        "2",
        "The source folder, and the folder of the built site.",
        RunFlags.after(
            BuildCommand.NO_RUN,
            BuildCommand.RESULTS,
            RunFlags.CHANGED,
            RunFlags.TIMES,
            BuildFlags.TAG,
            BuildFlags.CONF_DIR));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Job job = new Job(arguments, console);
    Path source = Path.of(arguments.operands().get(0));
    Path site = Path.of(arguments.operands().get(1));
    SourceFolder folder =
        job.pipeline.open(
            source, arguments.has(BuildFlags.CONF_DIR) ? BuildFlags.confFolder(arguments) : source);
    AnnotatedSite annotated = AnnotatedSite.make(job.run, folder, BuiltSite.open(source, site));
    job.report(annotated.results());
    job.sayHowMuchIsVerified(annotated.results(), annotated.counts());
    job.say(
        console.interrupted.get()
            ? "Interrupted; the site may be out of date."
            : "The results are in " + site.normalize());
    return job.exit(annotated.results().tally().failures() > 0);
  }
}
