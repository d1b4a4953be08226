package org.wordish.docs.output.annotate;

import java.util.HashMap;
import java.util.Map;
import org.wordish.docs.verify.article.UnreadBlock;
import org.wordish.docs.verify.results.Results;

/** The shell blocks that are in no article, and the outputs that they show. */
public record NotRunCount(int blocks, int outputs) {
  static final NotRunCount NONE = new NotRunCount(0, 0);

  /** By the name of their page. A site that verifies nothing has no counts. */
  static Map<String, NotRunCount> byPage(Results results) {
    Map<String, NotRunCount> counts = new HashMap<>();
    for (UnreadBlock block : results.unread()) {
      if (block.isShell() && !results.articles().isEmpty()) {
        counts.merge(
            block.code().id().document(),
            new NotRunCount(1, block.outputsShown()),
            NotRunCount::plus);
      }
    }
    return counts;
  }

  public static NotRunCount of(Results results) {
    return byPage(results).values().stream().reduce(NONE, NotRunCount::plus);
  }

  private NotRunCount plus(NotRunCount more) {
    return new NotRunCount(blocks + more.blocks, outputs + more.outputs);
  }
}
