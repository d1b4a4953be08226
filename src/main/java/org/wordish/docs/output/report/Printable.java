package org.wordish.docs.output.report;

import org.wordish.docs.base.text.Secrets;

/**
 * Keeps a user's text from acting on a terminal or on the CI system that reads a log, and from
 * giving a secret away.
 */
public final class Printable {
  private static final char INVISIBLE = '\u200b';
  private static final char CONTROL_PICTURES = '\u2400';

  private Printable() {}

  /** The text with a picture for each control character but tab and line feed. XML can hold it. */
  public static String text(String unmasked) {
    String text = Secrets.OF_CALLER.mask(unmasked);
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c < ' ' && c != '\n' && c != '\t') {
        shown.append((char) (CONTROL_PICTURES + c));
      } else {
        boolean half = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
        shown.appendCodePoint(
            (c >= 0x7f && c < 0xa0) || half || c == 0xfffe || c == 0xffff ? 0xfffd : c);
      }
    }
    return shown.toString();
  }

  /** The same for a log, in which {@code ::} and {@code ##[} start the commands of CI systems. */
  public static String log(String text) {
    String shown =
        text(text)
            .replace("##[", "##" + INVISIBLE + "[")
            .replace("##vso[", "##" + INVISIBLE + "vso[");
    return shown.contains("::")
        ? shown.replaceAll("(?m)^(\\h*)::", "$1" + INVISIBLE + "::")
        : shown;
  }

  /** The same on one line. */
  public static String line(String text) {
    return log(Secrets.OF_CALLER.mask(text).replace('\n', (char) (CONTROL_PICTURES + '\n')));
  }
}
