package org.wordish.docs.verify.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/**
 * The commands of a block that show no output, where a later block shows some. Whether that is
 * theirs too is known only once the block's last command has run.
 */
final class SharedOutput {
  /** What each would come to by itself, by its index in the article. */
  private final Map<Integer, Outcome> alone = new LinkedHashMap<>();

  private Output printed = Output.NONE;

  /** What they have printed together. */
  Output printed() {
    return printed;
  }

  /** Gives all that to a background command, if it is the one that shows the output. */
  SharedOutput handOverTo(Command command) {
    SharedOutput other = new SharedOutput();
    if (command.shown().apart()) {
      other.alone.putAll(alone);
      other.printed = printed;
      alone.clear();
      printed = Output.NONE;
    }
    return other;
  }

  /** Takes note of a command that has run, and returns the outcome that it has for now. */
  Outcome hold(Article.Step step, Outcome outcome) {
    if (step.command().showsOutput()
        || !step.block().last().shown().apart()
        || outcome.status() == Status.ABORTED) {
      return outcome;
    }
    printed = step.block().joined(printed, outcome.output());
    if (!step.command().has(Option.NO_CHECK) && step.command().edit() == null) {
      alone.put(step.index(), outcome);
    }
    return outcome.status() == Status.FAILED
        ? outcome.withStatus(Status.UNCHECKED, Outcome.Cause.NONE, null)
        : outcome;
  }

  /** The outcomes that are final now that the block's last command has had its turn. */
  Map<Integer, Outcome> settle(Outcome last) {
    Map<Integer, Outcome> settled = new LinkedHashMap<>();
    boolean passed = last.status() == Status.PASSED;
    alone.forEach(
        (index, outcome) -> {
          if (passed && last.howCompared().withEarlier()) {
            settled.put(index, outcome.withStatus(Status.PASSED, Outcome.Cause.NONE, null));
          } else if (passed
              || (outcome.cause() == Outcome.Cause.COMPLAINT
                  && !last.howCompared().withEarlier())) {
            settled.put(index, outcome);
          }
        });
    alone.clear();
    printed = Output.NONE;
    return settled;
  }
}
