package org.wordish.docs.app.author.adopt;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.compare.Leniency;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;

/**
 * Holds the best draft so far, and takes a change to it only on evidence: more of the shown outputs
 * match.
 */
final class Search {
  /** A change is first tried on so many pages, which is enough to turn most of them down. */
  private static final int PAGES_IN_A_SAMPLE = 6;

  private final DraftReader reader;
  private final Trials trials;
  private final Map<Outcome, Integer> points = new IdentityHashMap<>();
  private Draft draft;
  private DraftReader.Read read;
  private List<ArticleResult> results;

  Search(Draft first, DraftReader reader, Trials trials) {
    this.reader = reader;
    this.trials = trials;
    draft = first;
    read = reader.read(first);
    results = trials.results(read.examples().articles());
  }

  Draft draft() {
    return draft;
  }

  DraftReader.Read read() {
    return read;
  }

  List<ArticleResult> articles() {
    return results;
  }

  List<Result> results() {
    return results.stream().flatMap(article -> article.results().stream()).toList();
  }

  /** Takes changes that need no trial. */
  void add(List<Decision> decisions) {
    draft = draft.with(decisions);
    read = reader.read(draft);
    results = trials.results(read.examples().articles());
  }

  /** Whether it was taken. */
  boolean tryWith(Decision decision) {
    return !draft.decisions().contains(decision) && tryOut(draft.with(decision), 1);
  }

  /** Drops it if no match is lost by that, and something is left to run. */
  boolean tryWithout(Decision decision) {
    return tryOut(draft.without(decision), 0);
  }

  private boolean tryOut(Draft other, int leastGain) {
    if (trials.isOver()) {
      return false;
    }
    DraftReader.Read otherRead = reader.read(other);
    List<Article> articles = otherRead.examples().articles();
    if (articles.isEmpty()) {
      return false;
    }
    Map<String, Integer> now = pointsByPage(results);
    Map<String, Long> open =
        results().stream()
            .filter(result -> result.hasShownOutput() && pointsOf(result) == 0)
            .collect(
                Collectors.groupingBy(result -> result.block().document(), Collectors.counting()));
    // A gain shows soonest where outputs do not match yet, and a loss where they do.
    Set<String> sample =
        articles.stream()
            .filter(article -> !trials.hasTried(article))
            .flatMap(Search::pagesOf)
            .distinct()
            .sorted(
                Comparator.comparingLong(
                    page ->
                        leastGain > 0 ? -open.getOrDefault(page, 0L) : -now.getOrDefault(page, 0)))
            .limit(PAGES_IN_A_SAMPLE)
            .collect(Collectors.toSet());
    Map<String, Integer> sampled =
        pointsByPage(
            trials.results(
                articles.stream()
                    .filter(article -> pagesOf(article).anyMatch(sample::contains))
                    .toList()));
    if (!sample.isEmpty()
        && sample.stream()
                .mapToInt(page -> sampled.getOrDefault(page, 0) - now.getOrDefault(page, 0))
                .sum()
            < leastGain) {
      return false;
    }
    List<ArticleResult> otherResults = trials.results(articles);
    if (sum(pointsByPage(otherResults)) - sum(now) < leastGain) {
      return false;
    }
    draft = other;
    read = otherRead;
    results = otherResults;
    return true;
  }

  private static Stream<String> pagesOf(Article article) {
    return article.blocks().stream().map(Block::document);
  }

  private static int sum(Map<String, Integer> byPage) {
    return byPage.values().stream().mapToInt(count -> count).sum();
  }

  private Map<String, Integer> pointsByPage(List<ArticleResult> articles) {
    Map<String, Integer> byPage = new HashMap<>();
    articles.forEach(
        article ->
            article
                .results()
                .forEach(
                    result ->
                        byPage.merge(result.block().document(), pointsOf(result), Integer::sum)));
    return byPage;
  }

  /** Two for a match, and one for an output that matches but for text which may prove to vary. */
  private int pointsOf(Result result) {
    if (!result.hasShownOutput()
        || !result.status().hasRun()
        || result.command().expected().chars().noneMatch(Character::isLetterOrDigit)) {
      return 0;
    }
    return points.computeIfAbsent(
        result.outcome(),
        key ->
            result.status() == Status.PASSED || Tolerances.showsItsError(result)
                ? 2
                : result.status() == Status.FAILED
                        && Leniency.narrowest(result.command(), result.compared(), result.values())
                            != null
                    ? 1
                    : 0);
  }
}
