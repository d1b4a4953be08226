package org.wordish.docs.verify.compare;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiff;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Samples;

/** Lays the lines that a page expects beside those that a command printed. */
public final class Alignment {
  /** What to do with a line so that the page agrees. */
  public enum Kind {
    SAME,
    REMOVED,
    ADDED
  }

  /** A line of the page, or an added one. Printed lines that a wildcard stands for have none. */
  public record Entry(Kind kind, String text) {}

  /** Beyond these sizes a search for lines in common would take too long. */
  private static final long MAX_PAIRS = 500_000;

  private static final int MAX_LINES = 4000;

  private final PageLines expected;
  private final List<String> seen;
  private final Options options;
  private final Map<String, String> values;
  private final List<Entry> entries = new ArrayList<>();
  private int nextExpected;
  private int nextSeen;

  private Alignment(Command command, Map<String, String> values, String printed) {
    this.values = values;
    options = command.options().without(Option.CAPTURE);
    Stream<String> rest = hasOpenEnd(command) ? Stream.of(Wildcards.ELLIPSIS) : Stream.of();
    expected =
        new PageLines(Stream.concat(command.expected().lines(), rest).toList(), options, values);
    String screen = Comparison.startOf(Screen.of(printed), command, command.expected());
    boolean flush = command.shown().apart() && Line.commonIndent(command.shown().lines()) == 0;
    List<String> lines = (flush ? screen.stripIndent() : screen).lines().toList();
    seen = options.has(Option.UNORDERED) ? new LineOrder(expected, lines).arranged() : lines;
  }

  /**
   * Captured values are shown as their samples.
   *
   * @param values those of earlier commands, and those that this one's output holds
   */
  public static List<Entry> of(Command command, Map<String, String> values, String printed) {
    Alignment alignment = new Alignment(command, values, printed);
    alignment.align();
    return alignment.entries.subList(0, alignment.entries.size() - (hasOpenEnd(command) ? 1 : 0));
  }

  /** A background command may print more, as if the page's last line were a wildcard. */
  private static boolean hasOpenEnd(Command command) {
    return command.has(Option.BACKGROUND) && command.options().match() == MatchMode.ELLIPSIS;
  }

  private void align() {
    List<Integer> anchors = new ArrayList<>();
    for (int i = 0; i < expected.size(); i++) {
      if (!expected.standsForLines(i)) {
        anchors.add(i);
      }
    }
    List<Integer> candidates = candidates(anchors);
    int i = 0;
    int j = 0;
    for (Change change : changes(anchors, candidates)) {
      while (i < change.startOriginal) {
        pair(anchors.get(i++), candidates.get(j++));
      }
      i = change.endOriginal;
      j = change.endRevised;
    }
    while (i < anchors.size() && j < candidates.size()) {
      pair(anchors.get(i++), candidates.get(j++));
    }
    gap(expected.size(), seen.size());
  }

  /** The printed lines that agree with some line of the page. */
  private List<Integer> candidates(List<Integer> anchors) {
    Set<String> texts = new HashSet<>();
    anchors.stream().map(expected::plain).filter(Objects::nonNull).forEach(texts::add);
    List<Integer> patterns = anchors.stream().filter(i -> expected.plain(i) == null).toList();
    Map<String, Integer> byShape = new HashMap<>();
    patterns.forEach(i -> byShape.put(expected.shapeOf(i), i));
    List<Integer> candidates = new ArrayList<>();
    long pairs = 0;
    for (int j = 0; j < seen.size() && candidates.size() < MAX_LINES; j++) {
      int line = j;
      Integer alike = byShape.isEmpty() ? null : byShape.get(expected.shapeOfPrinted(seen.get(j)));
      if (texts.contains(expected.comparable(seen.get(j))) || (alike != null && agree(alike, j))) {
        candidates.add(j);
      } else if (pairs < MAX_PAIRS) {
        pairs += patterns.size();
        if (patterns.stream().anyMatch(i -> agree(i, line))) {
          candidates.add(j);
        }
      }
    }
    return candidates;
  }

  private List<Change> changes(List<Integer> anchors, List<Integer> candidates) {
    if (anchors.size() > MAX_LINES) {
      return List.of();
    }
    List<Change> changes =
        new ArrayList<>(new MyersDiff<Integer>(this::agree).computeDiff(anchors, candidates, null));
    changes.sort(
        Comparator.<Change>comparingInt(c -> c.startOriginal)
            .thenComparingInt(c -> c.startRevised));
    return changes;
  }

  private void pair(int i, int j) {
    if (agree(i, j)) {
      gap(i, j);
      entries.add(new Entry(Kind.SAME, expected.get(nextExpected++)));
      nextSeen++;
    }
  }

  /** Deals with the lines before a pair that agrees. */
  private void gap(int expectedEnd, int seenEnd) {
    int first = nextExpected;
    while (first < expectedEnd && !expected.standsForLines(first)) {
      first++;
    }
    if (first == expectedEnd) {
      replace(expectedEnd, isAbsorbed(expectedEnd, seenEnd) ? nextSeen : seenEnd);
    } else {
      // A changed line beside a wildcard is replaced by as many lines, and not left to the
      // wildcard.
      replace(first, Math.min(seenEnd, nextSeen + first - nextExpected));
      int last = expectedEnd - 1;
      while (!expected.standsForLines(last)) {
        last--;
      }
      for (; nextExpected <= last; nextExpected++) {
        entries.add(
            new Entry(
                expected.standsForLines(nextExpected) ? Kind.SAME : Kind.REMOVED,
                expected.get(nextExpected)));
      }
      nextSeen = Math.max(nextSeen, seenEnd - (expectedEnd - nextExpected));
      replace(expectedEnd, seenEnd);
    }
    nextSeen = seenEnd;
  }

  /**
   * Whether a wildcard at the edge of a line next to the gap reaches over it. Dots that were
   * printed do not.
   */
  private boolean isAbsorbed(int expectedEnd, int seenEnd) {
    return options.match() == MatchMode.ELLIPSIS
        && nextExpected == expectedEnd
        && ((expectedEnd > 0
                && nextSeen > 0
                && expected.get(expectedEnd - 1).endsWith(" ...")
                && !seen.get(nextSeen - 1).endsWith("..."))
            || (expectedEnd < expected.size()
                && expected.get(expectedEnd).startsWith("...")
                && nextSeen < seen.size()
                && !seen.get(Math.min(seenEnd, seen.size() - 1)).startsWith("...")));
  }

  private void replace(int expectedEnd, int seenEnd) {
    List<String> old = IntStream.range(nextExpected, expectedEnd).mapToObj(expected::get).toList();
    List<String> printed = seen.subList(nextSeen, seenEnd);
    boolean spans =
        old.size() == 1
            && printed.size() > 1
            && expected.matches(old.get(0), String.join("\n", printed));
    for (String line : old) {
      entries.add(new Entry(spans ? Kind.SAME : Kind.REMOVED, line));
    }

    for (int j = 0; j < printed.size() && !spans; j++) {
      entries.add(new Entry(Kind.ADDED, Samples.restore(printed.get(j), values)));
    }
    nextExpected = expectedEnd;
    nextSeen = seenEnd;
  }

  private boolean agree(int i, int j) {
    return expected.agrees(i, seen.get(j));
  }
}
