package org.wordish.docs.app.author.adopt;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.compare.Leniency;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.compare.Wildcards;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.VolatileKind;

/** What each failed command needs in order to pass, where that hides no real difference. */
final class Tolerances {
  enum Gain {
    NONE,
    PASSES,
    /** Later commands may repeat a hash, and can be judged only once that is captured. */
    NEW_CAPTURE
  }

  final Map<Example, Options> leniencies = new LinkedHashMap<>();

  /** The exit statuses of the commands whose pages show that they fail. */
  final Map<Example, Integer> statuses = new LinkedHashMap<>();

  /** The commands that no tolerance mends, and that none must be stretched to. */
  private final Set<Example> differing = new HashSet<>();

  static Gain gainOf(Result failed) {
    Options lenient = leniencyFor(failed);
    boolean passes =
        failed.status() == Status.ABORTED ? showsItsFailure(failed, lenient) : lenient != null;
    return passes ? Gain.PASSES : Gain.NONE;
  }

  Gain learnFrom(Result failed) {
    Example example = Example.of(failed);
    if (gainOf(failed) == Gain.NONE) {
      differing.add(example);
      return Gain.NONE;
    }
    differing.remove(example);
    if (failed.status() == Status.ABORTED) {
      statuses.put(example, Objects.requireNonNull(failed.exit()));
    }
    Options lenient = leniencyFor(failed);
    if (lenient == null) {
      return Gain.PASSES;
    }
    boolean isNew = !leniencies.containsKey(example);
    leniencies.merge(example, lenient, (old, more) -> more.over(old));
    return isNew && lenient.volatileKinds().stream().anyMatch(VolatileKind::isIdentifier)
        ? Gain.NEW_CAPTURE
        : Gain.PASSES;
  }

  private static @Nullable Options leniencyFor(Result result) {
    Options lenient =
        result.command().showsOutput()
            ? Leniency.narrowest(result.command(), result.compared(), result.values())
            : null;
    return lenient != null && lenient.has(Option.UNORDERED) && asksForAnOrder(Example.of(result))
        ? null
        : lenient;
  }

  /** Whether a command's lines must stay in their order, whatever its neighbours need. */
  boolean keepsOrder(Example example) {
    return differing.contains(example) || asksForAnOrder(example);
  }

  /** Where the order is what an example shows, another one is a real difference. */
  private static boolean asksForAnOrder(Example example) {
    return example.words().stream()
        .anyMatch(word -> word.matches("(?i)[\\w-]*sort(ed|-by)?|tac|seq|order|--reverse"));
  }

  /** Whether the page shows the very error with which its command ended. */
  private static boolean showsItsFailure(Result result, @Nullable Options lenient) {
    Command command = result.command();
    Command mended =
        command.withOptions(
            (lenient == null ? command.options() : lenient.over(command.options()))
                .with(Option.CAN_ABORT));
    Output output = result.compared();
    // Standard error that the page leaves out may say that the failure is another one.
    Output whole = Output.of(output.both(), "");
    return result.outcome().cause() == Outcome.Cause.EXIT_STATUS
        && command
            .expected()
            .lines()
            .anyMatch(line -> !line.isBlank() && !Wildcards.standsForLines(line))
        && (Comparison.match(mended, whole, result.values()) != null
            || (output.stdout().isEmpty()
                && Comparison.match(mended, output, result.values()) != null));
  }
}
