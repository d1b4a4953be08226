package org.wordish.docs.verify.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.UnreadBlock;

/**
 * What became of all articles, in document order.
 *
 * @param systems the lines that say what they were verified with, by the label of each run; a run
 *     with no label has the empty one
 * @param blocks every code block, with its role
 */
public record Results(
    List<ArticleResult> articles,
    Map<String, List<String>> systems,
    List<Examples.WithRole> blocks) {
  public static final Results NONE = new Results(List.of(), Map.of(), List.of());

  /** For examples of which none is run. */
  public static Results ofUnrun(Examples examples) {
    return new Results(List.of(), Map.of(), examples.blocks());
  }

  /** The blocks that look like examples, and are in no article. */
  public List<UnreadBlock> unread() {
    return new Examples(List.of(), blocks).unread();
  }

  public List<Result> all() {
    List<Result> all = new ArrayList<>();
    for (ArticleResult article : articles) {
      all.addAll(article.results());
    }
    return all;
  }

  /** The commands that failed or aborted, once for each system on which they did. */
  public List<Result> failures() {
    List<Result> failures = new ArrayList<>();
    for (ArticleResult article : articles) {
      failures.addAll(article.failures());
    }
    return failures;
  }

  public Tally tally() {
    Tally tally = new Tally();
    for (ArticleResult article : articles) {
      tally.addAll(article.tally());
    }
    return tally;
  }

  public long reusedArticles() {
    return articles.stream().filter(ArticleResult::reused).count();
  }

  /** What they were verified with, on all systems. */
  public List<String> versions() {
    return systems.values().stream().flatMap(List::stream).distinct().toList();
  }
}
