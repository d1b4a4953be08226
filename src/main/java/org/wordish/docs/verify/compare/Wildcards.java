package org.wordish.docs.verify.compare;

/** Knows the ways in which a page leaves text out. */
public final class Wildcards {
  static final String ELLIPSIS = "...";

  private Wildcards() {}

  /** Whether a line of expected output stands for any number of lines. */
  public static boolean standsForLines(String line) {
    String bare = line.strip();
    return bare.equals(ELLIPSIS)
        || bare.equals("…")
        || (bare.startsWith("[")
            && bare.matches("(?i)\\[(snip|\\.\\.\\.|…|(\\.\\.\\.|…)[^\\[\\]]*(\\.\\.\\.|…))]"));
  }

  /** Whether a line has a wildcard of either sort. */
  static boolean standIn(String line) {
    return line.contains(ELLIPSIS) || standsForLines(line);
  }

  /** How many dots follow each other from an offset on. */
  static int dotsAt(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) == '.') {
      end++;
    }
    return end - start;
  }
}
