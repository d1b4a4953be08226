package org.wordish.docs.app.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.verify.article.SetUp;
import org.wordish.docs.verify.results.ResultFiles;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.Observer;
import org.wordish.docs.verify.run.RunOptions;
import org.wordish.docs.verify.run.RunOptions.Switch;

/**
 * What a user has asked of a run, by flags or through the Java API. Every way in fills one in, and
 * has it assemble the run. It is changed only before its first use.
 */
public final class RunPlan {
  public Overrides overrides = Overrides.NONE;
  public final List<ReportFile> reports = new ArrayList<>();

  /** The JSON reports to take results from, in place of running. */
  public final List<Path> results = new ArrayList<>();

  /** The JSON reports that say how long each article takes. */
  public final List<Path> times = new ArrayList<>();

  public final Set<Switch> switches = EnumSet.noneOf(Switch.class);
  public @Nullable Path workdir;
  public @Nullable Path setUp;
  public @Nullable Path cleanup;
  public Shard shard = Shard.ALL;
  public String label = "";
  public int jobs = Runtime.getRuntime().availableProcessors();
  public double failUnder;
  public boolean changedOnly;
  public boolean allowsEmpty;
  public boolean runsNothing;
  public boolean ignoresBaseline;

  public RunPlan copy() {
    RunPlan copy = new RunPlan();
    copy.overrides = overrides;
    copy.reports.addAll(reports);
    copy.results.addAll(results);
    copy.times.addAll(times);
    copy.switches.addAll(switches);
    copy.workdir = workdir;
    copy.setUp = setUp;
    copy.cleanup = cleanup;
    copy.shard = shard;
    copy.label = label;
    copy.jobs = jobs;
    copy.failUnder = failUnder;
    copy.changedOnly = changedOnly;
    copy.allowsEmpty = allowsEmpty;
    copy.runsNothing = runsNothing;
    copy.ignoresBaseline = ignoresBaseline;
    return copy;
  }

  /** Throws an InputException if a file that it names cannot be read. */
  public Run start(Progress progress, MessageLog log, BooleanSupplier interrupted) {
    RunOptions options =
        new RunOptions(
            jobs,
            workdir,
            setUpIn(setUp),
            cleanup == null ? null : SourceFile.read(cleanup, UTF_8),
            label,
            Set.copyOf(switches),
            Observer.NONE,
            interrupted);
    Pipeline pipeline = new Pipeline(overrides, progress, log);
    return new Run(
        this,
        ignoresBaseline ? pipeline.withoutBaselines() : pipeline,
        options,
        new ResultFiles(times)::millisOf);
  }

  public static @Nullable SetUp setUpIn(@Nullable Path script) {
    return script == null
        ? null
        : SetUp.of(SourceFile.read(script, UTF_8).text(), Location.of(script));
  }

  /** The verdicts on a whole run that are asked for, and the reports that go to files. */
  public void finish(Results all, MessageLog log, boolean verbose) {
    RunVerdicts.requireCoverage(all, failUnder, log);
    RunVerdicts.noteKnownFailures(all.perDialect(), log);
    reports.forEach(report -> report.write(all, log, verbose));
  }
}
