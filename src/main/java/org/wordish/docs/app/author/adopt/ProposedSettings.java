package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wordish.docs.base.config.TomlText;
import org.wordish.docs.base.config.WordishSetting;

/**
 * The settings of a proposal, each with its reason, and the rules that are not about single
 * commands.
 */
final class ProposedSettings {
  private static final String HEAD =
      "Proposed by \"wordish-docs adopt\". Change it as you like; the manual's page on settings explains every key.";

  private record Choice(Object value, String reason) {}

  private final Map<String, Choice> choices = new LinkedHashMap<>();
  private final List<ProposedRule> chains = new ArrayList<>();

  ProposedSettings() {
    set(
        WordishSetting.SANDBOX,
        true,
        "Commands run under bubblewrap: they can change nothing of yours, and have no network.");
  }

  void set(WordishSetting setting, Object value, String reason) {
    set(setting.key(), value, reason);
  }

  void set(String key, Object value, String reason) {
    choices.put(key, new Choice(value, reason));
  }

  void remove(WordishSetting setting) {
    choices.remove(setting.key());
  }

  boolean has(String key) {
    return choices.containsKey(key);
  }

  /** The items of a list that was chosen; none if it was not. */
  List<String> strings(WordishSetting setting) {
    Choice choice = choices.get(setting.key());
    return choice != null && choice.value instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : List.of();
  }

  List<ProposedRule> chains() {
    return chains;
  }

  /** The file, with these rules behind its own. */
  String toml(List<ProposedRule> rules) {
    StringBuilder text = new StringBuilder(TomlText.comment(HEAD));
    choices.forEach(
        (key, choice) ->
            text.append(
                "\n"
                    + TomlText.comment(choice.reason)
                    + key
                    + " = "
                    + TomlText.value(choice.value)
                    + "\n"));
    Stream.concat(chains.stream(), rules.stream())
        .forEach(rule -> text.append('\n').append(rule.toml()));
    return text.toString();
  }

  String ignoringAll() {
    return toml(
        List.of(
            new ProposedRule(
                "No command has been tried. A later rule with \"ignore = false\" chooses some to run.",
                OldSelector.EVERYTHING,
                Map.of("ignore", true))));
  }
}
