package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.app.author.adopt.Obstacle.Kind;

/** Writes the rules that ignore the commands which cannot work, by their reasons. */
record IgnoringRules(Catalog catalog, Map<Example, Obstacle> ignored) {
  List<ProposedRule> all() {
    List<Cover.Choice> choices = Cover.of(catalog, ignored);
    Map<Integer, List<Cover.Choice>> byKind =
        choices.stream()
            .collect(Collectors.groupingBy(this::groupOf, TreeMap::new, Collectors.toList()));
    List<ProposedRule> rules = new ArrayList<>();
    for (List<Cover.Choice> alike : byKind.values()) {
      for (OldSelector selector :
          OldSelector.joined(alike.stream().map(Cover.Choice::selector).toList())) {
        Set<Example> selected = new HashSet<>(catalog.selectedBy(selector));
        List<Obstacle> obstacles =
            alike.stream()
                .filter(choice -> selected.containsAll(choice.covered()))
                .flatMap(this::obstaclesOf)
                .toList();
        rules.add(new ProposedRule(reasonFor(obstacles), selector, Map.of("ignore", true)));
      }
    }
    rules.addAll(
        ProposedRule.each(
            "A rule above selects these too, but they can run.",
            choices.stream().flatMap(choice -> choice.exceptions().stream()).toList(),
            "ignore",
            false));
    return rules;
  }

  private Stream<Obstacle> obstaclesOf(Cover.Choice choice) {
    return choice.covered().stream().map(ignored::get).filter(Objects::nonNull);
  }

  /** Choices with one reason stay among themselves, so that their rule says just that. */
  private int groupOf(Cover.Choice choice) {
    List<Kind> kinds = obstaclesOf(choice).map(Obstacle::kind).distinct().toList();
    return kinds.size() == 1 ? List.of(Kind.values()).indexOf(kinds.get(0)) : Kind.values().length;
  }

  private static String reasonFor(List<Obstacle> obstacles) {
    List<Obstacle> own = obstacles.stream().filter(one -> !one.isPassedOn()).toList();
    if (own.isEmpty()) {
      return "These build on commands that " + phrasesFor(obstacles) + ".";
    }
    return "These "
        + phrasesFor(own)
        + (own.size() < obstacles.size() ? ", or build on a command that is ignored." : ".");
  }

  private static String phrasesFor(List<Obstacle> obstacles) {
    return obstacles.stream()
        .map(Obstacle::kind)
        .distinct()
        .sorted()
        .map(kind -> kind.phraseFor(obstacles))
        .collect(Collectors.joining(", or "));
  }
}
