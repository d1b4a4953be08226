package org.wordish.docs.output.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.results.Tally;
import org.wordish.docs.verify.transcript.Option;

/**
 * What became of one block, as every place shows it: our own site, Sphinx's, any other, and JSON.
 *
 * @param bySystem its commands' results on each system, by its label, if there are several
 */
public record BlockView(
    ArticleResult article, List<Result> results, Map<String, List<Result>> bySystem) {
  public static List<BlockView> allOf(Results results) {
    return results.articles().stream().flatMap(article -> allOf(article).stream()).toList();
  }

  /** Each by the very code block that holds its commands or its file. */
  public static IdentityHashMap<CodeBlock, BlockView> byCode(Results results) {
    IdentityHashMap<CodeBlock, BlockView> views = new IdentityHashMap<>();
    allOf(results).forEach(view -> views.put(view.code(), view));
    return views;
  }

  private static List<BlockView> allOf(ArticleResult article) {
    Map<String, List<List<Result>>> systems = new LinkedHashMap<>();
    article.bySystem().keySet().forEach(label -> systems.put(label, article.on(label).byBlock()));
    List<BlockView> blocks = new ArrayList<>();
    for (List<Result> results : article.byBlock()) {
      Map<String, List<Result>> there = new LinkedHashMap<>();
      systems.forEach((label, all) -> there.put(label, all.get(blocks.size())));
      blocks.add(new BlockView(article, results, there));
    }
    return blocks;
  }

  /** What a reader is told that a system is called. */
  public static String nameOf(String label) {
    return label.isEmpty() ? "no label" : Printable.line(label);
  }

  /** The block as it fared on one system. */
  public BlockView on(String label) {
    return new BlockView(article, bySystem.getOrDefault(label, results), Map.of());
  }

  public Block block() {
    return results.get(0).block();
  }

  /** Its text, and its span in the source. */
  public CodeBlock code() {
    return block().code();
  }

  /** Its code block, and the later one that shows its output if there is one. */
  public List<CodeBlock> withItsOutput() {
    CodeBlock output = block().outputBlock();
    return output == null ? List.of(code()) : List.of(code(), output);
  }

  public Status status() {
    return Status.of(results);
  }

  public boolean isHidden() {
    return block().options().has(Option.HIDDEN);
  }

  public boolean isShown() {
    return Coverage.isShown(results);
  }

  /** Whether it shows its status. A file does only if it could not be written. */
  public boolean hasBadge() {
    return isShown() && (!block().isFile() || status().isFailure() || status() == Status.KNOWN);
  }

  public Badge badge() {
    return Badge.of(this);
  }

  /** Whether the output of some commands was compared and that of others was not. */
  public boolean isPartial() {
    // A command that is only for one dialect counts where it ran.
    List<Result> all = new ArrayList<>(everyResult());
    all.removeIf(result -> result.outcome().cause() == Outcome.Cause.OTHER_DIALECT);
    all.addAll(results);
    return all.stream().anyMatch(BlockView::wasCompared)
        && all.stream().anyMatch(BlockView::wasPassedOver);
  }

  /** Whether the row of this command says that its output was not compared. */
  boolean marks(Result result) {
    return wasPassedOver(result) && isPartial();
  }

  static boolean wasCompared(Result result) {
    return result.status() == Status.PASSED || result.status() == Status.FAILED;
  }

  private static boolean wasPassedOver(Result result) {
    return !wasCompared(result) && result.status() != Status.ABORTED;
  }

  /** Those of all systems. */
  public List<Result> everyResult() {
    return bySystem.isEmpty() ? results : bySystem.values().stream().flatMap(List::stream).toList();
  }

  /**
   * The result of its command of this index, from a system where that went well if there is one.
   */
  Result best(int command) {
    return bySystem.values().stream()
        .map(there -> there.get(command))
        .filter(result -> result.status().wentWell())
        .findFirst()
        .orElse(results.get(command));
  }

  /** The commands that failed or aborted, once for each system on which they did. */
  public List<Result> failures() {
    return everyResult().stream().filter(result -> result.status().isFailure()).toList();
  }

  /** The labels of the systems on which a command of it ran, where the run had these. */
  public List<String> ranOn(Set<String> labelsOfTheRun) {
    return (bySystem.isEmpty() ? labelsOfTheRun : bySystem.keySet())
        .stream().filter(label -> Tally.ofCommands(on(label).results).ran() > 0).toList();
  }

  /** Its lines as a reader is to see them. */
  public List<ShownRow> rows() {
    return new ShownRows(this).ofBlock();
  }

  /**
   * What {@code show_output} adds to commands that have no prompt. It is a block of its own, since
   * nothing else would tell it from them, for a reader or for a copy button.
   */
  public List<ShownRow> realOutputApart() {
    List<ShownRow> rows = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      if (results.get(i).command().showsRealOutput() && !block().hasPrompts()) {
        rows.addAll(RealOutput.of(best(i)));
      }
    }
    return rows;
  }

  /** The rows of the later block that shows its output; none if there is no such block. */
  public List<ShownRow> outputRows() {
    CodeBlock output = block().outputBlock();
    return output == null ? List.of() : new ShownRows(this).ofOutput(output);
  }
}
