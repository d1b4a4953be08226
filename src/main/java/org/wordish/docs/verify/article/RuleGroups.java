package org.wordish.docs.verify.article;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.wordish.docs.verify.bash.Quoting;

/**
 * Puts the groups of a rule's {@code after} into its values. They come from a page, and are only
 * text.
 */
record RuleGroups(List<String> groups) {
  private static final Pattern REFERENCE = Pattern.compile("\\$([1-9])");

  /** What means the same to a shell wherever it stands. */
  private static final Pattern HARMLESS = Pattern.compile("[\\w./@:+,-]+");

  static boolean areUsedIn(Object value) {
    return REFERENCE.matcher(value.toString()).find();
  }

  /** A string, or a list or table of such. */
  Object in(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(this::in).toList();
    } else if (value instanceof Map<?, ?> table) {
      Map<Object, Object> filled = new LinkedHashMap<>();
      table.forEach((key, item) -> filled.put(in(key), in(item)));
      return filled;
    }
    return value instanceof String text
        ? REFERENCE
            .matcher(text)
            .replaceAll(found -> java.util.regex.Matcher.quoteReplacement(groupOr(found.group())))
        : value;
  }

  private String groupOr(String reference) {
    int number = reference.charAt(1) - '0';
    return number <= groups.size() ? groups.get(number - 1) : reference;
  }

  /**
   * In a script any other text goes through a variable, whose value the shell never reads as code.
   */
  String inScript(String script) {
    Set<String> assignments = new LinkedHashSet<>();
    StringBuilder filled = new StringBuilder();
    char quote = 0;
    for (int i = 0; i < script.length(); i++) {
      char c = script.charAt(i);
      String pair = script.substring(i, Math.min(script.length(), i + 2));
      String text = REFERENCE.matcher(pair).matches() ? groupOr(pair) : pair;
      if (!text.equals(pair)) {
        String variable = "_wordish_group" + script.charAt(++i);
        if (HARMLESS.matcher(text).matches()) {
          filled.append(text);
        } else {
          assignments.add(variable + "=" + Quoting.word(text) + "\n");
          String around = quote == '"' ? "" : "\"";
          String outer = quote == '\'' ? "'" : "";
          filled.append(outer + around + "${" + variable + "}" + around + outer);
        }
      } else if (c == '\\' && quote != '\'') {
        filled.append(pair);
        i++;
      } else {
        if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
          quote = quote == 0 ? c : 0;
        }
        filled.append(c);
      }
    }
    return String.join("", assignments) + filled;
  }

  /** Whether the groups make a path lead out of the folder that the rule has in mind. */
  boolean leadOutOf(String template) {
    String path = (String) in(template);
    return (path.startsWith("/") && !template.startsWith("/")) || stepsUp(path) > stepsUp(template);
  }

  private static int stepsUp(String path) {
    return Collections.frequency(List.of(path.split("/")), "..");
  }
}
