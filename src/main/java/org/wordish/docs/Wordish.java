package org.wordish.docs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.app.pipeline.MessageLog;
import org.wordish.docs.app.pipeline.Pipeline;
import org.wordish.docs.app.pipeline.ReportFile;
import org.wordish.docs.app.pipeline.Run;
import org.wordish.docs.app.pipeline.RunPlan;
import org.wordish.docs.app.pipeline.Shard;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.config.python.Conditions;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.base.work.LargeStackThread;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.xml.JrstDom;
import org.wordish.docs.output.report.ReportFormat;
import org.wordish.docs.output.site.Builder;
import org.wordish.docs.output.site.Builders;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.results.Results;

/**
 * Runs the shell examples in documents.
 *
 * <pre>{@code
 * Report report = Wordish.create().with("wordish_timeout", "30").check(Path.of("docs"));
 * }</pre>
 *
 * <p>An instance is immutable, and may be used from several threads. It prints nothing and never
 * exits; bad input is told in {@link Report#errors}. If the calling thread is interrupted, the
 * articles clean up, and the call returns with an error in its report.
 */
public final class Wordish {
  /**
   * A doctree with its results.
   *
   * @param doctree a new tree, with a status on each block and a table for each report
   * @param report the results
   */
  public record Processed(org.dom4j.Document doctree, Report report) {}

  private final RunPlan plan;
  private final Builder builder;

  private Wordish(RunPlan plan, Builder builder) {
    this.plan = plan;
    this.builder = builder;
  }

  /** Returns an instance that takes its settings from the manual's own files alone. */
  public static Wordish create() {
    return new Wordish(new RunPlan(), Builders.HTML);
  }

  /** Returns a copy with a setting that wins over the manual's files, as {@code -D} gives one. */
  public Wordish with(String setting, String value) {
    return changed(
        copy ->
            copy.overrides =
                copy.overrides.withDefine(
                    Objects.requireNonNull(setting), Objects.requireNonNull(value)));
  }

  /** Returns a copy that reads this file in place of {@code wordish.toml}. */
  public Wordish withConfig(Path file) {
    return changed(copy -> copy.overrides = copy.overrides.withFile(Objects.requireNonNull(file)));
  }

  /** Returns a copy that runs everything in the sandbox, which the manual then cannot widen. */
  public Wordish withSandbox() {
    return with(WordishSetting.SANDBOX.fullName(), "true");
  }

  /** Returns a copy that runs this file in the shell of each article, at its start. */
  public Wordish withSetup(Path script) {
    return changed(copy -> copy.setUp = Objects.requireNonNull(script));
  }

  /** Returns a copy that runs this file in the shell of each article, at its end. */
  public Wordish withCleanup(Path script) {
    return changed(copy -> copy.cleanup = Objects.requireNonNull(script));
  }

  /**
   * Returns a copy that runs this many articles at once. The default is one for each core.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  public Wordish withJobs(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("at least one job is needed, not " + count);
    }
    return changed(copy -> copy.jobs = count);
  }

  /**
   * Returns a copy whose checks run only one of several shares of the articles.
   *
   * @throws IllegalArgumentException unless the number is from 1 to the count
   */
  public Wordish withShard(int number, int count) {
    return changed(copy -> copy.shard = new Shard(number, count));
  }

  /**
   * Returns a copy that orders and shares out the articles by the times in this JSON report too.
   */
  public Wordish withTimes(Path file) {
    return changed(copy -> copy.times.add(Objects.requireNonNull(file)));
  }

  /** Returns a copy that reuses the results of articles which passed and cannot have changed. */
  public Wordish withChangedOnly() {
    return changed(copy -> copy.changedOnly = true);
  }

  /** Returns a copy that reads no {@code wordish-baseline.json}, so that its commands fail. */
  public Wordish withoutBaseline() {
    return changed(copy -> copy.ignoresBaseline = true);
  }

  /** Returns a copy that names this system in its JSON reports and its site. */
  public Wordish withLabel(String label) {
    return changed(copy -> copy.label = Words.collapse(label));
  }

  /** Returns a copy for which a check that runs no command is no error. */
  public Wordish withEmptyAllowed() {
    return changed(copy -> copy.allowsEmpty = true);
  }

