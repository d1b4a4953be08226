package org.wordish.docs.base.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** The end of a message, {@code ; did you mean "x"?}, or nothing if no name is near. */
  public static String suggestion(String wrong, Collection<String> names) {
    // Two edits turn most short names into one another, such as "rst" into "sh".
    int tolerated = wrong.length() <= 3 ? 1 : Math.max(2, wrong.length() / 3);
    return names.stream()
        .filter(name -> areWithin(tolerated, wrong, name) || isASlip(wrong, name))
        .sorted()
        .min(
            Comparator.comparingInt(
                name ->
                    isASlip(wrong, name)
                        ? Math.min(1, distance(wrong, name, 1))
                        : distance(wrong, name, tolerated)))
        .map(name -> "; did you mean \"" + name + "\"?")
        .orElse("");
  }

  /**
   * Whether a slip of the finger makes the word of the name: one edit, two in a long name, or two
   * letters swapped.
   */
  public static boolean isASlip(String word, String name) {
    int first = Arrays.mismatch(word.toCharArray(), name.toCharArray());
    boolean swapped =
        word.length() == name.length()
            && first >= 0
            && first + 1 < word.length()
            && name.equals(
                word.substring(0, first)
                    + word.charAt(first + 1)
                    + word.charAt(first)
                    + word.substring(first + 2));
    return swapped || areWithin(name.length() >= 8 ? 2 : 1, word, name);
  }

  /** Whether at most this many edits turn the one into the other. */
  public static boolean areWithin(int edits, String a, String b) {
    return Math.abs(a.length() - b.length()) <= edits && distance(a, b, edits) <= edits;
  }

  /** The number of edits between the two, or any number above the limit. */
  private static int distance(String a, String b, int limit) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      int least = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
        least = Math.min(least, row[j]);
      }
      if (least > limit) {
        return least;
      }
    }
    return row[b.length()];
  }
}
