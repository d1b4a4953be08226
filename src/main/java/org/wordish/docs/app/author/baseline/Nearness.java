package org.wordish.docs.app.author.baseline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.compare.Alignment;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.compare.Wildcards;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;

/** How near what a command printed is to what its page shows. */
public final class Nearness {

  private static final int MOST_COMPARED = 1500;

  private Nearness() {}

  /**
   * How many of the page's words it does not print, as a share of all. Numbers count as printed.
   */
  static double wordsMissed(Result result) {
    List<Alignment.Entry> diff = nearestDiff(result);
    List<String> missed = new ArrayList<>(Words.of(side(diff, Alignment.Kind.REMOVED)));
    int all = missed.size() + Words.of(side(diff, Alignment.Kind.SAME)).size();
    Words.of(side(diff, Alignment.Kind.ADDED)).forEach(missed::remove);
    return missed.size() < 3 ? 0 : (double) missed.size() / all;
  }

  /** From 0 to 1: the share of their characters that the two have in common, in the same order. */
  public static double of(Result result) {
    return of(nearestDiff(result));
  }

  /** The diff in which values of the moment are no difference. */
  static List<Alignment.Entry> nearestDiff(Result result) {
    Command command = result.command();
    Output output = result.compared().shortened();
    Command lenient =
        command.withOptions(
            Options.NONE
                .withKinds(Moments.KINDS)
                .with(Option.NORMALIZE_WHITESPACE)
                .over(command.options()));
    return Stream.of(output.stdout(), output.both())
        .distinct()
        .map(printed -> Alignment.of(lenient, result.allValues(), printed))
        .max(Comparator.comparingDouble(Nearness::of))
        .orElseThrow();
  }

  private static double of(List<Alignment.Entry> entries) {
    String same = side(entries, Alignment.Kind.SAME);
    String shown = side(entries, Alignment.Kind.REMOVED);
    String printed = side(entries, Alignment.Kind.ADDED);
    int all = 2 * same.length() + shown.length() + printed.length();
    return all == 0 ? 0 : 2.0 * (same.length() + inCommon(shown, printed)) / all;
  }

  private static String side(List<Alignment.Entry> entries, Alignment.Kind kind) {
    return shape(onlyIn(kind, entries));
  }

  /** The lines that only one side of the nearest diff has. */
  static String onlyIn(Alignment.Kind side, List<Alignment.Entry> entries) {
    return entries.stream()
        .filter(entry -> entry.kind() == side && !Wildcards.standsForLines(entry.text()))
        .map(Alignment.Entry::text)
        .collect(Collectors.joining(" "));
  }

  /** A count that has changed is as near as an output can be without matching. */
  private static String shape(String text) {
    return Moments.marked(text).replaceAll("\\d+", "0");
  }

  /** The length of their longest common subsequence, as far as they are compared. */
  private static int inCommon(String one, String other) {
    int[] row = new int[Math.min(other.length(), MOST_COMPARED) + 1];
    for (int i = 0; i < Math.min(one.length(), MOST_COMPARED); i++) {
      for (int j = 1, diagonal = 0; j < row.length; j++) {
        int above = row[j];
        row[j] = one.charAt(i) == other.charAt(j - 1) ? diagonal + 1 : Math.max(above, row[j - 1]);
        diagonal = above;
      }
    }
    return row[row.length - 1];
  }
}
