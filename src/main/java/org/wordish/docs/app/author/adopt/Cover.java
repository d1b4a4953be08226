package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.app.author.adopt.Obstacle.Kind;

/** Finds few and general selectors for the commands that cannot work, and for no others. */
final class Cover {
  /**
   * A selector that was chosen.
   *
   * @param exceptions the commands among its own that are to run all the same
   * @param covered the commands that no earlier choice selects
   */
  record Choice(OldSelector selector, List<OldSelector> exceptions, List<Example> covered) {}

  private record Candidate(OldSelector selector, List<OldSelector> exceptions, BitSet numbers) {
    /** About the lines that it adds to the file. A sweeping pattern must save many. */
    int cost() {
      boolean sweeping = selector.patterns().stream().anyMatch(Patterns::isSweeping);
      return (selector.pages().isEmpty() ? 1 : 3) + 5 * exceptions.size() + (sweeping ? 7 : 0);
    }
  }

  private static final int MOST_EXCEPTIONS = 4;
  private static final int LONGEST_WORD = 40;

  private final Catalog catalog;
  private final Map<Example, Obstacle> ignored;
  private final BitSet running;
  private final BitSet left;
  private final List<Choice> choices = new ArrayList<>();

  private Cover(Catalog catalog, Map<Example, Obstacle> ignored) {
    this.catalog = catalog;
    this.ignored = ignored;
    running = catalog.where(example -> !ignored.containsKey(example));
    left = catalog.where(ignored::containsKey);
  }

  static List<Choice> of(Catalog catalog, Map<Example, Obstacle> ignored) {
    Cover cover = new Cover(catalog, ignored);
    cover.takeFrom(cover::namingTheCause, 0);
    cover.takeFrom(cover::allFor, MOST_EXCEPTIONS);
    // Where a rule cannot tell two commands apart, both are ignored.
    for (Example example : catalog.at(cover.left)) {
      OldSelector exact = Patterns.exactly(example);
      cover.take(new Candidate(exact, List.of(), catalog.numbersOf(exact)));
    }
    return cover.choices;
  }

  /** These come first, since they stay true when the manual grows. */
  private List<OldSelector> namingTheCause(Example example) {
    Obstacle obstacle = Objects.requireNonNull(ignored.get(example));
    String subject = obstacle.subject();
    if (obstacle.isPassedOn() || obstacle.kind() == Kind.FILE || subject.isEmpty()) {
      return List.of();
    }
    List<String> patterns = new ArrayList<>();
    if (obstacle.kind() == Kind.PLACEHOLDER && subject.startsWith("<")) {
      patterns.add(Foresight.PLACEHOLDER);
    } else if (obstacle.kind() != Kind.PLACEHOLDER && example.text().startsWith(subject)) {
      patterns.addAll(Patterns.programsOf(example));
    }
    if (!Patterns.isEverydayTool(subject) && patterns.isEmpty()) {
      patterns.add(Patterns.word(subject));
    }
    return patterns.stream().map(OldSelector::ofPattern).toList();
  }

  private List<OldSelector> allFor(Example example) {
    String subject = Objects.requireNonNull(ignored.get(example)).subject();
    List<String> patterns = new ArrayList<>();
    if (subject.length() > 2
        && subject.length() <= LONGEST_WORD
        && !subject.matches("\\.?[a-z]+")) {
      patterns.add(Patterns.word(subject));
    }
    patterns.addAll(Patterns.programsOf(example));
    patterns.addAll(Patterns.innerProgramsOf(example));
    patterns.addAll(Patterns.everydayToolOf(example));
    List<OldSelector> all = new ArrayList<>(patterns.stream().map(OldSelector::ofPattern).toList());
    all.addAll(List.of(OldSelector.EVERYTHING.on(example), OldSelector.EVERYTHING.in(example)));
    patterns.forEach(pattern -> all.add(OldSelector.ofPattern(pattern).on(example)));
    all.addAll(Patterns.startsOf(example));
    return all;
  }

  /** Takes, again and again, the candidate that covers the most for its cost. */
  private void takeFrom(Function<Example, List<OldSelector>> selectorsFor, int mostExceptions) {
    List<Candidate> candidates =
        catalog.at(left).stream()
            .flatMap(example -> selectorsFor.apply(example).stream())
            .distinct()
            .map(selector -> candidateOf(selector, mostExceptions))
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(ArrayList::new));
    while (true) {
      candidates.removeIf(one -> !one.numbers.intersects(left));
      // Of equals the first is taken, which is the more general.
      Optional<Candidate> best = candidates.stream().min(Comparator.comparingDouble(this::price));
      if (best.isEmpty()) {
        return;
      }
      take(best.get());
    }
  }

  private double price(Candidate candidate) {
    return (double) candidate.cost() / shared(candidate.numbers, left).cardinality();
  }

  /** Null if it selects commands that are to run, and a few exceptions cannot make up for that. */
  private @Nullable Candidate candidateOf(OldSelector selector, int mostExceptions) {
    BitSet numbers = catalog.numbersOf(selector);
    BitSet wronged = shared(numbers, running);
    if (!wronged.isEmpty()
        && (selector.patterns().isEmpty() || 5 * wronged.cardinality() > numbers.cardinality())) {
      return null;
    }
    List<OldSelector> exceptions = new ArrayList<>();
    while (!wronged.isEmpty()) {
      Example example = catalog.examples().get(wronged.nextSetBit(0));
      OldSelector exception =
          catalog.firstWithin(Patterns.startsOf(example), one -> !ignored.containsKey(one));
      if (exception == null || exceptions.size() == mostExceptions) {
        return null;
      }
      exceptions.add(exception);
      wronged.andNot(catalog.numbersOf(exception));
    }
    return new Candidate(selector, exceptions, numbers);
  }

  private void take(Candidate candidate) {
    BitSet covered = shared(candidate.numbers, left);
    if (!covered.isEmpty()) {
      choices.add(new Choice(candidate.selector, candidate.exceptions, catalog.at(covered)));
      left.andNot(covered);
    }
  }

  private static BitSet shared(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.and(second);
    return both;
  }
}
