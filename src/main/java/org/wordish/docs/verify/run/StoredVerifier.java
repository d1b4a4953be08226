package org.wordish.docs.verify.run;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Fingerprint;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.ResultFiles;
import org.wordish.docs.verify.results.Results;

/** Takes results from JSON reports, and runs nothing. */
public record StoredVerifier(ResultFiles files) implements Verifier {
  @Override
  public Results verify(Examples examples, Diagnostics diagnostics) {
    List<ArticleResult> results = new ArrayList<>();
    for (Article article : examples.articles()) {
      ArticleResult result = find(article);
      result.outcomes().stream()
          .filter(outcome -> outcome.cause() == Outcome.Cause.NO_RESULT)
          .findFirst()
          .ifPresent(
              missing ->
                  diagnostics.warning(
                      article.blocks().get(0).code().position(),
                      "the article \"" + article.name() + "\" is untested: " + missing.reason(),
                      "wordish.results"));
      results.add(result);
    }
    return new Results(results, files.systems(), examples.blocks());
  }

  private ArticleResult find(Article article) {
    if (article.faulty()) {
      return ArticleResult.untested(article, Outcome.Cause.NONE, Runner.HAS_AN_ERROR);
    }
    ArticleResult stored = files.find(article, Fingerprint.of(article));
    String reason =
        files.holdsAnyVersionOf(article)
            ? "it has changed since its results were stored"
            : "the results given do not hold it";
    return stored != null
        ? stored
        : ArticleResult.untested(article, Outcome.Cause.NO_RESULT, reason);
  }
}
