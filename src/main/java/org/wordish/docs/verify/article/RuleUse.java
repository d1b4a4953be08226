package org.wordish.docs.verify.article;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Words;

/** Knows which rules, and which items of their lists, have selected something in a run. */
public final class RuleUse {
  /** A file may be read for several folders, so a rule is known by its place. */
  private final Map<String, Rule> rules = new LinkedHashMap<>();

  private final Set<String> used = new HashSet<>();

  void know(Rules some) {
    some.all().forEach(rule -> rules.putIfAbsent(rule.toString(), rule));
  }

  void note(List<BlockRules.Applied> selected) {
    for (BlockRules.Applied one : selected) {
      used.add(one.rule().toString());
      one.items().forEach(item -> used.add(nameOf(one.rule(), item)));
    }
  }

  private static String nameOf(Rule rule, Selector item) {
    return rule + " " + item.kind() + " " + item.value();
  }

  /**
   * Warns of the others.
   *
   * @param wasWhollyRead whether all pages below a folder were read, so that its rules have had
   *     their chance
   */
  public void warnOfIdle(Predicate<Path> wasWhollyRead, Function<Location, Diagnostics> channels) {
    for (Rule rule : rules.values()) {
      List<Selector> idle =
          rule.selectors().values().stream()
              .flatMap(List::stream)
              .filter(item -> !used.contains(nameOf(rule, item)))
              .toList();
      boolean isUsed = used.contains(rule.toString());
      if ((isUsed && idle.isEmpty()) || !wasWhollyRead.test(rule.base())) {
        continue;
      }
      Diagnostics diagnostics = channels.apply(rule.where());
      if (!isUsed) {
        diagnostics.warning(
            rule.where(), "rule " + rule.number() + " selects no command", "wordish.rule");
        continue;
      }
      for (Selector item : idle) {
        diagnostics.warning(
            item.where(),
            "in rule %d, the %s %s selects nothing"
                .formatted(rule.number(), item.kind().key(), Words.quote(item.value())),
            "wordish.rule");
      }
    }
  }
}