  /**
   * Returns a copy for which it is an error if a smaller share of the shell blocks ran.
   *
   * @throws IllegalArgumentException unless it is from 0 to 100
   */
  public Wordish withFailUnder(double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new IllegalArgumentException("a percentage is from 0 to 100, not " + percent);
    }
    return changed(copy -> copy.failUnder = percent);
  }

  /**
   * Returns a copy that also writes a report to a file.
   *
   * @param format as {@code --format} takes it, such as {@code junit}
   * @throws IllegalArgumentException for an unknown format, or a file named like a source
   */
  public Wordish withReport(String format, Path file) {
    return changed(copy -> copy.reports.add(new ReportFile(ReportFormat.named(format), file)));
  }

  /**
   * Returns a copy whose builds write what {@code -b} calls by this name, such as {@code dirhtml}.
   *
   * @throws IllegalArgumentException if there is no such builder
   */
  public Wordish withBuilder(String name) {
    try {
      Builder named = Builders.named(name, Builders.ALL, Location.PROGRAM);
      RunPlan copy = plan.copy();
      copy.overrides = copy.overrides.with(Conditions.BUILDER_TAGS, named.tags(), Location.PROGRAM);
      return new Wordish(copy, named);
    } catch (InputException e) {
      throw new IllegalArgumentException(e.text(), e);
    }
  }

  /** Returns a copy whose builds take their results from this JSON report too, and run nothing. */
  public Wordish withResults(Path file) {
    return changed(copy -> copy.results.add(Objects.requireNonNull(file)));
  }

  /** Returns a copy whose builds run nothing, so that every block without a result is untested. */
  public Wordish withoutRunning() {
    return changed(copy -> copy.runsNothing = true);
  }

  /** Runs the articles in files and folders. That no command ran is an error. */
  public Report check(Path... paths) {
    List<Path> named = List.of(paths);
    return check(pipeline -> pipeline.load(named, List.of()));
  }

  /**
   * Runs the articles in a text, with no {@code conf.py}. That no command ran is an error.
   *
   * @param name what messages call it; if it ends in {@code .md} the text is Markdown, and
   *     otherwise reStructuredText
   */
  public Report checkText(String name, String text) {
    return check(pipeline -> pipeline.loadAlone(SourceFile.of(name, text)));
  }

  /** Runs the articles of a source folder, and writes its site into another. */
  public Report build(Path source, Path out) {
    return run(
        run ->
            run.pipeline()
                .build(
                    run.pipeline().open(source),
                    out,
                    builder,
                    run.siteVerifier(),
                    run.options().interrupted())
                .results());
  }

  /**
   * Runs the shell blocks in a doctree of jrst, or any other in Docutils XML, with no {@code
   * conf.py}. The given tree is not changed; if it is no doctree, a copy of it comes back.
   */
  public Processed process(org.dom4j.Document doctree) {
    AtomicReference<org.dom4j.Document> processed = new AtomicReference<>();
    Report report =
        run(
            run -> {
              Pipeline pipeline = run.pipeline();
              Element tree = JrstDom.fromDom(doctree, "<doctree>");
              Results results =
                  pipeline.annotate(
                      pipeline.openWithoutFiles(),
                      List.of(new Document("doctree", tree)),
                      run.siteVerifier());
              processed.set(JrstDom.toDom(tree));
              return results;
            });
    return new Processed(
        Objects.requireNonNullElseGet(processed.get(), () -> (org.dom4j.Document) doctree.clone()),
        report);
  }

  private Wordish changed(Consumer<RunPlan> change) {
    RunPlan copy = plan.copy();
    change.accept(copy);
    return new Wordish(copy, builder);
  }

  private Report check(Function<Pipeline, LoadedSources> loader) {
    return run(
        run -> {
          LoadedSources loaded = loader.apply(run.pipeline());
          Results results = run.check(run.shareOf(loaded));
          run.requireACommand(loaded, results, "");
          return results;
        });
  }

  private Report run(Function<Run, Results> job) {
    AtomicBoolean interrupted = new AtomicBoolean();
    List<Diagnostic> messages = new ArrayList<>();
    MessageLog log = new MessageLog(messages::add);
    Results results = Results.NONE;
    try {
      results =
          LargeStackThread.call(
              () -> job.apply(plan.start(Progress.NONE, log, interrupted::get)), interrupted);
    } catch (InputException e) {
      log.general().blocking(e);
    }
    if (interrupted.get()) {
      log.general().blocking(Location.PROGRAM, "the run was interrupted");
    }
    plan.finish(results, log, false);
    log.flush();
    return new Report(results, messages);
  }
}
