package org.wordish.docs.verify.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.verify.dialect.ShellMessages;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Samples;

/** Holds what a command printed against what its page says. */
public final class Comparison {
  private final Command command;
  private final Options options;
  private final Map<String, String> known;
  private final Set<String> expected = new LinkedHashSet<>();

  private Comparison(Command command, Output output, Map<String, String> known) {
    this.command = command;
    this.options = command.options();
    this.known = known;
    for (int remarkLines = 0; remarkLines <= command.shown().remark().size(); remarkLines++) {
      String text = command.expectedWith(remarkLines);
      expected.add(text);
      if (text.contains("[")) {
        expected.add(ShellMessages.withoutJobNotices(text, output.startedJob()));
      }
    }
    if (command.has(Option.BACKGROUND) && options.match() == MatchMode.ELLIPSIS) {
      List.copyOf(expected).forEach(text -> expected.add(text + "\n" + Wildcards.ELLIPSIS));
    }
  }

  /**
   * Compares. A page may leave standard error out, unless it holds {@link Complaints}.
   *
   * @param known the values of samples that were captured earlier
   * @return the values that the command captures, or null if its output differs
   */
  public static @Nullable Map<String, String> match(
      Command command, Output output, Map<String, String> known) {
    boolean complained = !Complaints.in(command, output).isEmpty();
    if (!complained && known.isEmpty() && printedAsWritten(command, output)) {
      return Map.of();
    } else if (complained && Complaints.leftOut(command, output, known) != null) {
      return null;
    } else if (output.cut() && !command.has(Option.BACKGROUND)) {
      Expectation expectation = new Expectation(Screen.of(command.expected()), command.options());
      return expectation.acceptsAnything() ? Map.of() : null;
    }
    Comparison comparison = new Comparison(command, output, known);
    Map<String, String> captured = comparison.matchStreams(output, !complained);
    if (captured == null && output.messages().contains("sh: ")) {
      captured = comparison.matchStreams(output.unsigned(), !complained);
    }
    if (captured == null && !output.stderr().isEmpty() && command.pressesControlC()) {
      captured = comparison.matchAfterControlC(output, !complained);
    }
    // Beside the errors that it shows, a page may leave out the rest of standard error.
    Output errors =
        captured == null && complained && !output.merged()
            ? output.withMessages(String.join("\n", Complaints.in(command, output)) + "\n")
            : null;
    return errors == null ? captured : comparison.matchStreams(errors, false);
  }

  /** Whether an output that passed holds a stream, or a part of one, that the page leaves out. */
  static boolean printsMore(Command command, Output output, Map<String, String> known) {
    if (command.has(Option.BACKGROUND)) {
      Command whole = command.withOptions(command.options().without(Option.BACKGROUND));
      return match(whole, output, known) == null || printsMore(whole, output, known);
    } else if (output.merged() || output.stderr().isBlank()) {
      return false;
    }
    if (command.has(Option.STDERR)) {
      return !output.stdout().isBlank();
    }
    Comparison comparison = new Comparison(command, output, known);
    return comparison.matchStreams(output, false) == null
        && comparison.matchStreams(output.unsigned(), false) == null;
  }

  /** The usual case, which needs none of the work below. */
  static boolean printedAsWritten(Command command, Output output) {
    String expected = command.expected();
    return output.stdout().equals(expected.isEmpty() ? "" : expected + "\n")
        && !output.cut()
        && !command.has(Option.STDERR)
        && command.samples().isEmpty()
        && command.options().match() != MatchMode.RE;
  }

  /** The ^C is on standard output, and what follows it on its line may be of standard error. */
  private @Nullable Map<String, String> matchAfterControlC(
      Output output, boolean mayLeaveOutStderr) {
    UnaryOperator<String> parted = text -> text.replaceAll("(?m)^(\\\\?\\^C)\\n?", "$1\n");
    List<String> texts = expected.stream().map(parted).toList();
    expected.addAll(texts);
    return matchStreams(output.withStreams(parted), mayLeaveOutStderr);
  }

