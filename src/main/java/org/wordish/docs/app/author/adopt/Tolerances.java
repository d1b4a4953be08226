package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.app.author.adopt.Decision.Rank;
import org.wordish.docs.app.author.baseline.CommandWords;
import org.wordish.docs.app.author.baseline.Moments;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Section;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.compare.Leniency;
import org.wordish.docs.verify.compare.Wildcards;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.VolatileKind;

/** Decides, from two runs, in which ways an output may differ from its page. */
final class Tolerances {
  private static final int MOST_SECTIONS = 12;
  private static final int MOST_PROGRAMS = 3;

  private final List<Result> results;
  private final Set<Article.Place> varying = new HashSet<>();
  private final Map<Article.Place, Result> again = new HashMap<>();

  /** What each failed command would pass with. */
  private final Map<Result, Options> needs = new LinkedHashMap<>();

  Tolerances(List<Result> results, List<Result> secondRun) {
    this.results = results;
    secondRun.forEach(result -> again.put(result.id(), result));
    for (Result result : results) {
      if (!Moments.marked(printedBy(result)).equals(Moments.marked(printedAgainBy(result)))) {
        varying.add(result.id());
      }
      Options lenient = leniencyFor(result);
      if (lenient != null) {
        needs.put(result, lenient);
      }
    }
  }

  /** What its output would match with; null if it does match, or nothing would make it. */
  static @Nullable Options leniencyFor(Result result) {
    return result.hasShownOutput()
            && (result.status() == Status.FAILED
                || result.outcome().cause() == Outcome.Cause.EXIT_STATUS)
        ? Leniency.narrowest(result.command(), result.compared(), result.values())
        : null;
  }

  /** Whether the page shows the very error with which a command ends. */
  static boolean showsItsError(Result result) {
    return result.outcome().cause() == Outcome.Cause.EXIT_STATUS
        && !result.command().expected().isBlank()
        && !Wildcards.standsForLines(result.command().expected())
        && Comparison.match(result.command(), result.compared(), result.values()) != null;
  }

  /** Whether it printed something else the second time, hashes and times aside. */
  boolean varies(Result result) {
    return varying.contains(result.id());
  }

  private static String printedBy(Result result) {
    return result.compared().shortened().both();
  }

  private String printedAgainBy(Result result) {
    return printedBy(again.getOrDefault(result.id(), result));
  }

  List<Decision> decisions() {
    List<Decision> decisions = new ArrayList<>();
    if (results.stream()
        .anyMatch(
            result ->
                result.status() == Status.FAILED
                    && !result.command().showsOutput()
                    && result.outcome().cause() == Outcome.Cause.NONE)) {
      decisions.add(
          Decision.setting(
              WordishSetting.IGNORE_UNSHOWN_OUTPUT, true, "The pages do not show all output."));
    }
    Set<String> spaced =
        programsOf(
            needs.keySet().stream()
                .filter(result -> needOf(result).has(Option.NORMALIZE_WHITESPACE)));
    if (spaced.size() > MOST_PROGRAMS || spaced.contains("")) {
      decisions.add(
          Decision.setting(
              WordishSetting.NORMALIZE_WHITESPACE,
              true,
              "The pages lay output out in their own way."));
    } else if (!spaced.isEmpty()) {
      decisions.add(
          Decision.rule(
              Rank.COMPARING,
              "The pages lay this output out in their own way.",
              "command",
              Decision.startingWith(spaced),
              Option.NORMALIZE_WHITESPACE.key(),
              true));
    }
    Map<List<String>, List<String>> kindsByCommands = new LinkedHashMap<>();
    for (String name : VolatileKind.NAMES) {
      VolatileKind kind = VolatileKind.named(name);
      List<String> commands =
          commandsFor(
              result -> needOf(result).volatileKinds().contains(kind),
              result -> !valuesOf(kind, result.command().expected()).isEmpty(),
              result -> isVolatileIn(kind, result));
      if (!commands.isEmpty()) {
        kindsByCommands.computeIfAbsent(commands, key -> new ArrayList<>()).add(name);
      }
    }
    kindsByCommands.forEach(
        (commands, kinds) ->
            decisions.add(
                Decision.rule(
                    Rank.COMPARING,
                    "This text differs from run to run.",
                    "command",
                    commands,
                    "volatile",
                    kinds)));
    List<String> shuffled =
        commandsFor(
            result -> needOf(result).has(Option.UNORDERED),
            result -> result.command().expected().strip().contains("\n"),
            this::varies);
    if (!shuffled.isEmpty()) {
      decisions.add(
          Decision.rule(
              Rank.COMPARING,
              "These print their lines in another order each time.",
              "command",
              shuffled,
              "unordered",
              true));
    }
    shownErrors().ifPresent(decisions::add);
    return decisions;
  }

