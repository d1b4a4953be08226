package org.wordish.docs.verify.results;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.dialect.Dialect;

/** Keeps the results of articles, each under a key that says what they depend on. */
public interface ResultStore {
  /** The results that were kept for this article under this key, or null. */
  @Nullable ArticleResult find(Article article, String key);

  /**
   * Takes the results of a run, in place of any earlier ones of the article.
   *
   * @param key null if they may not be reused, so that only their time is of use
   */
  default void keep(ArticleResult result, @Nullable String key) {}

  /** How long the article took when it last ran, whether or not it has changed since. */
  OptionalLong millisOf(Article article);

  /** What tells an article from every other one on this machine, however it changes. */
  static String identityOf(Article article) {
    return String.join(
        "\0",
        article.settings().folder().toAbsolutePath().normalize().toString(),
        article.document(),
        article.name(),
        article.ordinal() + (article.dialect() == Dialect.BASH ? "" : " " + article.dialect()));
  }

  /**
   * What the results were verified with.
   *
   * @param ask finds that out anew
   * @param anyRan whether an article has run in this round
   */
  default List<String> versions(Supplier<List<String>> ask, boolean anyRan) {
    return ask.get();
  }
}
