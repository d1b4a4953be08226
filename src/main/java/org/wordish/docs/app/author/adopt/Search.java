package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.app.author.baseline.Finding;
import org.wordish.docs.app.author.baseline.Findings;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Result;

/**
 * Holds the best draft so far, and takes a change to it only on evidence: more of the shown outputs
 * match.
 */
final class Search {
  /** A change is first tried on so many pages, which is enough to turn most of them down. */
  private static final int PAGES_IN_A_SAMPLE = 6;

  /**
   * Counted in commands that were run, and not in seconds, so that each machine decides the same.
   */
  private static final int EFFORT_FOR_SECOND_TRIES = 4000;

  /** A guess by which so many matching outputs are read needs no trial. */
  private static final int MATCHES_THAT_PROVE = 3;

  private final DraftReader reader;
  private final Trials trials;
  private final IdentityHashMap<Outcome, Integer> points = new IdentityHashMap<>();
  private final List<Decision> unproven = new ArrayList<>();
  private final List<Decision> proven = new ArrayList<>();
  private final Set<Decision> dropped = new HashSet<>();
  private final Set<Decision> proposed = new HashSet<>();
  private @Nullable List<Finding> findings;
  private Draft draft;
  private DraftReader.Read read;
  private List<ArticleResult> results;

  /**
   * @param guesses those decisions of the first draft that need evidence to stay
   */
  Search(Draft first, List<Decision> guesses, DraftReader reader, Trials trials) {
    unproven.addAll(guesses);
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

  List<Finding> findings() {
    if (findings == null) {
      findings = Findings.of(results, result -> false);
    }
    return findings;
  }

  /** Takes changes that need no trial. */
  void add(List<Decision> decisions) {
    Draft other = draft.with(decisions);
    take(other, reader.read(other));
  }

  private void take(Draft other, DraftReader.Read otherRead) {
    draft = other;
    read = otherRead;
    results = trials.results(read.examples().articles());
    findings = null;
  }

  /**
   * Whether it was taken. One that was turned down may help later, together with what is taken by
   * then.
   */
  boolean tryWith(Decision decision) {
    boolean tooCostly = !proposed.add(decision) && trials.commandsRun() > EFFORT_FOR_SECOND_TRIES;
    if (draft.decisions().contains(decision) || dropped.contains(decision) || tooCostly) {
      return false;
    }
    Matches before = matchesIn(results, page -> true);
    // A gain shows soonest where outputs do not match yet.
    boolean taken =
        tryOut(
            draft.with(decision),
            Matches::promiseMoreThan,
            result -> result.hasShownOutput() && pointsOf(result) == 0);
    if (taken) {
      (before.areAsManyAs(matchesIn(results, page -> true)) ? unproven : proven).add(decision);
    }
    return taken;
  }

  /** Drops each guess without which as many outputs match, and says whether even more do then. */
  boolean prune() {
    Matches before = matchesIn(results, page -> true);
    // The rarest go first, so that the usual prompt stays where nothing speaks for any.
    Collections.reverse(unproven);
    Map<Decision, Long> losses = new LinkedHashMap<>();
    unproven.forEach(guess -> losses.put(guess, matchesUnreadWithout(guess)));
    List<Decision> idle =
        unproven.stream().filter(guess -> losses.getOrDefault(guess, 0L) == 0).toList();
    if (trials.isOutOfTime()) {
      dropped.addAll(idle);
      Draft other = draft.without(idle);
      DraftReader.Read otherRead = reader.read(other);
      if (!otherRead.examples().articles().isEmpty()) {
        take(other, otherRead);
      }
    } else if (idle.size() > 1) {
      tryWithout(idle);
    }
    losses.forEach(
        (guess, lost) -> {
          if (lost < MATCHES_THAT_PROVE && !dropped.contains(guess)) {
            tryWithout(List.of(guess));
          }
        });
    unproven.clear();
    // A later rule may have taken over all that an earlier one selected.
    for (Decision decision : proven) {
      if (reader.read(draft.without(List.of(decision))).examples().articles().stream()
          .allMatch(trials::hasTried)) {
        tryWithout(List.of(decision));
      }
    }
    proven.clear();
    return !before.areAsManyAs(matchesIn(results, page -> true));
  }

  /** How many of the outputs that match would not even be read. This takes no run. */
  private long matchesUnreadWithout(Decision guess) {
    Set<Article.Place> compared =
        reader.read(draft.without(List.of(guess))).examples().articles().stream()
            .flatMap(article -> article.steps().stream())
            .filter(step -> step.command().showsOutput())
            .map(step -> Article.Place.of(step.block(), step.command()))
            .collect(Collectors.toSet());
    return results().stream()
        .filter(result -> pointsOf(result) > 0 && !compared.contains(result.id()))
        .count();
  }

  private void tryWithout(List<Decision> decisions) {
    if (tryOut(draft.without(decisions), Matches::areAsManyAs, result -> pointsOf(result) > 0)) {
      dropped.addAll(decisions);
    }
  }

  /**
   * @param telling the results that a sample should hold
   */
  private boolean tryOut(
      Draft other, BiPredicate<Matches, Matches> isGoodEnough, Predicate<Result> telling) {
    if (trials.isOver() || trials.isOutOfTime()) {
      return false;
    }
    DraftReader.Read otherRead = reader.read(other);
    List<Article> articles = otherRead.examples().articles();
    if (articles.isEmpty()) {
      return false;
    }
    Map<String, Long> weights =
        results().stream()
            .filter(telling)
            .collect(
                Collectors.groupingBy(result -> result.block().document(), Collectors.counting()));
    Set<String> sample =
        articles.stream()
            .filter(article -> !trials.hasTried(article))
            .flatMap(Search::pagesOf)
            .distinct()
            .sorted(Comparator.comparingLong(page -> -weights.getOrDefault(page, 0L)))
            .limit(PAGES_IN_A_SAMPLE)
            .collect(Collectors.toSet());
    List<ArticleResult> sampled =
        trials.results(
            articles.stream()
                .filter(article -> pagesOf(article).anyMatch(sample::contains))
                .toList());
    if (!sample.isEmpty()
        && !isGoodEnough.test(
            matchesIn(sampled, sample::contains), matchesIn(results, sample::contains))) {
      return false;
    }
    if (!isGoodEnough.test(
        matchesIn(trials.results(articles), page -> true), matchesIn(results, page -> true))) {
      return false;
    }
    take(other, otherRead);
    return true;
  }

  private static Stream<String> pagesOf(Article article) {
    return article.blocks().stream().map(Block::document);
  }

  private Matches matchesIn(List<ArticleResult> articles, Predicate<String> pages) {
    return new Matches(
        articles.stream()
            .flatMap(article -> article.results().stream())
            .filter(result -> pages.test(result.block().document()))
            .collect(Collectors.toMap(result -> result.id(), this::pointsOf, Integer::sum)));
  }

  private int pointsOf(Result result) {
    return points.computeIfAbsent(result.outcome(), outcome -> Matches.pointsOf(result));
  }
}
