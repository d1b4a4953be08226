package org.wordish.docs.app.author.adopt;

import java.util.Map;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;

/**
 * The shown outputs that match under one reading: two points for a match, and one for an output
 * that matches but for text which may prove to vary.
 */
record Matches(Map<Article.Place, Integer> points) {
  /** Among so many, one output may match by luck. */
  private static final int POINTS_THAT_MAKE_ONE_CHANCE = 400;

  static int pointsOf(Result result) {
    if (!result.hasShownOutput()
        || !result.status().hasRun()
        || result.command().expected().chars().noneMatch(Character::isLetterOrDigit)) {
      return 0;
    } else if (result.status() == Status.PASSED || Tolerances.showsItsError(result)) {
      return 2;
    }
    return Tolerances.leniencyFor(result) != null ? 1 : 0;
  }

  boolean areAsManyAs(Matches other) {
    return gainOver(other) >= other.gainOver(this);
  }

  /** It may lose other matches for now, since some readings pay only together. */
  boolean promiseMoreThan(Matches other) {
    int all = other.points.values().stream().mapToInt(Integer::intValue).sum();
    return gainOver(other) > all / POINTS_THAT_MAKE_ONE_CHANCE
        && 2 * gainOver(other) >= other.gainOver(this);
  }

  private int gainOver(Matches other) {
    return points.entrySet().stream()
        .mapToInt(one -> Math.max(0, one.getValue() - other.points.getOrDefault(one.getKey(), 0)))
        .sum();
  }
}
