package org.wordish.docs.app.author.update;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.compare.Leniency;
import org.wordish.docs.verify.compare.LinePairs;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;

/**
 * The articles that {@code update} would change, run once more with both streams on one pipe. That
 * tells in which order their lines were printed, and what differs from run to run.
 */
final class SecondRun {
  private record Key(Article.Place place, Dialect dialect) {
    static Key of(Result result) {
      return new Key(result.id(), result.dialect());
    }
  }

  private final Map<Key, Result> results = new HashMap<>();

  SecondRun(List<ArticleResult> articles) {
    for (ArticleResult article : articles) {
      for (List<Result> block : article.byBlock()) {
        Output earlier = Output.NONE;
        for (Result result : block) {
          Output together = result.block().joined(earlier, result.output());
          if (result.status().hasRun()) {
            results.put(Key.of(result), result.comparedAs(together));
          }
          earlier = result.command().showsOutput() ? earlier : together;
        }
      }
    }
  }

  /**
   * What stands beside the output that was compared in the first run; null if the command did not
   * run again.
   */
  private @Nullable Output outputFor(Result first) {
    Result again = results.get(Key.of(first));
    return again == null
        ? null
        : first.outcome().howCompared().withEarlier() ? again.compared() : again.output();
  }

  /**
   * What a reader saw in the first run. With no second, the order is that in which the lines
   * arrived.
   */
  String printedBy(Result first) {
    Output output = first.compared();
    Output again = outputFor(first);
    if (output.merged() || output.stderr().isEmpty() || first.command().has(Option.STDERR)) {
      return first.command().has(Option.STDERR) && !output.merged()
          ? output.stderr()
          : output.stdout();
    }
    return output.inTurns(again == null ? output.turns() : turnsIn(again.stdout(), output));
  }

  /**
   * Gives each line of the merged text to the stream whose next line it is or, failing that, is
   * more like.
   */
  private static List<Boolean> turnsIn(String merged, Output apart) {
    Deque<String> out = new ArrayDeque<>(apart.stdout().lines().toList());
    Deque<String> err = new ArrayDeque<>(apart.stderr().lines().toList());
    List<Boolean> turns = new ArrayList<>();
    for (Iterator<String> lines = merged.lines().iterator();
        lines.hasNext() && !out.isEmpty() && !err.isEmpty(); ) {
      String line = lines.next();
      boolean ofStderr = nearness(line, err.element()) > nearness(line, out.element());
      turns.add(ofStderr);
      (ofStderr ? err : out).pop();
    }
    return turns;
  }

  private static double nearness(String line, String other) {
    return line.equals(other)
        ? 4
        : line.replaceAll("\\w*\\d\\w*", "0").equals(other.replaceAll("\\w*\\d\\w*", "0"))
            ? 3
            : !other.isEmpty() && line.startsWith(other) ? 2 : LinePairs.bestLikeness(line, other);
  }

  /** What to say of a new output that the second run would not pass with; null if it would. */
  @Nullable String variationIn(Result first, List<String> written) {
    Result again = results.get(Key.of(first));
    Output output = outputFor(first);
    Command command =
        first
            .command()
            .withOutput(
                written.stream().map(text -> Line.of(text, first.command().position())).toList());
    if (again == null
        || output == null
        || Comparison.match(command, output, again.values()) != null) {
      return null;
    }
    Options lenient = Leniency.narrowest(command, output, again.values());
    return "the output of "
        + Words.quote(command.headline())
        + " differs between two runs, so the page will fail again; "
        + (lenient == null
            ? "write \"...\" for what varies, or name it with \"# volatile: re:…\""
            : "\"# " + Leniency.asHints(lenient) + "\" would accept that");
  }
}
