package org.wordish.docs.verify.compare;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;

/**
 * A text that is waited for in the output of a command that still runs. It only says when to go on,
 * and so is lenient: the verdict comes later, from {@link Comparison}.
 */
public final class Cue {
  public static final Cue NONE = new Cue(null);

  private final @Nullable Predicate<Output> test;

  private Cue(@Nullable Predicate<Output> test) {
    this.test = test;
  }

  /** The first line that the page shows for a command, wildcards aside. */
  public static Cue firstLine(Command command, Map<String, String> known) {
    List<String> lines =
        command.expected().lines().takeWhile(line -> !command.pressesControlCAt(line)).toList();
    return of(command, lines, 1, known);
  }

  public static Cue allLines(Command command, Map<String, String> known) {
    return of(command, command.expected().lines().toList(), Integer.MAX_VALUE, known);
  }

  /** For each line that starts with {@code ^C}, the text above it. */
  public static List<Cue> beforeEachControlC(Command command, Map<String, String> known) {
    List<String> lines = command.expected().lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> command.pressesControlCAt(lines.get(i)))
        .mapToObj(i -> of(command, lines.subList(0, i), Integer.MAX_VALUE, known))
        .toList();
  }

  /** The line that gives a sample its value. */
  public static Cue valueOf(String sample, Command command, Map<String, String> known) {
    return new Cue(output -> Comparison.salvage(command, output, known).containsKey(sample));
  }

  private static Cue of(Command command, List<String> lines, int most, Map<String, String> known) {
    List<String> texts =
        lines.stream()
            .map(
                line ->
                    command.pressesControlCAt(line) ? line.substring(line.indexOf('C') + 1) : line)
            .map(line -> Expectation.withBlankLines(line, command.options()).strip())
            .filter(
                line ->
                    !line.isEmpty()
                        && !(command.options().match() == MatchMode.ELLIPSIS
                            && Wildcards.standsForLines(line)))
            .limit(most)
            .toList();
    // Unchecked output may be any sample.
    if (texts.isEmpty() || command.has(Option.NO_CHECK)) {
      return NONE;
    }
    PageLines page = new PageLines(texts, command.options(), known);
    Command start =
        command
            .withOutput(texts.stream().map(text -> Line.of(text, command.position())).toList())
            .withOptions(command.options().with(Option.BACKGROUND).with(Option.CAN_ABORT));
    return new Cue(
        output ->
            standInOrder(page, output)
                || Comparison.match(start, output.shortened(), known) != null);
  }

  /** Whether each of the page's lines is in one of the streams, after those before it. */
  private static boolean standInOrder(PageLines page, Output output) {
    List<String> streams = List.of(Screen.of(output.stdout()), Screen.of(output.stderr()));
    int[] passed = new int[streams.size()];
    for (int line = 0; line < page.size(); line++) {
      int end = -1;
      for (int stream = 0; stream < passed.length && end < 0; stream++) {
        end = endOf(page, line, streams.get(stream), passed[stream]);
        passed[stream] = Math.max(passed[stream], end);
      }
      if (end < 0) {
        return false;
      }
    }
    return true;
  }

  /** The offset after the next printed line that agrees with one of the page; or -1. */
  private static int endOf(PageLines page, int line, String printed, int from) {
    for (int start = from, end; start < printed.length(); start = end + 1) {
      end = printed.indexOf('\n', start);
      if (end < 0) {
        end = printed.length();
      }
      int skipped = printed.startsWith(Command.CONTROL_C, start) ? Command.CONTROL_C.length() : 0;
      if (page.agrees(line, printed.substring(start + skipped, end).strip())) {
        return end + 1;
      }
    }
    return -1;
  }

  /** Whether there is no text to wait for. */
  public boolean isEmpty() {
    return test == null;
  }

  public boolean isIn(Output output) {
    return test == null || test.test(output);
  }
}
