package org.wordish.docs.verify.results;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.Command;

/**
 * What became of an article.
 *
 * @param outcomes one for each command, in document order; of several systems, the worst
 * @param bySystem the outcomes on each system by its name, if there are several
 * @param reused whether they are those of an earlier run
 * @param runs if there are several dialects, the result in each of them
 */
public record ArticleResult(
    Article article,
    List<Outcome> outcomes,
    Map<String, List<Outcome>> bySystem,
    boolean reused,
    List<ArticleResult> runs) {

  public static ArticleResult of(Article article, List<Outcome> outcomes) {
    return new ArticleResult(article, outcomes, Map.of(), false, List.of());
  }

  public static ArticleResult reusing(Article article, List<Outcome> outcomes) {
    return new ArticleResult(article, outcomes, Map.of(), true, List.of());
  }

  public static ArticleResult untested(Article article, Outcome.Cause cause, String reason) {
    return of(
        article,
        article.steps().stream().map(step -> Outcome.untested(step, cause, reason)).toList());
  }

  /** Each command gets the outcome that comes first in the order of {@link Status#ofBlock}. */
  public static ArticleResult ofSystems(Article article, Map<String, List<Outcome>> bySystem) {
    List<Outcome> worst = new ArrayList<>();
    for (Article.Step step : article.steps()) {
      List<Outcome> all =
          bySystem.values().stream().map(outcomes -> outcomes.get(step.index())).toList();
      Status status = Status.ofBlock(all.stream().map(Outcome::status).toList());
      worst.add(all.stream().filter(one -> one.status() == status).findFirst().orElseThrow());
    }
    return new ArticleResult(article, worst, bySystem, false, List.of());
  }

  /** The result in each dialect, as reports list them. */
  public List<ArticleResult> perDialect() {
    return runs.isEmpty()
        ? List.of(this)
        : runs.stream()
            .map(
                run -> new ArticleResult(run.article, run.outcomes, run.bySystem, run.reused, runs))
            .toList();
  }

  public List<Result> results() {
    List<Result> results = new ArrayList<>(outcomes.size());
    for (List<Result> block : byBlock()) {
      results.addAll(block);
    }
    return results;
  }

  /** The results of each block's commands. */
  public List<List<Result>> byBlock() {
    List<List<Result>> blocks = new ArrayList<>();
    Iterator<Article.Step> steps = article.steps().iterator();
    for (Block block : article.blocks()) {
      List<Result> results = new ArrayList<>();
      Output earlier = Output.NONE;
      for (Command command : block.commands()) {
        Article.Step step = steps.next();
        Outcome outcome = outcomes.get(step.index());
        Result result = Result.of(step, outcome, earlier, systemOf(outcome, step.index()));
        results.add(runs.isEmpty() ? result : amongDialects(result, step.index()));
        boolean shared = block.last().shown().apart() && !command.showsOutput();
        if (shared) {
          earlier = block.joined(earlier, outcome.output());
        }
      }
      blocks.add(results);
    }
    return blocks;
  }

  private Result amongDialects(Result result, int index) {
    Dialect own = result.dialect();
    boolean passes = false;
    for (ArticleResult run : runs) {
      Status status = run.outcomes.get(index).status();
      if (run.bySystem.containsKey(result.system())) {
        own = run.article.dialect();
      } else {
        passes |= status.wentWell();
      }
    }
    return result.in(own, passes);
  }

  private String systemOf(Outcome outcome, int index) {
    for (Map.Entry<String, List<Outcome>> system : bySystem.entrySet()) {
      if (system.getValue().get(index).equals(outcome)) {
        return system.getKey();
      }
    }
    return "";
  }

  /** What became of it on one of its systems. */
  public ArticleResult on(String system) {
    List<Outcome> there = Objects.requireNonNull(bySystem.get(system));
    return new ArticleResult(article, there, Map.of(system, there), reused, runs);
  }

  /** The commands that failed or aborted, once for each system on which they did. */
  public List<Result> failures() {
    if (tally().failures() == 0) {
      return List.of();
    }
    Stream<ArticleResult> each =
        bySystem.isEmpty() ? Stream.of(this) : bySystem.keySet().stream().map(this::on);
    return each.flatMap(run -> run.results().stream())
        .filter(result -> result.status().isFailure())
        .toList();
  }

  public Tally tally() {
    Tally tally = new Tally();
    for (Outcome outcome : outcomes) {
      tally.add(outcome.status());
    }
    return tally;
  }

  public long millis() {
    return outcomes.stream().mapToLong(Outcome::millis).sum();
  }

  /** Whether it was meant to run, and nothing is known of it on some system. */
  public boolean lacksResults() {
    return (tally().ran() == 0 && tally().count(Status.UNTESTED) > 0)
        || outcomes.stream().anyMatch(outcome -> outcome.cause() == Outcome.Cause.NO_RESULT);
  }
}
