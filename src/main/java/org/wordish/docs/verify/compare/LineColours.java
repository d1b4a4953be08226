package org.wordish.docs.verify.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Samples;

/**
 * Finds for each line of a page the printed line that it matched, and gives it that one's styles.
 */
public final class LineColours {
  /** Beyond so many comparisons of two lines, the rest go without. */
  private static final int MOST_COMPARISONS = 500_000;

  private final PageLines page;
  private final List<StyledLine> printed;

  /** For each line of the page, the index of its printed line or -1. */
  private final int[] partners;

  private final BitSet taken = new BitSet();
  private int comparisons;

  private LineColours(PageLines page, List<StyledLine> printed) {
    this.page = page;
    this.printed = printed;
    partners = new int[page.size()];
    Arrays.fill(partners, -1);
  }

  /**
   * The lines with their own text. One that matched no line has no style.
   *
   * @param values the captured values, by their samples
   */
  public static List<StyledLine> of(
      List<String> lines, Command command, Output output, Map<String, String> values) {
    List<String> filled =
        lines.stream().map(line -> Samples.replace(line, command.placeholders()).strip()).toList();
    LineColours colours =
        new LineColours(
            new PageLines(filled, command.options().without(Option.CAPTURE), values),
            output.styledLines());
    if (!command.has(Option.UNORDERED)) {
      colours.pairWholeParts(!command.has(Option.BACKGROUND));
    }
    colours.pairSingleLines();
    List<StyledLine> styled = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      int partner = colours.partners[i];
      styled.add(
          partner < 0
              ? StyledLine.plain(lines.get(i))
              : StyleTransfer.to(lines.get(i), colours.printed.get(partner)));
    }
    return styled;
  }

  /** The lines between two wildcards stand together, which tells equal lines apart. */
  private void pairWholeParts(boolean endsWithTheOutput) {
    int last = page.size();
    while (last > 0 && page.get(last - 1).isEmpty()) {
      last--;
    }
    int next = 0;
    for (int start = 0, end; start < last; start = end + 1) {
      end = start;
      while (end < last && !page.standsForLines(end)) {
        end++;
      }
      int latest = printed.size() - (end - start);
      int at = start > 0 && end == last && endsWithTheOutput ? Math.max(next, latest) : next;
      while (at <= latest && !standAt(start, end, at)) {
        at++;
      }
      for (int line = start; line < end && at <= latest; line++) {
        next = at + line - start + 1;
        pair(line, next - 1);
      }
    }
  }

  private boolean standAt(int start, int end, int at) {
    return IntStream.range(start, end).allMatch(line -> agree(line, at + line - start));
  }

  /**
   * For lines in another order, two streams that take turns, and an output that differs in part.
   */
  private void pairSingleLines() {
    Map<String, Deque<Integer>> byText = new HashMap<>();
    free()
        .forEach(
            at ->
                byText
                    .computeIfAbsent(page.comparable(textAt(at)), text -> new ArrayDeque<>())
                    .add(at));
    // A line that matches only itself comes first, or a pattern might take its partner.
    for (int line = 0; line < page.size(); line++) {
      Deque<Integer> same = byText.get(page.plain(line));
      if (partners[line] < 0 && same != null && !same.isEmpty()) {
        pair(line, same.pop());
      }
    }
    for (int line = 0; line < page.size() && comparisons < MOST_COMPARISONS; line++) {
      int pattern = line;
      if (partners[line] < 0 && page.plain(line) == null && !page.standsForLines(line)) {
        free().filter(at -> agree(pattern, at)).findFirst().ifPresent(at -> pair(pattern, at));
      }
    }
  }

  private IntStream free() {
    return IntStream.iterate(
        taken.nextClearBit(0), at -> at < printed.size(), at -> taken.nextClearBit(at + 1));
  }

  private String textAt(int at) {
    return printed.get(at).text().strip();
  }

  private boolean agree(int line, int at) {
    return comparisons++ < MOST_COMPARISONS && page.agrees(line, textAt(at));
  }

  private void pair(int line, int at) {
    partners[line] = at;
    taken.set(at);
  }
}
