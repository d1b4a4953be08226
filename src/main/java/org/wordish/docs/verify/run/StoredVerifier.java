package org.wordish.docs.verify.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Fingerprint;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.ResultFiles;
import org.wordish.docs.verify.results.Results;

/** Takes results from JSON reports, and runs nothing. */
public record StoredVerifier(ResultFiles files) implements Verifier {
  @Override
  public Results verify(Examples examples, Diagnostics diagnostics) {
    List<Article> articles = examples.articles().stream().map(this::withStoredDialects).toList();
    List<ArticleResult> results = new ArrayList<>();
    for (Article article : new Examples(articles, List.of()).runs()) {
      if (files.systems().labelsOf(article.dialect()).isEmpty()) {
        files.systems().add(article.dialect(), "", List.of());
      }
      ArticleResult result = find(article);
      result.outcomes().stream()
          .filter(outcome -> outcome.cause() == Outcome.Cause.NO_RESULT)
          .findFirst()
          .ifPresent(
              missing ->
                  diagnostics.warning(
                      article.blocks().get(0).code().position(),
                      "the article \""
                          + article.name()
                          + "\" is untested"
                          + (article.dialect() == Dialect.BASH
                                  && files.systems().dialects().size() == 1
                              ? ""
                              : " in " + article.dialect())
                          + ": "
                          + missing.reason(),
                      "wordish.results"));
      results.add(result);
    }
    return files.systems().join(articles, results, examples.blocks());
  }

  /** Results in a dialect that the settings do not name count too, as a further system's do. */
  private Article withStoredDialects(Article article) {
    Set<Dialect> dialects = new LinkedHashSet<>(article.dialects());
    files.systems().dialects().stream()
        .filter(dialect -> files.holdsAnyVersionOf(article.in(dialect)))
        .forEach(dialects::add);
    return article.in(List.copyOf(dialects));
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
