package org.wordish.docs.verify.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.VolatileKind;

/** Finds the fewest options with which an output that differs would pass. */
public final class Leniency {
  private static final int MOST_CHARACTERS = 1 << 20;

  private Leniency() {}

  /**
   * The narrowest layer of volatile kinds, white space and order that makes the command pass; null
   * if there is none, so that the difference is a real one.
   */
  public static @Nullable Options narrowest(
      Command command, Output output, Map<String, String> known) {
    if (output.stdout().length() + output.stderr().length() > MOST_CHARACTERS) {
      return null;
    }
    Predicate<List<String>> passes =
        some ->
            Comparison.match(
                    command.withOptions(layerOf(some).over(command.options())), output, known)
                != null;
    // The widest come first, and so are the first to be taken away.
    List<String> needed = new ArrayList<>(List.of(Allowances.ORDER, Allowances.WHITE_SPACE));
    // In any order, a wildcard for lines would take every line that is new.
    needed.removeIf(
        one ->
            one.equals(Allowances.ORDER)
                && command.expected().lines().anyMatch(Wildcards::standsForLines));
    List<String> kinds = new ArrayList<>(VolatileKind.NAMES);
    Collections.reverse(kinds);

    needed.addAll(kinds);
    if (!passes.test(needed)) {
      return null;
    }
    for (String one : List.copyOf(needed)) {
      if (passes.test(needed.stream().filter(other -> !other.equals(one)).toList())) {
        needed.remove(one);
      }
    }
    return needed.isEmpty() ? null : layerOf(needed);
  }

  private static Options layerOf(List<String> allowances) {
    Options layer =
        Options.NONE.withKinds(
            VolatileKind.NAMES.stream()
                .filter(allowances::contains)
                .map(VolatileKind::named)
                .toList());
    if (allowances.contains(Allowances.ORDER)) {
      layer = layer.with(Option.UNORDERED);
    }
    return allowances.contains(Allowances.WHITE_SPACE)
        ? layer.with(Option.NORMALIZE_WHITESPACE)
        : layer;
  }

  /** The hints that give a command such a layer, without their {@code #}. */
  public static String asHints(Options layer) {
    StringJoiner hints = new StringJoiner(", ");
    if (layer.has(Option.VOLATILE)) {
      hints.add("volatile: " + Words.collapse(layer.text(Option.VOLATILE)));
    }
    Stream.of(Option.NORMALIZE_WHITESPACE, Option.UNORDERED)
        .filter(layer::has)
        .forEach(option -> hints.add(option.key()));
    return hints.toString();
  }
}
