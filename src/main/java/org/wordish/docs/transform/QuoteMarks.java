package org.wordish.docs.transform;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The quotation marks of a language. */
record QuoteMarks(String open, String close, String openInner, String closeInner) {
  /** Null for a language whose marks are not known. A region may follow, as in "de_CH". */
  static @Nullable QuoteMarks of(String language) {
    String tag = language.toLowerCase(Locale.ROOT).replace('_', '-');
    String marks =
        switch (tag) {
          case "af", "en", "eo", "ga", "ko", "nl", "pt-br", "tr", "zh-cn" -> "“”‘’";
          case "ca", "el", "es", "eu", "gl", "it", "pt", "it-ch" -> "«»“”";
          case "cs", "de", "et", "is", "lt", "lv", "sk", "sl", "bg", "mk" -> "„“‚‘";
          case "da" -> "»«›‹";
          case "de-ch", "fr-ch", "sq" -> "«»‹›";
          case "fi", "sv" -> "””’’";
          case "fr" -> "«»“”";
          case "he" -> "”“»«";
          case "hr" -> "„”‘’";
          case "hu" -> "„”»«";
          case "ja", "zh-tw" -> "「」『』";
          case "nb", "nn", "no" -> "«»’’";
          case "pl", "ro" -> "„”«»";
          case "ru", "uk" -> "«»„“";
          case "sr" -> "„”’’";
          default -> "";
        };
    if (marks.isEmpty()) {
      return tag.contains("-") ? of(tag.substring(0, tag.lastIndexOf('-'))) : null;
    }
    String gap = tag.equals("fr") ? "\u00a0" : "";
    return new QuoteMarks(
        marks.charAt(0) + gap, gap + marks.charAt(1), marks.substring(2, 3), marks.substring(3));
  }
}
