package org.wordish.docs.output.report;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.compare.Allowances;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.results.Tally;
import org.wordish.docs.verify.transcript.FileEdit;
import org.wordish.docs.verify.transcript.Option;

/**
 * What a block's badge says.
 *
 * @param kind a status's word or {@link #PARTIAL}: what the block is counted and coloured as
 * @param meaning the sentences that explain it
 * @param allowances those that say how far the output may differ from the page; often none
 * @param note what the badge alone does not say: a file's name, another terminal, the systems, and
 *     what was not run
 */
public record Badge(String kind, String meaning, String allowances, String note) {
  /** The kind of a block that passed, though the output of some commands was not compared. */
  public static final String PARTIAL = "partial";

  static Badge of(BlockView block) {
    List<String> allowances =
        block.everyResult().stream()
            .flatMap(result -> result.outcome().howCompared().allowances().stream())
            .distinct()
            .toList();
    return new Badge(
        kindOf(block),
        meaningOf(block),
        Printable.text(Allowances.inSentences(allowances)),
        Printable.text(noteOn(block)));
  }

  public static String kindOf(BlockView block) {
    return kindOf(block.status(), block.isPartial());
  }

  public static String kindOf(Status status, boolean partial) {
    return partial && status == Status.PASSED ? PARTIAL : status.word();
  }

  /** What readers are told of a kind, on a badge, in a table and in a count alike. */
  public static String wordFor(String kind) {
    if (kind.equals(PARTIAL)) {
      return "partly passed";
    }
    return kind.equals(Status.KNOWN.word()) ? "not verified" : kind;
  }

  public String word() {
    return wordFor(kind);
  }

  private static String meaningOf(BlockView block) {
    boolean marked = block.results().stream().anyMatch(block::marks);
    Map<String, String> clauses = bySystems(block, there -> clause(there, marked));
    if (clauses.size() <= 1) {
      return Words.capitalized(clause(block, marked)) + ".";
    }
    StringJoiner sentences = new StringJoiner(" ");
    clauses.forEach((clause, names) -> sentences.add("On " + names + ", " + clause + "."));
    return sentences.toString();
  }

  private static String clause(BlockView block, boolean marked) {
    if (block.block().isFile() && block.status().isFailure()) {
      return "this file could not be written as it is shown";
    } else if (kindOf(block).equals(PARTIAL)) {
      return "only some of these commands were compared with their output"
          + (marked ? "; the others are marked" : "");
    }
    return switch (block.status()) {
      case PASSED ->
          block.results().stream().anyMatch(result -> result.command().showsRealOutput())
              ? "these commands were run, and the output is taken from that run"
              : "these commands were run, and their output was as shown";
      case UNCHECKED -> "this block was run, but its output was not compared";
      case FAILED -> "this block was run, and its output differs from what is shown";
      case ABORTED -> "a command in this block did not end as expected";
      case KNOWN -> "this block is not verified: it is known to fail where the manual is tested";
      case IGNORED -> "this block was left out of the run";
      case UNTESTED ->
          Tally.ofCommands(block.results()).ran() > 0
              ? "not all of this block was run"
              : "this block was not run";
    };
  }

  private static String noteOn(BlockView block) {
    List<Result> results = block.results();
    Set<String> parts = new LinkedHashSet<>();
    for (Result result : results) {
      FileEdit edit = result.command().edit();
      if (edit != null && !BlockView.wasCompared(result)) {
        parts.add(edit.label());
      }
    }
    List<Result> apart =
        results.stream().filter(result -> result.command().has(Option.BACKGROUND)).toList();
    for (Result result : apart) {
      parts.add(
          apart.size() == results.size()
              ? "Runs in another terminal"
              : Words.quote(result.command().headline()) + " runs in another terminal");
    }
    if (!block.bySystem().isEmpty()) {
      bySystems(block, there -> wordFor(kindOf(there)))
          .forEach((word, names) -> parts.add(word + " on " + names));
    } else if (results.stream().anyMatch(result -> result.status() != results.get(0).status())) {
      parts.add("Commands: " + Tally.ofCommands(results));
    }
    for (Result result : block.everyResult()) {
      if (!result.status().hasRun() && result.reason() != null) {
        parts.add(result.reason());
      }
    }
    return String.join("; ", parts);
  }

  /** Each thing that is said of the block on some system, with the names of those systems. */
  private static Map<String, String> bySystems(
      BlockView block, Function<BlockView, String> saying) {
    Map<String, String> names = new LinkedHashMap<>();
    for (String label : block.bySystem().keySet()) {
      names.merge(
          saying.apply(block.on(label)), BlockView.nameOf(label), (old, one) -> old + ", " + one);
    }
    return names;
  }
}
