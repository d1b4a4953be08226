package org.wordish.docs.output.annotate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.output.report.Badge;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;

/**
 * How many of the blocks that a reader sees have each status. Every count on a site is one of
 * these. Only a block in which every command passed is verified.
 */
public final class BlockCounts {
  /** What the blocks amount to. Only {@link #ALL} may look green. */
  public enum Verdict {
    BROKEN,
    ALL,
    SOME,
    NONE
  }

  /**
   * Some of the blocks that are not verified.
   *
   * @param kind that of their badges; empty if they have none
   * @param words such as "2 failed"
   */
  public record Share(String kind, String words) {}

  /** On a block's container: the systems on which it ran, each in a few words. */
  static final Key<List<String>> RAN_ON = Key.internal("ran-on");

  /** On the report's list of mistakes: how many there are. */
  static final Key<Integer> MISTAKES = Key.internal("mistakes");

  /** On a page's tree: how many of its shell blocks are in no article. */
  static final Key<Integer> NOT_RUN = Key.internal("not-run");

  /** On the container of a block that only shows a file. It is no shell block, but may fail. */
  static final String FILE = "wordish-file";

  /** What is said of a block that another generator's site does not show as its source has it. */
  static final String NOT_FOUND = "not found";

  private static final List<String> KINDS =
      List.of(
          Status.PASSED.word(),
          Status.FAILED.word(),
          Status.ABORTED.word(),
          Badge.PARTIAL,
          Status.UNCHECKED.word(),
          Status.KNOWN.word(),
          Status.IGNORED.word(),
          Status.UNTESTED.word());

  private final Map<String, Integer> byKind = new HashMap<>();
  private final Map<String, String> firstIds = new HashMap<>();
  private final Set<String> ranOn = new LinkedHashSet<>();
  private int onlyShown;
  private int notFound;
  private int mistakes;
  private int brokenFiles;

  /** The counts of a whole run, which are those of its site. */
  public static BlockCounts of(Results results) {
    BlockCounts counts = new BlockCounts();
    counts.addOnlyShown(NotRunCount.of(results).blocks());
    BlockView.allOf(results).forEach(counts::add);
    return counts;
  }

  void add(BlockView block) {
    if (block.isShown()) {
      add(block.status(), block.isPartial(), block.block().isFile());
    }
  }

  /** For a block that has no badge in the site. It is not verified there, but may be broken. */
  public void addNotFound(BlockView block) {
    if (block.status().isFailure()) {
      add(block);
    } else if (Coverage.isShellBlock(block.results())) {
      notFound++;
    }
  }

  private void add(Status status, boolean isPartial, boolean isFile) {
    if (isFile) {
      brokenFiles += status.isFailure() ? 1 : 0;
    } else {
      byKind.merge(Badge.kindOf(status, isPartial), 1, Integer::sum);
    }
  }

  /**
   * Takes note of an element, if it is a page's tree, a block's container or the report's list of
   * mistakes.
   */
  public void count(Element container) {
    mistakes = Math.max(mistakes, container.get(MISTAKES, 0));
    onlyShown += container.get(NOT_RUN, 0);
    Status status =
        container.has(Attr.STATUS) ? Status.named(container.get(Attr.STATUS, "")) : null;
    if (status == null) {
      return;
    }
    add(status, container.has(Attr.PARTIAL), container.hasClass(FILE));
    container.list(Attr.IDS).stream()
        .limit(1)
        .forEach(id -> firstIds.putIfAbsent(kindOf(container), id));
    ranOn.addAll(container.get(RAN_ON, List.of()));
  }

  /** The kind of the badge on a block's container. */
  public static String kindOf(Element container) {
    Status status = Status.named(container.get(Attr.STATUS, ""));
    return Badge.kindOf(
        Objects.requireNonNullElse(status, Status.UNTESTED), container.has(Attr.PARTIAL));
  }

  public void addOnlyShown(int count) {
    onlyShown += count;
  }

  void addRanOn(List<String> systems) {
    ranOn.addAll(systems);
  }

  void addMistakes(int count) {
    mistakes += count;
  }

  /** The shell blocks that the settings do not have run, as with another prompt. */
  public int onlyShown() {
    return onlyShown;
  }

  public void addAll(BlockCounts other) {
    other.byKind.forEach((kind, count) -> byKind.merge(kind, count, Integer::sum));
    onlyShown += other.onlyShown;
    notFound += other.notFound;
    brokenFiles += other.brokenFiles;
    mistakes = Math.max(mistakes, other.mistakes);
    ranOn.addAll(other.ranOn);
  }

  public int total() {
    return byKind.values().stream().mapToInt(count -> count).sum() + onlyShown + notFound;
  }

  public int passed() {
    return countOf(Status.PASSED);
  }

  public int broken() {
    return countOf(Status.FAILED) + countOf(Status.ABORTED) + brokenFiles;
  }

  private int countOf(Status status) {
    return byKind.getOrDefault(status.word(), 0);
  }

  /** How many mistakes in the sources may have lost a block. */
  public int mistakes() {
    return mistakes;
  }

  /** The systems on which one of the blocks ran; empty if none did. */
  public String verifiedWith() {
    return String.join("; ", ranOn);
  }

  /** The id of a page's first block of each kind. */
  public Map<String, String> firstIds() {
    return firstIds;
  }

  /** The counts that are not zero, by kind. */
  public Map<String, Integer> counts() {
    Map<String, Integer> ordered = new LinkedHashMap<>();
    KINDS.stream().filter(byKind::containsKey).forEach(kind -> ordered.put(kind, byKind.get(kind)));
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

  /** Such as "3 of 5 blocks verified". */
  public String headline() {
    return passed() + " of " + Words.counted(total(), "block") + " verified";
  }

  /** What became of the others. */
  public List<Share> others() {
    List<Share> others = new ArrayList<>();
    counts()
        .forEach((kind, count) -> others.add(new Share(kind, count + " " + Badge.wordFor(kind))));
    others.removeIf(share -> share.kind.equals(Status.PASSED.word()));
    if (onlyShown > 0) {
      others.add(new Share("", onlyShown + " not run"));
    }
    if (notFound > 0) {
      others.add(new Share("", notFound + " " + NOT_FOUND));
    }
    if (brokenFiles > 0) {
      others.add(new Share("", Words.counted(brokenFiles, "file") + " not written"));
    }
    return others;
  }

  /** Such as "3 of 5 blocks verified (1 failed, 1 partly passed)". */
  public String sentence() {
    StringJoiner others = new StringJoiner(", ", " (", ")").setEmptyValue("");
    others().forEach(share -> others.add(share.words));
    return headline() + others;
  }
}