  private Options needOf(Result result) {
    return needs.getOrDefault(result, Options.NONE);
  }

  private boolean isVolatileIn(VolatileKind kind, Result result) {
    List<String> values = valuesOf(kind, printedBy(result));
    return !values.equals(valuesOf(kind, printedAgainBy(result)))
        || (kind.name().matches("date|time") && values.stream().anyMatch(Moments::isNow));
  }

  private static List<String> valuesOf(VolatileKind kind, String text) {
    return VolatileKind.findPrinted(List.of(kind), text).stream()
        .map(VolatileKind.Found::text)
        .toList();
  }

  /**
   * Patterns for the commands with a proven need: their program, or more of their text where that
   * would also loosen the comparison of a command for which nothing is proven.
   */
  private List<String> commandsFor(
      Predicate<Result> hasNeed, Predicate<Result> wouldBeLoosened, Predicate<Result> isProven) {
    List<String> needy = textsOf(needs.keySet().stream().filter(hasNeed.and(isProven)));
    if (needy.isEmpty()) {
      return List.of();
    }
    List<String> others =
        textsOf(results.stream().filter(hasNeed.or(wouldBeLoosened).and(isProven.negate())));
    Set<String> starts = new TreeSet<>();
    for (String text : needy) {
      List<String> words = List.of(text.lines().findFirst().orElse("").split(" "));
      IntStream.rangeClosed(1, words.size())
          .mapToObj(count -> String.join(" ", words.subList(0, count)))
          .filter(
              start ->
                  start.length() < 120
                      && others.stream()
                          .noneMatch(
                              other ->
                                  !other.equals(text) && (other + " ").startsWith(start + " ")))
          .findFirst()
          .ifPresent(starts::add);
    }
    return Decision.startingWith(starts);
  }

  /** As narrowly as a rule can say it, so that other commands must still succeed. */
  private Optional<Decision> shownErrors() {
    List<Result> showing =
        results.stream()
            .filter(
                result ->
                    showsItsError(result)
                        || (result.status() == Status.ABORTED && needs.containsKey(result)))
            .toList();
    List<String> sections =
        showing.stream()
            .map(
                result ->
                    result.block().code().context().sections().stream()
                        .map(Section::title)
                        .reduce("", (outer, inner) -> inner))
            .distinct()
            .toList();
    List<String> commands =
        Decision.startingWith(
            showing.stream().map(result -> result.command().text().split("\\s", 2)[0]).toList());
    String why = "The pages show the errors with which these end.";
    return showing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            sections.size() > MOST_SECTIONS || sections.contains("")
                ? Decision.rule(Rank.COMPARING, why, "command", commands, "can_abort", true)
                : Decision.rule(
                    Rank.COMPARING,
                    why,
                    "section",
                    sections,
                    "command",
                    commands,
                    "can_abort",
                    true));
  }

  private static List<String> textsOf(Stream<Result> some) {
    return some.map(result -> result.command().text()).toList();
  }

  private static Set<String> programsOf(Stream<Result> some) {
    return some.map(result -> CommandWords.program(result.command().text()))
        .collect(Collectors.toSet());
  }
}