  /** Tries the texts of which a page may show any one. They can be large, so one at a time. */
  private @Nullable Map<String, String> matchStreams(Output output, boolean mayLeaveOutStderr) {
    String out = output.stdout();
    String err = output.stderr();
    List<Supplier<@Nullable String>> readings = new ArrayList<>();
    if (command.has(Option.STDERR) && !output.merged()) {
      readings.add(() -> err);
    } else if (err.isEmpty() || mayLeaveOutStderr) {
      readings.add(() -> out);
    }
    if (!err.isEmpty() && !command.has(Option.STDERR)) {
      readings.add(output::both);
      readings.add(() -> out.isEmpty() ? null : Output.joined(err, out));
      readings.add(() -> out.endsWith("\n") ? null : out + err);
      readings.add(() -> err.endsWith("\n") ? null : err + out);
      for (String text : expected) {
        readings.add(
            () -> out.isEmpty() ? null : Interleaving.of(linesOf(Screen.of(text).lines()), output));
      }
    }
    for (Supplier<@Nullable String> reading : readings) {
      String printed = reading.get();
      Map<String, String> captured = printed == null ? null : matchText(printed);
      if (captured != null) {
        return captured;
      }
    }
    return null;
  }

  private @Nullable Map<String, String> matchText(String printed) {
    String all = Screen.of(printed);
    for (String text : expected) {
      String shown = Screen.of(text);
      String seen = startOf(all, command, shown);
      Map<String, String> captured = expecting(shown).match(seen, known);
      // Behind text that varies in width, a tab becomes another number of spaces.
      if (captured == null && printed.indexOf('\t') >= 0) {
        captured = expecting(Screen.withTabs(text)).match(Screen.withTabs(printed), known);
      }
      // A block of its own cannot show the indentation that all its lines share.
      if (captured == null && command.shown().apart() && seen.startsWith(" ")) {
        captured = expecting(shown.stripIndent()).match(seen.stripIndent(), known);
      }
      if (captured == null && command.has(Option.UNORDERED)) {
        captured = matchInAnyOrder(shown, seen);
      }
      if (captured != null) {
        return captured;
      }
    }
    return null;
  }

  /**
   * A background command need only start as the page shows. With no wildcards, that goes by lines.
   */
  static String startOf(String seen, Command command, String shown) {
    return command.has(Option.BACKGROUND) && command.options().match() != MatchMode.ELLIPSIS
        ? seen.lines().limit(shown.lines().count()).collect(Collectors.joining("\n"))
        : seen;
  }

  private @Nullable Map<String, String> matchInAnyOrder(String shown, String seen) {
    List<String> lines = filledLines(Expectation.withBlankLines(shown, options));
    LineOrder order = new LineOrder(linesOf(lines.stream()), filledLines(seen));
    return order.leavesNoLine()
        ? expecting(String.join("\n", lines)).match(String.join("\n", order.arranged()), known)
        : null;
  }

  private Expectation expecting(String shown) {
    return new Expectation(shown, options, command.shown().repeated());
  }

  private static List<String> filledLines(String text) {
    return text.stripIndent().lines().filter(line -> !line.isEmpty()).toList();
  }

  private PageLines linesOf(Stream<String> lines) {
    return new PageLines(lines.toList(), options, known);
  }

  /** What a command whose output differs still captures, from the lines that do match. */
  public static Map<String, String> salvage(
      Command command, Output output, Map<String, String> known) {
    Map<String, String> captured = new HashMap<>();
    List<String> wanted = command.samples();
    if (wanted.isEmpty()) {
      return captured;
    }
    List<String> seen = Screen.of(output.shortened().both()).lines().toList();
    PageLines page =
        new PageLines(
            Screen.of(command.expected()).lines().toList(),
            command.options(),
            known,
            command.shown().repeated());
    for (int i = 0; i < page.size(); i++) {
      // From the line's old place on, since a sample alone matches many a line.
      boolean lacking = !captured.keySet().containsAll(Samples.in(page.get(i), wanted));
      for (int j = 0; j < seen.size() && lacking; j++) {
        Map<String, String> found = page.capture(page.get(i), seen.get((i + j) % seen.size()));
        if (found != null) {
          found.forEach(captured::putIfAbsent);
          break;
        }
      }
    }
    return captured;
  }

  /** Throws an InputException if the command's expected output cannot be compared with anything. */
  public static void validate(Command command) {
    try {
      if (command.options().match() == MatchMode.RE
          && !command.has(Option.NO_CHECK)
          && !command.has(Option.IGNORE)) {
        new Expectation(Screen.of(command.expected()), command.options()).validate();
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(
          command.outputPosition(), "in the expected output, " + e.getMessage());
    }
  }
}
