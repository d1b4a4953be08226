package org.wordish.docs.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.List;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.app.pipeline.MessageLog;
import org.wordish.docs.app.pipeline.Pipeline;
import org.wordish.docs.app.pipeline.Run;
import org.wordish.docs.app.pipeline.RunVerdicts;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.report.GithubSummary;
import org.wordish.docs.output.report.ReportFormat;
import org.wordish.docs.output.report.Style;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.RunOptions;
import org.wordish.docs.verify.run.Verifier;

/**
 * What the commands that run articles share: their pipeline, their reports and their exit status.
 */
final class Job {
  final Pipeline pipeline;
  final MessageLog log;
  final Run run;
  final Style style;

  private final Arguments arguments;
  private final Console console;
  private final ReportFormat format;

  /** Checks the flags, so that a mistake in one is told before anything runs. */
  Job(Arguments arguments, Console console, ReportFormat defaultFormat) {
    this.arguments = arguments;
    this.console = console;
    style =
        new Style(
            console.hasColour(), arguments.has(RunFlags.QUIET), arguments.has(RunFlags.VERBOSE));
    log = console.newLog(style.quiet());
    run =
        RunFlags.plan(arguments)
            .start(style.quiet() ? Progress.NONE : console, log, console.interrupted::get);
    pipeline = run.pipeline();
    if (style.verbose()) {
      pipeline.onSettingsFile(file -> console.say("Settings from " + Location.of(file)));
    }
    format = arguments.value(RunFlags.FORMAT, ReportFormat.class, defaultFormat);
  }

  Job(Arguments arguments, Console console) {
    this(arguments, console, ReportFormat.TEXT);
  }

  /** Reads what the operands name. */
  LoadedSources load() {
    return Operands.load(pipeline, arguments, console);
  }

  /** Where a site's results come from. */
  Verifier siteVerifier() {
    return run.siteVerifier();
  }

  /** Runs articles for a report alone. */
  Results check(Examples examples, RunOptions how) {
    return run.with(format == ReportFormat.JSON ? how.with(RunOptions.Switch.VERSIONS) : how)
        .check(examples);
  }

  /** Writes every report, and notes what was not run. */
  void report(Results results) {
    reportToFiles(results);
    console.clearProgress();
    List<Diagnostic> messages = log.flush();
    try {
      format.write(results, messages, style, new OutputStreamWriter(console.out, UTF_8));
    } catch (IOException e) {
      throw InputException.of(Location.named("<stdout>"), "cannot write the report", e);
    }
    if (format == ReportFormat.GITHUB) {
      GithubSummary.append(results, messages, log.general());
    }
    boolean explained =
        messages.stream()
            .anyMatch(message -> message.isBlocking() || message.hasCode(RunVerdicts.NOTHING_RAN));
    List<String> lines =
        explained || style.quiet() || arguments.has(BuildCommand.NO_RUN)
            ? List.of()
            : RunVerdicts.notRun(results);
    for (int i = 0; i < lines.size(); i++) {
      console.say((i == 0 ? Location.PROGRAM + ": NOTE: " : "  ") + lines.get(i));
    }
  }

  void reportToFiles(Results results) {
    run.plan().finish(results, log, style.verbose());
  }

  /** Says how much of a site is verified, in the site's own words. */
  void sayHowMuchIsVerified(Results results, BlockCounts counts) {
    if (!results.articles().isEmpty()) {
      Coverage coverage = Coverage.of(results);
      say(
          counts.sentence()
              + (coverage.outputsShown() == 0 ? "" : "; " + coverage.outputsInWords())
              + ".");
    }
  }

  /** Tells of what was done, unless the user asked for quiet. */
  void say(String line) {
    log.flush();
    if (!style.quiet()) {
      console.say(line);
    }
  }

  /** The exit status, where {@code failed} tells whether the command's own work did. */
  int exit(boolean failed) {
    List<Diagnostic> messages = log.flush();
    boolean fellShort = failed || (arguments.has(RunFlags.STRICT) && !messages.isEmpty());
    int status = Exit.OK;
    for (Diagnostic message : messages) {
      if (message.isBlocking()) {
        return Exit.BAD_INPUT;
      }
      status = message.hasCode(RunVerdicts.NOTHING_RAN) ? Exit.NOTHING_RAN : status;
      fellShort |= message.isError();
    }
    return status == Exit.OK && fellShort ? Exit.FAILURE : status;
  }
}
