package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text, each at its offsets in the original. */
final class Splice {
  private record Change(int start, int end, String text) {}

  private final List<Change> changes = new ArrayList<>();

  void insert(int at, String text) {
    replace(at, at, text);
  }

  void replace(int start, int end, String text) {
    changes.add(new Change(start, end, text));
  }

  /** Insertions at one place keep their order. A change inside a replaced part is dropped. */
  String applyTo(String original) {
    if (changes.isEmpty()) {
      return original;
    }
    changes.sort(
        Comparator.comparingInt(Change::start)
            .thenComparingInt(
                change -> change.end == change.start ? Integer.MIN_VALUE : -change.end));
    StringBuilder result = new StringBuilder(original.length());
    int copied = 0;
    for (Change change : changes) {
      if (change.start >= copied) {
        result.append(original, copied, change.start).append(change.text);
        copied = change.end;
      }
    }
    return result.append(original, copied, original.length()).toString();
  }
}
