package org.wordish.docs.verify.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.compare.Alignment;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.Command;

/**
 * A command beside its outcome, for whatever reports on it.
 *
 * @param compared what was held against the page: its output, or the whole block's
 * @param system the label of the run that it came from, where there are several; otherwise empty
 * @param passesInAnother whether the command ran well in another dialect
 */
public record Result(
    Block block,
    Command command,
    Outcome outcome,
    Output compared,
    String system,
    Dialect dialect,
    boolean passesInAnother) {
  public static Result of(Article.Step step, Outcome outcome, Output earlier, String system) {
    Outcome.HowCompared reading = outcome.howCompared();
    Command command =
        reading.typedLines() == 0
            ? step.command()
            : step.command().withTypedLines(reading.typedLines());
    Output compared =
        reading.withEarlier() ? step.block().joined(earlier, outcome.output()) : outcome.output();
    return new Result(step.block(), command, outcome, compared, system, step.dialect(), false);
  }

  Result in(Dialect other, boolean passes) {
    return new Result(block, command, outcome, compared, system, other, passes);
  }

  public Result comparedAs(Output other) {
    return new Result(block, command, outcome, other, system, dialect, passesInAnother);
  }

  /** Ends its name in a list that has it once for each system. */
  public String onSystem() {
    return system.isEmpty() ? "" : " (on " + system + ")";
  }

  /** The same for one command in every run, and under every reading of its page. */
  public Article.Place id() {
    return Article.Place.of(block, command);
  }

  public Status status() {
    return outcome.status();
  }

  /**
   * Whether the page shows an output for it, and that is not the text of a file which was written.
   */
  public boolean hasShownOutput() {
    boolean wroteIt =
        command.edit() != null && status() != Status.PASSED && status() != Status.FAILED;
    return !command.expected().isBlank() && !wroteIt && !block.givesAFileItsText(command);
  }

  public boolean matchedShownOutput() {
    return status() == Status.PASSED && hasShownOutput();
  }

  public Result withoutBaseline() {
    return new Result(
        block, command, outcome.withoutBaseline(), compared, system, dialect, passesInAnother);
  }

  public Output output() {
    return outcome.output();
  }

  public @Nullable Integer exit() {
    return outcome.exit();
  }

  public @Nullable String reason() {
    return outcome.reason();
  }

  public Map<String, String> values() {
    return outcome.values();
  }

  /** Where a report points: at the output if that differs and stands apart, else at the command. */
  public Position place() {
    boolean ofOutput = status() == Status.FAILED && outcome.cause() != Outcome.Cause.COMPLAINT;
    return ofOutput ? command.outputPosition() : command.position();
  }

  /** The page's lines beside those of a printed text. */
  public List<Alignment.Entry> alignedWith(String printed) {
    return Alignment.of(command, allValues(), printed);
  }

  /** The earlier values, and those that can be found in its own output. */
  public Map<String, String> allValues() {
    Map<String, String> all = new HashMap<>(values());
    all.putAll(Comparison.salvage(command, compared, values()));
    return all;
  }
}
