package org.wordish.docs.app.author.adopt;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wordish.docs.base.config.TomlText;

/** A rule of a proposal, with its reason. */
record ProposedRule(String reason, OldSelector selector, Map<String, Object> effect) {
  private static final int WIDTH = 100;

  /** As few rules as give these selectors one option. */
  static List<ProposedRule> each(
      String reason, List<OldSelector> selectors, String key, Object value) {
    return OldSelector.joined(selectors).stream()
        .map(selector -> new ProposedRule(reason, selector, Map.of(key, value)))
        .toList();
  }

  String toml() {
    StringBuilder text = new StringBuilder(TomlText.comment(reason) + "[[rules]]\n");
    text.append(list("page", selector.pages())).append(list("section", selector.sections()));
    if (!selector.patterns().isEmpty()) {
      text.append("command = " + TomlText.value(selector.regex()) + "\n");
    }
    new TreeMap<>(effect)
        .forEach((key, value) -> text.append(key + " = " + TomlText.value(value) + "\n"));
    return text.toString();
  }

  private static String list(String key, List<String> items) {
    String line = key + " = " + TomlText.value(items.size() == 1 ? items.get(0) : items) + "\n";
    if (line.length() > WIDTH) {
      return items.stream()
          .map(item -> "  " + TomlText.value(item) + ",\n")
          .collect(Collectors.joining("", key + " = [\n", "]\n"));
    }
    return items.isEmpty() ? "" : line;
  }
}
