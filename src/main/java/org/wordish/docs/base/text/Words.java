package org.wordish.docs.base.text;

import java.util.List;

/** Text as words with white space between them. */
public final class Words {
  private static final int QUOTED_LENGTH = 80;

  private Words() {}

  /** White space of any kind, the no-break spaces included. */
  public static boolean isSpace(char c) {
    if (c < 0x80) {
      return c <= ' ' && Character.isWhitespace(c);
    }
    return c == 0x85 || Character.isSpaceChar(c);
  }

  /** The text with one space between its words, and none around them. */
  public static String collapse(String text) {
    StringBuilder words = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        gap = !words.isEmpty();
      } else {
        (gap ? words.append(' ') : words).append(c);
        gap = false;
      }
    }
    return words.toString();
  }

  public static List<String> of(String text) {
    String collapsed = collapse(text);
    return collapsed.isEmpty() ? List.of() : List.of(collapsed.split(" "));
  }

  /** A user's text, quoted and cut to fit a one-line message. */
  public static String quote(String whole) {
    // Cutting first could leave a part of a secret that no later mask finds.
    String text = Secrets.OF_CALLER.mask(whole);
    boolean cut = text.length() > QUOTED_LENGTH;
    return '"' + collapse(cut ? text.substring(0, QUOTED_LENGTH) + "..." : text) + '"';
  }

  /** Such as {@code 1 block} or {@code 3 blocks}. */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A word that is not empty, with its first letter in upper case. */
  public static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
