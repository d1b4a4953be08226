package org.wordish.docs.output.annotate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.verify.article.UnreadBlock;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.results.Tally;

/**
 * How many of the blocks that a reader sees have each status. Every count on a site is one of
 * these. Only a block in which every command passed is verified; any other that passed is partial.
 */
public final class BlockCounts {
  /** What the blocks amount to. Only {@link #ALL} may look green. */
  public enum Verdict {
    BROKEN,
    ALL,
    SOME,
    NONE
  }

  /** On a block's container: what it was verified with, in a few words. */
  static final Key<String> VERIFIED_WITH = Key.internal("verified-with");

  /** On the report's list of mistakes: how many there are. */
  static final Key<Integer> MISTAKES = Key.internal("mistakes");

  /** On a page's tree: how many of its shell blocks are in no article. */
  static final Key<Integer> NOT_RUN = Key.internal("not-run");

  /** On the container of a block that only shows a file. It is no shell block, but may fail. */
  static final String FILE = "wordish-file";

  static final String PARTIAL = "partial";

  private final Tally whole = new Tally();
  private final Map<String, String> firstIds = new HashMap<>();
  private String verifiedWith = "";
  private int partial;
  private int onlyShown;
  private int mistakes;
  private int brokenFiles;

  /** The counts of a whole run, which are those of its site. */
  public static BlockCounts of(Results results) {
    BlockCounts counts = new BlockCounts();
    counts.onlyShown = (int) results.unread().stream().filter(UnreadBlock::isShell).count();
    for (ArticleResult article : results.articles()) {
      BlockResult.allOf(article).stream()
          .filter(BlockResult::isShown)
          .forEach(block -> counts.add(block.status(), block.isPartial(), block.block().isFile()));
    }
    return counts;
  }

  private void add(Status status, boolean isPartial, boolean isFile) {
    if (isFile) {
      brokenFiles += status.isFailure() ? 1 : 0;
    } else if (isPartial && status == Status.PASSED) {
      partial++;
    } else {
      whole.add(status);
    }
  }

  /**
   * Takes note of an element, if it is a page's tree, a block's container or the report's list of
   * mistakes.
   */
  public void count(Element container) {
    mistakes = Math.max(mistakes, container.get(MISTAKES, 0));
    onlyShown += container.get(NOT_RUN, 0);
    Status status = statusOf(container);
    if (status == null) {
      return;
    }
    add(status, isPartial(container), container.hasClass(FILE));
    container.list(Attr.IDS).stream()
        .limit(1)
        .forEach(id -> firstIds.putIfAbsent(wordOf(container), id));
    verifiedWith = verifiedWith.isEmpty() ? container.get(VERIFIED_WITH, "") : verifiedWith;
  }

  /** Null for a container that is no block's. */
  public static @Nullable Status statusOf(Element container) {
    return container.has(Attr.STATUS) ? Status.named(container.get(Attr.STATUS, "")) : null;
  }

  private static boolean isPartial(Element container) {
    return container.has(Attr.PARTIAL) && statusOf(container) == Status.PASSED;
  }

  /** What a block is counted as. */
  static String wordOf(Element container) {
    return isPartial(container) ? PARTIAL : container.get(Attr.STATUS, "");
  }

  void addOnlyShown(int count) {
    onlyShown += count;
  }

  /** The shell blocks that the settings do not have run, as with another prompt. */
  public int onlyShown() {
    return onlyShown;
  }

  public void addAll(BlockCounts other) {
    whole.addAll(other.whole);
    partial += other.partial;
    onlyShown += other.onlyShown;
    brokenFiles += other.brokenFiles;
    mistakes = Math.max(mistakes, other.mistakes);
    verifiedWith = verifiedWith.isEmpty() ? other.verifiedWith : verifiedWith;
  }

  public int total() {
    return whole.total() + partial + onlyShown;
  }

  public int passed() {
    return whole.count(Status.PASSED);
  }

  public int broken() {
    return whole.failures() + brokenFiles;
  }

  /** How many mistakes in the sources may have lost a block. */
  public int mistakes() {
    return mistakes;
  }

  /** Empty if nothing ran. */
  public String verifiedWith() {
    return verifiedWith;
  }

  /** The id of a page's first block of each status. */
  public Map<String, String> firstIds() {
    return firstIds;
  }

  /** The counts that are not zero, by status. */
  public Map<String, Integer> counts() {
    Map<String, Integer> ordered = new LinkedHashMap<>();
    for (Status status :
        List.of(
            Status.PASSED,
            Status.FAILED,
            Status.ABORTED,
            Status.UNCHECKED,
            Status.KNOWN,
            Status.IGNORED,
            Status.UNTESTED)) {
      if (status == Status.UNCHECKED) {
        ordered.put(PARTIAL, partial);
      }
      ordered.put(status.word(), whole.count(status));
    }
    ordered.values().removeIf(count -> count == 0);
    return ordered;
  }

  public Verdict verdict() {
    if (broken() > 0 || mistakes > 0) {
      return Verdict.BROKEN;
    } else if (passed() == 0) {
      return Verdict.NONE;
    }
    return passed() == total() ? Verdict.ALL : Verdict.SOME;
  }

  /** Such as "3 of 5 blocks verified (1 failed, 1 partial)". */
  public String sentence() {
    StringJoiner others = new StringJoiner(", ", " (", ")").setEmptyValue("");
    counts()
        .forEach(
            (word, count) -> {
              if (!word.equals(Status.PASSED.word())) {
                others.add(count + " " + word);
              }
            });
    if (onlyShown > 0) {
      others.add(onlyShown + " not run");
    }
    if (brokenFiles > 0) {
      others.add(Words.counted(brokenFiles, "file") + " not written");
    }
    return passed() + " of " + Words.counted(total(), "block") + " verified" + others;
  }
}
