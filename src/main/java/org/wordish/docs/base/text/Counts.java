package org.wordish.docs.base.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Counts things. */
public final class Counts {
  private Counts() {}

  /** Each item once. Those that are equally common keep their order. */
  public static <T> List<T> commonestFirst(Stream<T> items) {
    return commonestFirst(items, 1);
  }

  /** The same, with only those that come at least so often. */
  public static <T> List<T> commonestFirst(Stream<T> items, int least) {
    Map<T, Integer> counts = new LinkedHashMap<>();
    items.forEach(item -> counts.merge(item, 1, Integer::sum));
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() >= least)
        .sorted(Comparator.comparingInt(entry -> -entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
