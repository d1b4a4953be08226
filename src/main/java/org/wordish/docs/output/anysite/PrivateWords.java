package org.wordish.docs.output.anysite;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words that only our comments and hidden blocks have, for search indexes that list words or
 * their stems.
 */
final class PrivateWords {
  /** Words that start with so many equal letters may have one stem. */
  private static final int STEM = 5;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]{" + STEM + ",}+");

  /** The list of words in the index of Sphinx, and in one of MiniSearch. */
  private static final Pattern LIST =
      Pattern.compile(
          "(?s)(?<=\"terms\":\\{|\"terms\": \\{)[^{}]*+|(?<=\"index\":\\[)\\[\".*?}](?=],\"serializationVersion)");

  /** A word of either list that stands on a single page. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?:\"([^\"]++)\": ?\\d++(?!})|\\[\"([^\"]++)\",\\{\"\\d++\":\\{\"\\d++\":\\d++}}])(?:, ?)?");

  private final Set<String> starts = ConcurrentHashMap.newKeySet();

  void add(String text) {
    startsIn(text).forEach(starts::add);
  }

  void forgetThoseIn(String shown) {
    startsIn(shown).forEach(starts::remove);
  }

  String cutFrom(String index) {
    Matcher list = LIST.matcher(index);
    if (!list.find()) {
      return index;
    }
    String rest =
        ENTRY
            .matcher(list.group())
            .replaceAll(entry -> isPrivate(entry.group(entry.group(1) == null ? 2 : 1)) ? "" : "$0")
            .replaceFirst(", ?$", "");
    return index.substring(0, list.start()) + rest + index.substring(list.end());
  }

  private boolean isPrivate(String term) {
    return startsIn(term).anyMatch(starts::contains);
  }

  private static Stream<String> startsIn(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group().substring(0, STEM).toLowerCase(Locale.ROOT));
  }
}
