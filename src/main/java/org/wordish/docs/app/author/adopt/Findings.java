package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.wordish.docs.app.author.adopt.Obstacle.Kind;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.output.report.Failure;
import org.wordish.docs.verify.article.BlockContext;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.compare.Allowances;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;

/** Tells a person what the last trial came to. */
record Findings(Results results, Decisions decisions) {
  private static final int MOST_SET_UPS = 3;

  List<String> lines() {
    Coverage coverage = Coverage.of(results);
    long verified =
        results.articles().stream()
            .flatMap(article -> article.byBlock().stream())
            .filter(block -> Status.of(block) == Status.PASSED)
            .count();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Shell blocks: %d in all, %d run, %d verified. Commands: %s."
            .formatted(coverage.blocks(), coverage.run(), verified, results.tally()));
    section("Ignored commands:", ignored(), lines);
    section(
        "Blocks that are not read:",
        Coverage.of(new Results(List.of(), Map.of(), results.blocks())).gaps().stream()
            .map(gap -> gap.blocks() + " (first " + gap.first() + ") " + gap.explanation())
            .toList(),
        lines);
    section("What would unlock the most:", setUps(), lines);
    section("Passed, though the output is not quite the page's:", tolerated(), lines);
    section(
        "Likely rot, which is left to fail:",
        results.failures().stream().map(Findings::rot).toList(),
        lines);
    return lines;
  }

  private static void section(String title, List<String> items, List<String> lines) {
    if (!items.isEmpty()) {
      lines.add("");
      lines.add(title);
      items.forEach(item -> lines.add("  " + item));
    }
  }

  /** The place is the command's, and then that of an output which stands apart. */
  private static String rot(Result result) {
    Position place = result.command().position();
    String apart = result.place().equals(place) ? "" : " (" + result.place() + ")";
    String message = result.status() == Status.ABORTED ? Messages.gistOf(result) : "";
    return place
        + ": "
        + Words.quote(result.command().headline())
        + ": "
        + Failure.summaryOf(result)
        + apart
        + (message.isEmpty() ? "" : ": " + Words.quote(message))
        + (mayShowAFile(result) ? "; it prints nothing, so that block may not be its output" : "");
  }

  private static boolean mayShowAFile(Result result) {
    CodeBlock shown = result.block().outputBlock();
    return shown != null
        && shown.context().gap() == BlockContext.Gap.LEAD_IN
        && result.status() == Status.FAILED
        && result.command().showsOutput()
        && result.compared().both().isBlank();
  }

  private List<String> ignored() {
    List<String> lines = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      List<Obstacle> obstacles =
          decisions.ignored.values().stream().filter(one -> one.kind() == kind).toList();
      List<Example> own = examplesWith(one -> one.kind() == kind && !one.isPassedOn());
      List<Example> later = examplesWith(one -> one.kind() == kind && one.isPassedOn());
      String phrase = kind.phraseFor(obstacles);
      if (!own.isEmpty()) {
        lines.add(counted(own) + " " + phrase);
      }
      if (!later.isEmpty()) {
        lines.add(
            counted(later) + " build on " + (own.isEmpty() ? "commands that " + phrase : "those"));
      }
    }
    return lines;
  }

  private List<Example> examplesWith(Predicate<Obstacle> test) {
    return decisions.catalog.examples().stream()
        .filter(one -> Optional.ofNullable(decisions.ignored.get(one)).filter(test).isPresent())
        .toList();
  }

  private static String counted(List<Example> examples) {
    return examples.size() + " (first " + examples.get(0).place() + ")";
  }

  private List<String> tolerated() {
    Map<String, List<Example>> byAllowance = new TreeMap<>();
    for (Result result : results.all()) {
      for (String allowance : result.outcome().howCompared().allowances()) {
        byAllowance.computeIfAbsent(allowance, key -> new ArrayList<>()).add(Example.of(result));
      }
    }
    byAllowance.remove(Allowances.WILDCARD);
    return byAllowance.entrySet().stream()
        .map(entry -> counted(entry.getValue()) + " differ in " + entry.getKey())
        .toList();
  }

  private List<String> setUps() {
    Map<String, Integer> counts = new TreeMap<>();
    decisions
        .ignored
        .values()
        .forEach(one -> counts.merge(remedyFor(one.origin()), 1, Integer::sum));
    counts.remove("");
    return counts.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue()))
        .limit(MOST_SET_UPS)
        .map(entry -> Words.counted(entry.getValue(), "command") + ": " + entry.getKey())
        .toList();
  }

  private static String remedyFor(Obstacle origin) {
    return switch (origin.kind()) {
      case PROGRAM -> origin.subject().isEmpty() ? "" : "installing " + origin.subject();
      case FILE -> origin.subject().isEmpty() ? "" : "a set-up that makes " + origin.subject();
      case NETWORK -> "sandbox_network = true, or a set-up that brings what is downloaded";
      case INPUT -> "answers or repl_prompts for the programs that ask, or their passwords in env";
      case SLOW -> "a longer timeout, or a set-up that starts the server in the background";
      case PLACEHOLDER, ROOT, BY_THE_PAGE -> "";
    };
  }
}
