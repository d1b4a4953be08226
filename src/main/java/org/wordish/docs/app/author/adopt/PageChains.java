package org.wordish.docs.app.author.adopt;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.wordish.docs.app.author.adopt.Obstacle.Kind;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;

/** Finds the pages that go on where earlier ones have stopped, by trying them in one shell. */
final class PageChains {
  private final Decisions decisions;
  private final Trials trials;
  private final List<String> pages;
  private final Map<Example, Integer> apart;
  private final Map<Example, String> setUps;

  private PageChains(Results apart, Decisions decisions, Trials trials) {
    this.decisions = decisions;
    this.trials = trials;
    this.apart = harmIn(apart);
    pages = decisions.catalog.examples().stream().map(Example::page).distinct().toList();
    setUps = new LinkedHashMap<>(decisions.setUps.scripts);
  }

  /** Adds a rule for each folder whose pages do better together. */
  static void choose(Results apart, Decisions decisions, Trials trials) {
    new PageChains(apart, decisions, trials).choose();
  }

  private void choose() {
    Map<String, List<String>> whole = byFolder();
    whole.values().removeIf(chain -> harmOf(chain.subList(1, chain.size()), apart) == 0);
    Map<Example, Integer> together = attempt(whole);
    Map<String, List<String>> least = new LinkedHashMap<>();
    whole.forEach((folder, chain) -> least.put(folder, neededOf(chain, together)));
    least.values().removeIf(List::isEmpty);
    whole.keySet().retainAll(least.keySet());
    Map<Example, Integer> few = least.equals(whole) ? together : attempt(least);
    Map<String, List<String>> chosen = new LinkedHashMap<>();
    whole.forEach(
        (folder, chain) -> {
          int ofAll = harmOf(chain, together);
          int ofFew = harmOf(chain, few);
          if (Math.min(ofAll, ofFew) < harmOf(chain, apart)) {
            chosen.put(folder, ofAll < ofFew ? chain : least.getOrDefault(folder, chain));
          }
        });
    use(chosen);
  }

  /** A page that is alone in its folder counts as one of the folder above. */
  private Map<String, List<String>> byFolder() {
    Map<String, Long> sizes =
        pages.stream().collect(Collectors.groupingBy(PageChains::folderOf, Collectors.counting()));
    return pages.stream()
        .collect(
            Collectors.groupingBy(
                page ->
                    sizes.getOrDefault(folderOf(page), 0L) > 1
                        ? folderOf(page)
                        : folderOf(folderOf(page)),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private static String folderOf(String page) {
    return page.substring(0, Math.max(0, page.lastIndexOf('/')));
  }

  /** The pages that gain, and the earlier ones that speak of what those need. */
  private List<String> neededOf(List<String> chain, Map<Example, Integer> together) {
    Set<String> needed = new HashSet<>();
    for (Example example : decisions.catalog.examples()) {
      if (chain.contains(example.page())
          && together.getOrDefault(example, 0) < apart.getOrDefault(example, 0)) {
        List<String> earlier = chain.subList(0, chain.indexOf(example.page()));
        Set<String> names = Effects.namesOf(example.operands());
        List<String> givers =
            decisions.catalog.examples().stream()
                .filter(one -> earlier.contains(one.page()))
                .filter(one -> !Collections.disjoint(names, Effects.changedBy(one)))
                .map(Example::page)
                .toList();
        needed.addAll(givers.isEmpty() ? earlier : givers);
        needed.add(example.page());
      }
    }
    return chain.stream().filter(needed::contains).toList();
  }

  private Map<Example, Integer> attempt(Map<String, List<String>> chains) {
    use(chains);
    return harmIn(trials.runHastily(decisions.toml()));
  }

  private void use(Map<String, List<String>> chains) {
    decisions.setUps.scripts.putAll(setUps);
    decisions.settings.chains().clear();
    chains.forEach(
        (folder, chain) -> {
          decisions.setUps.dropRepeatsIn(chain);
          String glob = folder.isEmpty() ? "*" : OldSelector.glob(folder) + "/*";
          boolean isAll =
              pages.stream().filter(page -> Glob.matches(glob, page)).toList().equals(chain);
          List<String> globs =
              isAll ? List.of(glob) : chain.stream().map(OldSelector::glob).toList();
          decisions
              .settings
              .chains()
              .add(
                  new ProposedRule(
                      "These pages build on each other, and so share one shell.",
                      new OldSelector(globs, List.of(), List.of()),
                      Map.of("article", folder.isEmpty() ? "manual" : folder)));
        });
  }

  private static int harmOf(List<String> chain, Map<Example, Integer> harm) {
    return harm.entrySet().stream()
        .filter(entry -> chain.contains(entry.getKey().page()))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  private static Map<Example, Integer> harmIn(Results results) {
    Map<Example, Integer> harm = new HashMap<>();
    Set<String> made = new HashSet<>();
    for (Result result : results.all()) {
      harm.put(Example.of(result), harmOf(result, made));
      if (result.status().hasRun()) {
        made.addAll(Effects.madeBy(Example.of(result)));
      }
    }
    return harm;
  }

  /**
   * An output that differs is least, and then comes a command that breaks. To lack what an earlier
   * example makes is worst, since that would get a command ignored which has a fault of its own.
   */
  private static int harmOf(Result result, Set<String> made) {
    if (!result.status().isFailure() || Tolerances.gainOf(result) != Tolerances.Gain.NONE) {
      return result.status() == Status.UNTESTED ? 2 : 0;
    }
    Obstacle obstacle = Messages.obstacleIn(result);
    if (obstacle == null) {
      return result.status() == Status.ABORTED ? 2 : 1;
    }
    return obstacle.kind() == Kind.FILE && made.contains(Effects.nameOf(obstacle.subject()))
        ? 3
        : 2;
  }
}
