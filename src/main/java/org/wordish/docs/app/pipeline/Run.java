package org.wordish.docs.app.pipeline;

import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.files.UserCache;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.Baseline;
import org.wordish.docs.verify.results.CacheStore;
import org.wordish.docs.verify.results.ResultFiles;
import org.wordish.docs.verify.results.ResultStore;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.CachingVerifier;
import org.wordish.docs.verify.run.Observer;
import org.wordish.docs.verify.run.RunOptions;
import org.wordish.docs.verify.run.RunOptions.Switch;
import org.wordish.docs.verify.run.Runner;
import org.wordish.docs.verify.run.StoredVerifier;
import org.wordish.docs.verify.run.Verifier;

/**
 * A {@link RunPlan} that has been started. It chooses where results come from.
 *
 * @param knownMillis how long each article took the last time
 */
public record Run(
    RunPlan plan,
    Pipeline pipeline,
    RunOptions options,
    Function<Article, OptionalLong> knownMillis) {
  public Run with(RunOptions others) {
    return new Run(plan, pipeline, others, knownMillis);
  }

  /** For a site, which names what it was verified with. */
  public Verifier siteVerifier() {
    if (!plan.results.isEmpty()) {
      return new StoredVerifier(new ResultFiles(plan.results));
    }
    return plan.runsNothing ? Verifier.NOTHING : withVersions().running();
  }

  /** The plan's share of the examples. */
  public Examples shareOf(LoadedSources loaded) {
    return plan.shard.of(loaded.examples(), knownMillis);
  }

  /** Runs articles for reports alone. Of those, only JSON names versions. */
  public Results check(Examples examples) {
    return pipeline.verify(
        examples,
        (plan.reports.stream().anyMatch(ReportFile::namesVersions) ? withVersions() : this)
            .running());
  }

  public Run withVersions() {
    return with(options.with(Switch.VERSIONS));
  }

  /** Reports a check in which no command ran, unless the plan allows that. */
  public void requireACommand(LoadedSources loaded, Results results, String remedy) {
    if (!plan.allowsEmpty) {
      RunVerdicts.requireACommand(loaded, results, remedy, pipeline.log());
    }
  }

  /** Runs only the articles for which the store has no results that still hold. */
  public CachingVerifier reusing(ResultStore store) {
    Set<Path> reports =
        plan.reports.stream()
            .map(report -> Boundary.real(report.file()))
            .collect(Collectors.toSet());
    return new CachingVerifier(
        runner(),
        store,
        file ->
            reports.contains(file) || file.endsWith(Baseline.FILE_NAME) || pipeline.isPage(file));
  }

  public Runner runner() {
    return new Runner(
        options,
        options.observer().equals(Observer.NONE) ? pipeline.progress() : Progress.NONE,
        knownMillis);
  }

  private Verifier running() {
    return (examples, diagnostics) -> {
      CacheStore cache = new CacheStore(UserCache.folder().resolve("results"));
      Results results =
          (plan.changedOnly ? reusing(cache) : runner()).verify(examples, diagnostics);
      if (plan.changedOnly) {
        cache.sweep();
      } else {
        // An article that has failed must not pass later by its older results.
        results.perDialect().articles().stream()
            .filter(result -> result.tally().failures() > 0)
            .forEach(result -> cache.forget(result.article()));
      }
      return results;
    };
  }
}
