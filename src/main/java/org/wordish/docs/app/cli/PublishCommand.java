package org.wordish.docs.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.wordish.docs.app.pipeline.AnnotatedSite;
import org.wordish.docs.app.pipeline.RunVerdicts;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.TemporaryFolder;
import org.wordish.docs.output.anysite.BuiltSite;
import org.wordish.docs.output.publish.Destination;
import org.wordish.docs.output.publish.PublishException;
import org.wordish.docs.output.publish.Publisher;
import org.wordish.docs.output.site.Builders;
import org.wordish.docs.output.site.PublishedFolder;
import org.wordish.docs.verify.results.Results;

/** {@code wordish-docs publish}. */
final class PublishCommand implements Subcommand {
  private static final Flag SITE =
      Flag.of("--site", "SITE", "Build nothing, and publish an annotated copy of this built site.");
  private static final Flag REMOTE = Flag.of("--remote", "NAME", "The git remote (origin).");
  private static final Flag BRANCH = Flag.of("--branch", "NAME", "The branch there (gh-pages).");
  private static final Flag PREFIX =
      Flag.of("--prefix", "DIR", "A folder on the branch for the site.");
  private static final Flag ALIAS =
      Flag.of("--alias", "NAME", "List the prefix as a version, and redirect this folder to it.");
  private static final Flag CNAME = Flag.of("--cname", "HOST", "Write this host into CNAME.");
  private static final Flag MESSAGE =
      new Flag(List.of("-m", "--message"), "TEXT", "The commit's message.");
  private static final Flag ALLOW_FAILURES =
      Flag.of("--allow-failures", "", "Publish even if commands failed, or results are missing.");
  private static final Flag OVERWRITE =
      Flag.of(
          "--overwrite", "", "Replace files on the branch that were not published with this site.");
  private static final Flag DRY_RUN =
      Flag.of("--dry-run", "", "List what would change, and push nothing.");

  @Override
  public Usage usage() {
    return new Usage(
        "Build the site afresh, and push it to a branch.",
        "[SRC]",
        "0..1",
        "The source folder (docs).",
        RunFlags.after(
            SITE,
            REMOTE,
            BRANCH,
            PREFIX,
            ALIAS,
            CNAME,
            MESSAGE,
            ALLOW_FAILURES,
            OVERWRITE,
            DRY_RUN,
            BuildCommand.RESULTS,
            BuildFlags.SITE_BUILDER,
            BuildFlags.TAG,
            BuildFlags.FETCH));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Job job = new Job(arguments, console);
    Path source = arguments.operand(0, BuildCommand.DEFAULT_SOURCE);
    Destination destination =
        new Destination(
            arguments.value(REMOTE, "origin"),
            arguments.value(BRANCH, "gh-pages"),
            arguments.value(PREFIX, ""),
            arguments.value(CNAME),
            arguments.all(ALIAS),
            arguments.has(OVERWRITE));
    try (TemporaryFolder site = new TemporaryFolder()) {
      Publisher publisher = new Publisher(source, destination);
      Results results =
          arguments.has(SITE)
              ? annotateACopy(job, arguments, source, site.path())
              : job.pipeline
                  .build(
                      job.pipeline.open(source),
                      site.path(),
                      BuildFlags.builder(arguments, Builders.SITES)
                          .publishedIn(
                              new PublishedFolder(destination.prefix(), destination.aliases())),
                      job.siteVerifier(),
                      console.interrupted::get)
                  .results();
      job.report(results);
      boolean failed = results.tally().failures() > 0;
      String unverified =
          RunVerdicts.whyUnpublishable(results, arguments.has(BuildCommand.RESULTS));
      if (job.exit(false) != Exit.OK || console.interrupted.get()) {
        console.say("Nothing was published.");
        return job.exit(true);
      } else if (unverified != null && !arguments.has(ALLOW_FAILURES)) {
        console.error(
            Location.of(source),
            "not published, since " + unverified + "; --allow-failures overrides that");
        return Exit.FAILURE;
      }
      List<Publisher.Change> changes =
          publisher.publish(site.path(), arguments.value(MESSAGE), arguments.has(DRY_RUN));
      if (arguments.has(DRY_RUN) || job.style.verbose()) {
        changes.forEach(change -> job.say(change.kind() + " " + change.path()));
      }
      String done =
          (arguments.has(DRY_RUN) ? "Would publish " : "Published ")
              + changes.size()
              + " changed files to "
              + destination;
      job.say(changes.isEmpty() ? "Nothing has changed for " + destination : done);
      return job.exit(failed);
    } catch (PublishException e) {
      console.error(Location.named(destination.toString()), "not published");
      String.valueOf(e.getMessage()).lines().forEach(line -> console.say("  | " + line));
      return Exit.FAILURE;
    }
  }

  private static Results annotateACopy(Job job, Arguments arguments, Path source, Path empty) {
    if (arguments.has(BuildFlags.SITE_BUILDER)) {
      throw new InputException(
          Location.named(SITE.name()), "this site is built already, so it takes no builder");
    }
    SourceFolder folder = job.pipeline.open(source);
    BuiltSite site = BuiltSite.open(source, Path.of(arguments.value(SITE, "")));
    return AnnotatedSite.make(job.run, folder, site.copyTo(empty, folder.diagnostics())).results();
  }
}
