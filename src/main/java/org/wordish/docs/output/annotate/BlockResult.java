package org.wordish.docs.output.annotate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;

/**
 * What became of one block.
 *
 * @param bySystem its commands' results on each system, if there are several
 */
record BlockResult(
    ArticleResult article, List<Result> results, Map<String, List<Result>> bySystem) {
  static List<BlockResult> allOf(ArticleResult article) {
    Map<String, List<List<Result>>> systems = new LinkedHashMap<>();
    article.bySystem().keySet().forEach(label -> systems.put(label, article.on(label).byBlock()));
    List<BlockResult> blocks = new ArrayList<>();
    for (List<Result> results : article.byBlock()) {
      Map<String, List<Result>> there = new LinkedHashMap<>();
      systems.forEach((label, all) -> there.put(nameOf(label), all.get(blocks.size())));
      blocks.add(new BlockResult(article, results, there));
    }
    return blocks;
  }

  static String nameOf(String label) {
    return label.isEmpty() ? "no label" : Printable.line(label);
  }

  Block block() {
    return results.get(0).block();
  }

  Status status() {
    return Status.of(results);
  }

  boolean isShown() {
    return Coverage.isShown(results);
  }

  /** Whether the output of some commands was compared and that of others was not. */
  boolean isPartial() {
    return isPartial(everyResult());
  }

  static boolean isPartial(List<Result> results) {
    return results.stream().anyMatch(BlockResult::wasCompared)
        && !results.stream().allMatch(one -> wasCompared(one) || one.status() == Status.ABORTED);
  }

  static boolean wasCompared(Result result) {
    return result.status() == Status.PASSED || result.status() == Status.FAILED;
  }

  /** Those of all systems. */
  List<Result> everyResult() {
    return bySystem.isEmpty() ? results : bySystem.values().stream().flatMap(List::stream).toList();
  }

  /** What the badge says of these commands. */
  static String wordFor(List<Result> results, boolean partial) {
    Status status = Status.of(results);
    return status == Status.KNOWN
        ? "not verified"
        : partial && status == Status.PASSED ? "partly passed" : status.word();
  }
}
