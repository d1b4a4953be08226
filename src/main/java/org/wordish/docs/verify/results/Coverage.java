package org.wordish.docs.verify.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.article.UnreadBlock;
import org.wordish.docs.verify.transcript.Option;

/**
 * How many of the shell blocks were run, and how many of their outputs matched. A shell block is
 * one that a reader sees, run or not. Every count of blocks is of these.
 *
 * @param gaps the blocks that were not run, by cause, the commonest first
 */
public record Coverage(int blocks, int run, int outputsShown, int outputsMatched, List<Gap> gaps) {
  /**
   * Blocks that were not run for one cause.
   *
   * @param explanation what they have in common, and what would run them
   * @param counted whether they are shell blocks, and not just code that a format would add
   */
  public record Gap(String explanation, int blocks, Position first, boolean counted) {}

  public static Coverage of(Results results) {
    Map<List<Object>, Gap> gaps = new LinkedHashMap<>();
    Consumer<Gap> add =
        gap ->
            gaps.merge(
                List.of(gap.explanation, gap.counted),
                gap,
                (old, one) -> new Gap(old.explanation, old.blocks + 1, old.first, old.counted));
    int shown = 0;
    int matched = 0;
    int run = 0;
    for (UnreadBlock block : results.unread()) {
      add.accept(new Gap(block.explanation(), 1, block.code().position(), block.isShell()));
      shown += block.outputsShown();
    }
    for (ArticleResult article : results.articles()) {
      for (List<Result> commands : article.byBlock()) {
        if (!isShellBlock(commands)) {
          continue;
        }
        shown += (int) commands.stream().filter(Result::hasShownOutput).count();
        matched += (int) commands.stream().filter(Result::matchedShownOutput).count();
        if (Tally.ofCommands(commands).ran() > 0) {
          run++;
        } else {
          add.accept(
              new Gap(whyNotRun(commands), 1, commands.get(0).block().code().position(), true));
        }
      }
    }
    List<Gap> sorted =
        gaps.values().stream().sorted(Comparator.comparingInt(gap -> -gap.blocks)).toList();
    return new Coverage(
        run + sorted.stream().filter(Gap::counted).mapToInt(Gap::blocks).sum(),
        run,
        shown,
        matched,
        sorted);
  }

  /** Whether a reader sees the block with these results. A hidden one is shown only if it fails. */
  public static boolean isShown(List<Result> commands) {
    return !commands.get(0).block().options().has(Option.HIDDEN) || Status.of(commands).isFailure();
  }

  public static boolean isShellBlock(List<Result> commands) {
    return isShown(commands) && !commands.get(0).block().isFile();
  }

  private static String whyNotRun(List<Result> commands) {
    CodeBlock code = commands.get(0).block().code();
    String directive = code.context().unknownDirective();
    if (directive != null) {
      return new UnreadBlock(code, UnreadBlock.Cause.DIRECTIVE, directive).explanation();
    }
    for (Result result : commands) {
      if (result.status() == Status.UNTESTED) {
        return "untested, since "
            + (result.outcome().cause() == Outcome.Cause.NOT_CAPTURED
                ? "no value was captured"
                : result.reason());
      } else if (result.outcome().cause() == Outcome.Cause.OTHER_DIALECT) {
        return "only for another shell; --dialect "
            + result.command().options().onlyIn()
            + " runs those";
      } else if (result.outcome().cause() == Outcome.Cause.CONDITION) {
        return "ignored here, since " + result.reason();
      }
    }
    return "ignored by the page or by a rule";
  }

  /** With no shell block at all, nothing was left out. */
  public double percent() {
    return blocks == 0 ? 100 : 100.0 * run / blocks;
  }

  /** Such as "12 of 14 shown outputs matched". */
  public String outputsInWords() {
    return outputsInWords(outputsMatched, outputsShown);
  }

  public static String outputsInWords(long matched, long shown) {
    return matched + " of " + Words.counted(shown, "shown output") + " matched";
  }
}
