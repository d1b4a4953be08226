package org.wordish.docs.verify.compare;

/**
 * The places of a text in another. It is Knuth, Morris and Pratt's search, since indexOf can take
 * quadratic time.
 */
final class Occurrences {
  private final String wanted;
  private final String text;
  private final int[] fallback;
  private int at;
  private int matched;

  /** The wanted text is not empty. */
  Occurrences(String wanted, String text, int from) {
    this.wanted = wanted;
    this.text = text;
    at = from;
    fallback = new int[wanted.length() + 1];
    for (int i = 1; i < wanted.length(); i++) {
      fallback[i + 1] = advance(fallback[i], wanted.charAt(i));
    }
  }

  /** Where the next one starts, or -1. */
  int next() {
    while (at < text.length()) {
      matched =
          advance(matched == wanted.length() ? fallback[matched] : matched, text.charAt(at++));
      if (matched == wanted.length()) {
        return at - matched;
      }
    }
    return -1;
  }

  private int advance(int length, char c) {
    int kept = length;
    while (kept > 0 && wanted.charAt(kept) != c) {
      kept = fallback[kept];
    }
    return wanted.charAt(kept) == c ? kept + 1 : 0;
  }
}
