package org.wordish.docs.app.author.adopt;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wordish.docs.base.config.TomlText;

/** A wordish.toml in the making. */
record Draft(List<Decision> decisions) {
  Draft with(Collection<Decision> more) {
    return new Draft(Stream.concat(decisions.stream(), more.stream()).distinct().toList());
  }

  Draft with(Decision one) {
    return with(List.of(one));
  }

  Draft without(List<Decision> some) {
    return new Draft(decisions.stream().filter(one -> !some.contains(one)).toList());
  }

  /** The settings, without the rules. */
  Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    decisions.stream()
        .filter(decision -> decision.rank() == Decision.Rank.SETTING)
        .forEach(
            decision ->
                decision
                    .values()
                    .forEach((key, value) -> settings.merge(key, value, Draft::joined)));
    return settings;
  }

  private static Object joined(Object earlier, Object later) {
    return earlier instanceof List<?> some && later instanceof List<?> more
        ? Stream.concat(some.stream(), more.stream()).distinct().toList()
        : later;
  }

  String toml() {
    StringBuilder text = new StringBuilder();
    settings()
        .forEach(
            (key, value) -> {
              String why =
                  decisions.stream()
                      .filter(
                          decision ->
                              decision.rank() == Decision.Rank.SETTING
                                  && decision.values().containsKey(key))
                      .findFirst()
                      .orElseThrow()
                      .why();
              text.append(why.isEmpty() ? "" : TomlText.comment(why))
                  .append(TomlText.assignment(key, value));
            });
    for (Decision rule :
        decisions.stream()
            .filter(decision -> decision.rank() != Decision.Rank.SETTING)
            .sorted(Comparator.comparing(Decision::rank))
            .toList()) {
      text.append("\n[[rules]]  ").append(TomlText.comment(rule.why()));
      rule.values().forEach((key, value) -> text.append(TomlText.assignment(key, value)));
    }
    return text.toString();
  }
}
