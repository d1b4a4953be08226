package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.VolatileKind;

/** The narrowest settings that accept what differs only in white space, order or volatile text. */
record ComparingRules(
    Catalog catalog, ProposedSettings settings, Tolerances tolerances, Set<Example> ignored) {
  /** What more programs than this need is the manual's habit, and becomes a setting. */
  private static final int MOST_PROGRAMS_IN_A_RULE = 3;

  /** Adds to the settings, and returns the rules. Commands that are ignored after all need none. */
  List<ProposedRule> all() {
    List<ProposedRule> rules = new ArrayList<>();
    List<OldSelector> spaced =
        needing(options -> options.has(Option.NORMALIZE_WHITESPACE), one -> false);
    settings.remove(WordishSetting.NORMALIZE_WHITESPACE);
    if (spaced.size() > MOST_PROGRAMS_IN_A_RULE) {
      settings.set(
          WordishSetting.NORMALIZE_WHITESPACE,
          true,
          "Many outputs differ from their pages in white space alone.");
    } else {
      String reason = "The output of these differs from the page in white space alone.";
      rules.addAll(ProposedRule.each(reason, spaced, "normalize_whitespace", true));
    }
    rules.addAll(forVolatileText());
    rules.addAll(
        ProposedRule.each(
            "These print the page's lines in another order.",
            needing(options -> options.has(Option.UNORDERED), tolerances::keepsOrder),
            "unordered",
            true));
    rules.addAll(forStatuses());
    return rules;
  }

  private List<ProposedRule> forVolatileText() {
    List<String> everywhere = new ArrayList<>();
    Map<OldSelector, List<String>> kindsOf = new LinkedHashMap<>();
    for (String kind : VolatileKind.NAMES) {
      List<OldSelector> selectors =
          needing(
              options -> options.volatileKinds().stream().anyMatch(one -> one.name().equals(kind)),
              one -> false);
      if (selectors.size() > MOST_PROGRAMS_IN_A_RULE) {
        everywhere.add(kind);
      } else {
        selectors.forEach(one -> kindsOf.computeIfAbsent(one, key -> new ArrayList<>()).add(kind));
      }
    }
    settings.remove(WordishSetting.VOLATILE);
    if (!everywhere.isEmpty()) {
      settings.set(
          WordishSetting.VOLATILE,
          everywhere,
          "Many outputs hold text that differs from run to run.");
    }
    Map<List<String>, List<OldSelector>> byKinds = new LinkedHashMap<>();
    kindsOf.forEach(
        (one, kinds) -> byKinds.computeIfAbsent(kinds, key -> new ArrayList<>()).add(one));
    List<ProposedRule> rules = new ArrayList<>();
    String reason = "These print text that differs from run to run.";
    byKinds.forEach(
        (kinds, all) -> rules.addAll(ProposedRule.each(reason, all, "volatile", kinds)));
    return rules;
  }

  /** For each such command its program, or else as much of it as keeps clear of the spared ones. */
  private List<OldSelector> needing(Predicate<Options> needs, Predicate<Example> spared) {
    Set<OldSelector> selectors = new LinkedHashSet<>();
    for (Example example : catalog.examples()) {
      Options lenient = tolerances.leniencies.get(example);
      if (lenient != null && needs.test(lenient) && !ignored.contains(example)) {
        List<OldSelector> candidates = new ArrayList<>(Patterns.startsOf(example));
        Patterns.programsOf(example).forEach(one -> candidates.add(0, OldSelector.ofPattern(one)));
        Optional.ofNullable(
                catalog.firstWithin(candidates, one -> ignored.contains(one) || !spared.test(one)))
            .ifPresent(selectors::add);
      }
    }
    return List.copyOf(selectors);
  }

  private List<ProposedRule> forStatuses() {
    Map<Map.Entry<String, Object>, List<OldSelector>> byEffect = new LinkedHashMap<>();
    tolerances.statuses.forEach(
        (example, status) -> {
          OldSelector own =
              catalog.firstWithin(
                  Patterns.startsOf(example), one -> status.equals(tolerances.statuses.get(one)));
          if (!ignored.contains(example)) {
            // Where the same command also succeeds, any status must do.
            byEffect
                .computeIfAbsent(
                    own == null ? Map.entry("can_abort", true) : Map.entry("returncode", status),
                    key -> new ArrayList<>())
                .add(own == null ? Patterns.exactly(example) : own);
          }
        });
    List<ProposedRule> rules = new ArrayList<>();
    byEffect.forEach(
        (effect, selectors) ->
            rules.addAll(
                ProposedRule.each(
                    "The page shows that these fail.",
                    selectors,
                    effect.getKey(),
                    effect.getValue())));
    return rules;
  }
}
