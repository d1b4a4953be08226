package org.wordish.docs.verify.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.UnreadBlock;

/**
 * What became of all articles, in document order.
 *
 * @param systems the lines that say what they were verified with, by the name of each; see {@link
 *     Systems}
 * @param blocks every code block, with its role
 * @param label what the user has called the run; may be empty
 */
public record Results(
    List<ArticleResult> articles,
    Map<String, List<String>> systems,
    List<Examples.WithRole> blocks,
    String label) {
  public Results(
      List<ArticleResult> articles,
      Map<String, List<String>> systems,
      List<Examples.WithRole> blocks) {
    this(articles, systems, blocks, "");
  }

  public static final Results NONE = new Results(List.of(), Map.of(), List.of());

  /** For examples of which none is run. */
  public static Results ofUnrun(Examples examples) {
    return new Results(List.of(), Map.of(), examples.blocks());
  }

  /** The blocks that look like examples, and are in no article. */
  public List<UnreadBlock> unread() {
    return new Examples(List.of(), blocks).unread();
  }

  /** With each article once for each of its dialects. Its blocks then count more than once. */
  public Results perDialect() {
    List<ArticleResult> runs = new ArrayList<>();
    for (ArticleResult article : articles) {
      runs.addAll(article.perDialect());
    }
    return new Results(runs, systems, blocks, label);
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
