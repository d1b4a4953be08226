package org.wordish.docs.verify.results;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.article.Article;

/** The latest results of each article, for as long as a preview runs. */
public final class MemoryStore implements ResultStore {
  private record Kept(@Nullable String key, List<Outcome> outcomes, long millis) {}

  private @Nullable List<String> versions;
  private final Map<String, Kept> byArticle = new ConcurrentHashMap<>();

  @Override
  public @Nullable ArticleResult find(Article article, String key) {
    Kept kept = byArticle.get(ResultStore.identityOf(article));
    return kept != null && key.equals(kept.key)
        ? ArticleResult.reusing(article, kept.outcomes)
        : null;
  }

  @Override
  public void keep(ArticleResult result, @Nullable String key) {
    byArticle.put(
        ResultStore.identityOf(result.article()),
        new Kept(key, key == null ? List.of() : result.outcomes(), result.millis()));
  }

  @Override
  public OptionalLong millisOf(Article article) {
    Kept kept = byArticle.get(ResultStore.identityOf(article));
    return kept == null ? OptionalLong.empty() : OptionalLong.of(kept.millis);
  }

  /** Asking takes a shell, which an edit of the prose should not wait for. */
  @Override
  public List<String> versions(Supplier<List<String>> ask, boolean anyRan) {
    if (anyRan || versions == null) {
      versions = ask.get();
    }
    return versions;
  }
}
