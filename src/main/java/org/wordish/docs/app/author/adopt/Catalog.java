package org.wordish.docs.app.author.adopt;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.verify.article.CommandPattern;

/** A manual's commands, in reading order, and which of them a rule would select. */
final class Catalog {
  private static final int LONGEST_QUOTED = 70;

  private final List<Example> examples;
  private final Map<Object, BitSet> selections = new HashMap<>();

  Catalog(List<Example> examples) {
    this.examples = examples;
  }

  List<Example> examples() {
    return examples;
  }

  /** The numbers of the commands that pass a test. */
  BitSet where(Predicate<Example> test) {
    BitSet found = new BitSet();
    IntStream.range(0, examples.size()).filter(i -> test.test(examples.get(i))).forEach(found::set);
    return found;
  }

  List<Example> at(BitSet numbers) {
    return numbers.stream().mapToObj(examples::get).toList();
  }

  List<Example> selectedBy(OldSelector selector) {
    return at(numbersOf(selector));
  }

  /** Many selectors share a part, so each part is held against the manual only once. */
  BitSet numbersOf(OldSelector selector) {
    BitSet found = new BitSet();
    found.set(0, examples.size());
    if (!selector.patterns().isEmpty()) {
      found.and(
          selections.computeIfAbsent(
              selector.regex(),
              key -> {
                CommandPattern pattern = new CommandPattern(selector.regex());
                return where(example -> pattern.isIn(example.text()));
              }));
    }
    if (!selector.pages().isEmpty()) {
      found.and(
          selections.computeIfAbsent(
              selector.place(),
              key ->
                  where(
                      example ->
                          Glob.matchesAny(selector.pages(), example.page())
                              && (selector.sections().isEmpty()
                                  || !Collections.disjoint(
                                      selector.sections(), example.sections())))));
    }
    return found;
  }

  /** The first selector for a command that selects only commands which pass a test; or null. */
  @Nullable OldSelector firstWithin(List<OldSelector> candidates, Predicate<Example> test) {
    return candidates.stream()
        .filter(one -> !numbersOf(one).isEmpty() && selectedBy(one).stream().allMatch(test))
        .findFirst()
        .orElse(null);
  }

  /** For this command alone, as far as a rule can tell it from others. */
  OldSelector selectorOf(Example example) {
    OldSelector exact = Patterns.exactly(example);
    List<OldSelector> candidates =
        example.text().length() <= LONGEST_QUOTED
            ? List.of(OldSelector.ofPattern(exact.regex()).on(example))
            : Patterns.startsOf(example);
    return Objects.requireNonNullElse(firstWithin(candidates, example::equals), exact);
  }
}
