package org.wordish.docs.verify.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wordish.docs.base.work.StopSignal;

/** Pairs each line of a page with a printed line of its own, in whatever order they came. */
final class LineOrder {
  /** Beyond this many tries, a line with wildcards takes the first free line that it matches. */
  private static final long MOST_TRIES = 2_000_000;

  /** Beyond this many, the lines that are left get none. */
  private static final long MOST_MISSES = 20_000_000;

  private final PageLines page;
  private final List<String> printed;

  /** For each printed line the index of its line of the page, or -1. */
  private final int[] owners;

  private long tries;
  private long misses;

  LineOrder(PageLines page, List<String> printed) {
    this.page = page;
    this.printed = printed;
    owners = new int[printed.size()];
    Arrays.fill(owners, -1);
    Map<String, Deque<Integer>> byText = new HashMap<>();
    for (int j = 0; j < printed.size(); j++) {
      byText.computeIfAbsent(page.comparable(printed.get(j)), text -> new ArrayDeque<>()).add(j);
    }
    for (int i = 0; i < page.size(); i++) {
      Deque<Integer> equal = page.plain(i) == null ? null : byText.get(page.plain(i));
      if (equal != null && !equal.isEmpty()) {
        owners[equal.pop()] = i;
      }
    }
    List<Integer> patterns =
        IntStream.range(0, page.size())
            .filter(i -> page.plain(i) == null && !page.standsForLines(i))
            .boxed()
            .toList();
    for (int pattern : patterns.isEmpty() ? patterns : placeByShape(patterns)) {
      place(pattern, new BitSet());
    }
  }

  /** Places most lines with volatile text without a search, and returns the others. */
  private List<Integer> placeByShape(List<Integer> patterns) {
    Map<String, Deque<Integer>> byShape = new HashMap<>();
    for (int j = 0; j < owners.length; j++) {
      if (owners[j] < 0) {
        byShape
            .computeIfAbsent(page.shapeOfPrinted(printed.get(j)), shape -> new ArrayDeque<>())
            .add(j);
      }
    }
    List<Integer> others = new ArrayList<>();
    for (int pattern : patterns) {
      Deque<Integer> alike = byShape.get(page.shapeOf(pattern));
      if (alike != null && !alike.isEmpty() && page.agrees(pattern, printed.get(alike.element()))) {
        owners[alike.pop()] = pattern;
      } else {
        others.add(pattern);
      }
    }
    return others;
  }

  /** Finds a line for a pattern, and if need be moves another pattern out of the way. */
  private boolean place(int pattern, BitSet visited) {
    for (int j = 0; j < owners.length && misses < MOST_MISSES; j++) {
      if (owners[j] < 0 && page.agrees(pattern, printed.get(j))) {
        owners[j] = pattern;
        return true;
      }
      if (owners[j] < 0 && ++misses % owners.length == 0 && StopSignal.hasCome()) {
        misses = MOST_MISSES;
      }
    }
    for (int j = 0; j < owners.length && (tries += 1) < MOST_TRIES; j++) {
      if (owners[j] >= 0
          && page.plain(owners[j]) == null
          && !visited.get(j)
          && page.agrees(pattern, printed.get(j))) {
        visited.set(j);
        tries += owners.length;
        if (place(owners[j], visited)) {
          owners[j] = pattern;
          return true;
        }
      }
    }
    return false;
  }

  /** Whether every printed line has its line on the page, or the page has a wildcard for lines. */
  boolean leavesNoLine() {
    return firstWildcard() < page.size() || Arrays.stream(owners).allMatch(owner -> owner >= 0);
  }

  /** The printed lines in the page's order. The others stand at its wildcard, or at its end. */
  List<String> arranged() {
    int rest = firstWildcard();
    return IntStream.range(0, owners.length)
        .boxed()
        .sorted(Comparator.comparingInt(j -> owners[j] < 0 ? rest : owners[j]))
        .map(printed::get)
        .toList();
  }

  private int firstWildcard() {
    return IntStream.range(0, page.size())
        .filter(page::standsForLines)
        .findFirst()
        .orElse(page.size());
  }
}
