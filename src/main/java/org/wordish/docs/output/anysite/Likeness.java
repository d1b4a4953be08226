package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;

/** What stays the same of a text when a generator turns it into HTML. */
final class Likeness {
  /** The comments by which Prism and Shiki are told to stress lines. No reader sees them. */
  private static final Pattern WHOLE_LINE =
      Pattern.compile("\\s*(?:#|//) *highlight-(?:next-line|start|end)\\s*");

  private static final Pattern AT_THE_END = Pattern.compile("(?:#|//) *\\[!code [^]]*+]\\s*$");

  private Likeness() {}

  /** A hash of the letters and digits, without a section's number. It is 0 if there are none. */
  static int ofProse(String text) {
    int hash = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isLetter(c) || (hash != 0 && Character.isDigit(c))) {
        hash = 31 * hash + Character.toLowerCase(c);
      }
    }
    return hash;
  }

  /**
   * The words of each line. It finds a block's twins, of which {@link #pair} tells the true ones.
   */
  static String ofCode(List<String> lines) {
    StringJoiner words = new StringJoiner("\n");
    for (int index : seen(lines)) {
      words.add(Words.collapse(plain(lines.get(index))));
    }
    return words.toString();
  }

  static String ofCode(String text) {
    return ofCode(linesOf(text));
  }

  static List<String> linesOf(String text) {
    return List.of(text.split("\n", -1));
  }

  /**
   * For each line of a source, the index of the page's line that shows it, or -1. Null if the texts
   * differ in more than their indentation as a whole, and than what becomes of tabs.
   */
  static int @Nullable [] pair(List<String> source, List<String> page) {
    List<Integer> ours = seen(source);
    List<Integer> theirs = seen(page);
    if (ours.size() != theirs.size()) {
      return null;
    }
    int[] pairs = new int[source.size()];
    Arrays.fill(pairs, -1);
    Set<Integer> shifts = new HashSet<>();
    for (int i = 0; i < ours.size(); i++) {
      String wanted = plain(source.get(ours.get(i)));
      String found = plain(page.get(theirs.get(i)));
      if (wanted.indexOf('\t') >= 0) {
        wanted = Words.collapse(wanted);
        found = Words.collapse(found);
      } else if (!wanted.isEmpty()) {
        shifts.add(found.length() - wanted.length());
      }
      if (!wanted.stripLeading().equals(found.stripLeading()) || shifts.size() > 1) {
        return null;
      }
      pairs[ours.get(i)] = theirs.get(i);
    }
    return pairs;
  }

  /** The indexes of the lines that a reader sees, without blank ones at the ends. */
  private static List<Integer> seen(List<String> lines) {
    List<Integer> seen = new ArrayList<>();
    int filled = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean blank = plain(line).isEmpty();
      if (!(blank && seen.isEmpty())
          && !(line.contains("highlight-") && WHOLE_LINE.matcher(line).matches())) {
        seen.add(i);
        if (!blank) {
          filled = seen.size();
        }
      }
    }
    return seen.subList(0, filled);
  }

  private static String plain(String line) {
    String shown = line.contains("[!code") ? AT_THE_END.matcher(line).replaceFirst("") : line;
    return shown.replace('\u00a0', ' ').stripTrailing();
  }
}
