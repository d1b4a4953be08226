package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.wordish.docs.base.config.WordishSetting;

/**
 * One way to read or to run a manual: a setting, an item of a list, or a rule.
 *
 * @param why the comment above it in the file
 * @param rank the place of a rule among the rules; the later wins
 * @param values a list adds its items to those of other decisions
 */
record Decision(String why, Rank rank, Map<String, Object> values) {
  enum Rank {
    SETTING,
    ROLE_BY_LANGUAGE,
    ROLE_BY_ANY_SENTENCE,
    ROLE,
    STATE,
    COMPARING,
    IGNORING
  }

  static Decision setting(String key, Object value, String why) {
    return new Decision(why, Rank.SETTING, Map.of(key, value));
  }

  static Decision setting(WordishSetting setting, Object value, String why) {
    return setting(setting.key(), value, why);
  }

  /** The keys and the values take turns. A list of one item is written as that item. */
  static Decision rule(Rank rank, String why, Object... keysAndValues) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      values.put(
          (String) keysAndValues[i],
          keysAndValues[i + 1] instanceof List<?> list && list.size() == 1
              ? list.get(0)
              : keysAndValues[i + 1]);
    }
    return new Decision(why, rank, values);
  }

  /** A regular expression for this very text. */
  static String literal(String text) {
    return text.replaceAll("[\\\\.+*?()|\\[\\]{}^$]", "\\\\$0");
  }

  /**
   * Regular expressions for the commands that start with one of these texts, each short enough for
   * a line.
   */
  static List<String> startingWith(Collection<String> starts) {
    List<String> patterns = new ArrayList<>();
    for (String start : new TreeSet<>(starts)) {
      int last = patterns.size() - 1;
      if (last >= 0 && patterns.get(last).length() + start.length() < 70) {
        patterns.set(last, patterns.get(last) + "|" + literal(start));
      } else {
        patterns.add(literal(start));
      }
    }
    return patterns.stream().map(names -> "^(" + names + ")(\\s|$)").toList();
  }
}
