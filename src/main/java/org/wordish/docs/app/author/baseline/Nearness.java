package org.wordish.docs.app.author.baseline;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.compare.Alignment;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.compare.Wildcards;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.VolatileKind;

/** How near what a command printed is to what its page shows. */
public final class Nearness {
  private static final int MOST_COMPARED = 1500;
  private static final List<VolatileKind> OF_THE_MOMENT =
      Stream.of("uuid", "date", "time", "hash").map(VolatileKind::named).toList();

  private Nearness() {}

  /** From 0 to 1: the share of their characters that the two have in common, in the same order. */
  public static double of(Result result) {
    Command command = result.command();
    Output output = result.compared().shortened();
    Command lenient =
        command.withOptions(Options.NONE.withKinds(OF_THE_MOMENT).over(command.options()));
    return Stream.of(output.stdout(), output.both())
        .distinct()
        .mapToDouble(printed -> of(Alignment.of(lenient, result.allValues(), printed)))
        .max()
        .orElse(0);
  }

  private static double of(List<Alignment.Entry> entries) {
    String same = side(entries, Alignment.Kind.SAME);
    String shown = side(entries, Alignment.Kind.REMOVED);
    String printed = side(entries, Alignment.Kind.ADDED);
    int all = 2 * same.length() + shown.length() + printed.length();
    return all == 0 ? 0 : 2.0 * (same.length() + inCommon(shown, printed)) / all;
  }

  private static String side(List<Alignment.Entry> entries, Alignment.Kind kind) {
    return shape(
        entries.stream()
            .filter(entry -> entry.kind() == kind && !Wildcards.standsForLines(entry.text()))
            .map(Alignment.Entry::text)
            .collect(Collectors.joining(" ")));
  }

  /** The text with one mark for each value of the moment, and one space between its words. */
  public static String withoutMoments(String text) {
    StringBuilder marked = new StringBuilder();
    int copied = 0;
    for (VolatileKind.Found found : VolatileKind.findPrinted(OF_THE_MOMENT, text)) {
      marked.append(text, copied, found.start()).append('#');
      copied = found.end();
    }
    return Words.collapse(marked.append(text, copied, text.length()).toString());
  }

  /** A count that has changed is as near as an output can be without matching. */
  private static String shape(String text) {
    return withoutMoments(text).replaceAll("\\d+", "0");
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
