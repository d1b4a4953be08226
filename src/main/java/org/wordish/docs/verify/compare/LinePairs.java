package org.wordish.docs.verify.compare;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells which of some new lines is the changed form of which old one. */
public final class LinePairs {
  private static final double LEAST_LIKENESS = 0.4;
  private static final int MOST_PAIRS = 250_000;

  private LinePairs() {}

  /** For each old line the index of its new one, or -1. The pairs keep their order. */
  public static int[] of(List<String> old, List<String> fresh) {
    int[] pairs = new int[old.size()];
    if ((long) old.size() * fresh.size() > MOST_PAIRS || (old.size() == 1 && fresh.size() == 1)) {
      Arrays.setAll(pairs, i -> i < fresh.size() ? i : -1);
      return pairs;
    }
    List<Set<String>> oldWords = old.stream().map(LinePairs::wordsOf).toList();
    List<Set<String>> freshWords = fresh.stream().map(LinePairs::wordsOf).toList();
    // best[i][j] is the greatest sum of likenesses for the lines from these two on.
    double[][] best = new double[old.size() + 1][fresh.size() + 1];
    for (int i = old.size() - 1; i >= 0; i--) {
      for (int j = fresh.size() - 1; j >= 0; j--) {
        double likeness = likeness(oldWords.get(i), freshWords.get(j));
        double paired = likeness < LEAST_LIKENESS ? 0 : likeness + best[i + 1][j + 1];
        best[i][j] = Math.max(paired, Math.max(best[i + 1][j], best[i][j + 1]));
      }
    }
    Arrays.fill(pairs, -1);
    for (int i = 0, j = 0; i < old.size() && j < fresh.size(); ) {
      double likeness = likeness(oldWords.get(i), freshWords.get(j));
      if (likeness >= LEAST_LIKENESS && best[i][j] == likeness + best[i + 1][j + 1]) {
        pairs[i++] = j++;
      } else if (best[i][j] == best[i + 1][j]) {
        i++;
      } else {
        j++;
      }
    }
    return pairs;
  }

  /**
   * From 0 to 1: the share of its words that a line has in common with the nearest line of a text.
   */
  public static double bestLikeness(String line, String text) {
    Set<String> words = wordsOf(line);
    return text.lines().mapToDouble(other -> likeness(words, wordsOf(other))).max().orElse(0);
  }

  private static Set<String> wordsOf(String line) {
    Set<String> words = new HashSet<>(List.of(line.split("[^\\p{L}\\p{N}]+")));
    words.remove("");
    return words;
  }

  private static double likeness(Set<String> one, Set<String> other) {
    long shared = one.stream().filter(other::contains).count();
    return shared == 0 ? 0 : 2.0 * shared / (one.size() + other.size());
  }
}
