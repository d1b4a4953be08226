package org.wordish.docs.site;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.doctree.Attr;
import org.wordish.docs.doctree.Element;

/** How many blocks of a page or a site have each status. Only a passed one is verified. */
final class Tally {
  /** What the blocks amount to. Only {@link #ALL} may look green. */
  enum Verdict {
    BROKEN,
    ALL,
    SOME,
    NONE
  }

  private static final List<String> STATUSES =
      List.of("passed", "failed", "aborted", "unchecked", "ignored", "untested");

  private final Map<String, Integer> counts = new HashMap<>();
  private int total;
  private int onlyShown;
  private String firstBroken = "";

  void count(Element block) {
    int brokenBefore = broken();
    add(block.get(Attr.STATUS, ""), 1);
    if (brokenBefore == 0 && broken() > 0 && !block.list(Attr.IDS).isEmpty()) {
      firstBroken = block.list(Attr.IDS).get(0);
    }
  }

  void countOnlyShown() {
    onlyShown++;
  }

  /** Sessions that are no blocks, as with another prompt. A reader could take them for blocks. */
  int onlyShown() {
    return onlyShown;
  }

  void addAll(Tally other) {
    onlyShown += other.onlyShown;
    other.counts.forEach(this::add);
  }

  int total() {
    return total;
  }

  int passed() {
    return counts.getOrDefault("passed", 0);
  }

  int broken() {
    return counts.getOrDefault("failed", 0) + counts.getOrDefault("aborted", 0);
  }

  /** The id of the first block that failed or aborted; empty if none did. */
  String firstBroken() {
    return firstBroken;
  }

  /** The counts that are not zero, by status. */
  Map<String, Integer> counts() {
    Map<String, Integer> ordered = new LinkedHashMap<>();
    for (String status : STATUSES) {
      Integer count = counts.get(status);
      if (count != null) {
        ordered.put(status, count);
      }
    }
    return ordered;
  }

  Verdict verdict() {
    if (broken() > 0) {
      return Verdict.BROKEN;
    } else if (passed() == 0) {
      return Verdict.NONE;
    }
    return passed() == total ? Verdict.ALL : Verdict.SOME;
  }

  private void add(String status, int count) {
    counts.merge(status, count, Integer::sum);
    total += count;
  }
}
