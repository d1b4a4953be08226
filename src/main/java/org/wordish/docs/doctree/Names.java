package org.wordish.docs.doctree;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The forms that a reference name takes. */
public final class Names {
  /** Letters that Unicode does not take apart, each with its ASCII spelling. */
  private static final Map<Character, String> DIGRAPHS =
      Map.of('ß', "sz", 'æ', "ae", 'œ', "oe", 'ȸ', "db", 'ȹ', "qp");

  private static final String STROKED = "øđħıłŧƀƃƈƌƒƙƚƞƥƫƭƴƶǥȥȴȵȶȷȼȿɀɇɉɋɍɏ";
  private static final String UNSTROKED = "odhiltbbcdfklnpttyzgzlntjcszejqry";

  private Names() {}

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

  public static List<String> words(String text) {
    String collapsed = collapse(text);
    return collapsed.isEmpty() ? List.of() : List.of(collapsed.split(" "));
  }

  /** The form in which names are compared. */
  public static String normalize(String name) {
    return collapse(name).toLowerCase(Locale.ROOT);
  }

  /** An id or class name: a-z, digits and inner hyphens, from a letter on. It may be empty. */
  public static String id(String name) {
    String plain = ascii(name.toLowerCase(Locale.ROOT));
    StringBuilder id = new StringBuilder(plain.length());
    boolean gap = false;
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9' && !id.isEmpty())) {
        (gap ? id.append('-') : id).append(c);
        gap = false;
      } else if (c < 0x80) {
        gap = !id.isEmpty();
      }
    }
    return id.toString();
  }

  private static String ascii(String text) {
    StringBuilder spelt = new StringBuilder(text.length());
    boolean plain = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        spelt.append(c);
      } else {
        int stroked = STROKED.indexOf(c);
        spelt.append(DIGRAPHS.getOrDefault(c, "" + (stroked < 0 ? c : UNSTROKED.charAt(stroked))));
        plain = false;
      }
    }
    return plain ? text : Normalizer.normalize(spelt, Normalizer.Form.NFKD);
  }
}
