package org.wordish.docs.app.author.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.compare.Expectation;
import org.wordish.docs.verify.compare.Wildcards;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Samples;
import org.wordish.docs.verify.transcript.VolatileKind;

/**
 * The bash for commands whose output a script needs: to know when to stop trying, or for its
 * values.
 */
final class WatchedCommands {
  private final String home;
  private final Diagnostics diagnostics;
  private final List<String> samples = new ArrayList<>();
  private boolean used;
  private boolean startsAny;

  WatchedCommands(String home, Diagnostics diagnostics) {
    this.home = home;
    this.diagnostics = diagnostics;
  }

  /** Whether the script needs values.bash. */
  boolean isUsed() {
    return used;
  }

  /** A command that gets the captured values in the place of their samples, if it has any. */
  String filled(String text) {
    return Samples.in(text, samples).isEmpty()
        ? text
        : "wordish_fill " + Quoting.word(text) + " && eval \"$wordish_text\"";
  }

  /** Whether it needs background.bash. */
  boolean startsAny() {
    return startsAny;
  }

  private void noteSamples(Command command) {
    used = true;
    command.samples().stream().filter(sample -> !samples.contains(sample)).forEach(samples::add);
  }

  /** A command that goes on in the background, or that gets Ctrl-C. */
  String started(Command command, String text, String status, double usualTimeout) {
    noteSamples(command);
    startsAny = true;
    List<String> lines =
        command.expected().lines().takeWhile(line -> !command.pressesControlCAt(line)).toList();
    int count = lines.size();
    if (command.has(Option.BACKGROUND)) {
      // The script takes values only now, so it waits for their lines too.
      count =
          1
              + IntStream.range(0, count)
                  .filter(i -> !lines.get(i).isBlank() && !Wildcards.standsForLines(lines.get(i)))
                  .findFirst()
                  .orElse(-1);
      for (int i = count; i < lines.size(); i++) {
        if (!Samples.in(lines.get(i), command.samples()).isEmpty()) {
          count = i + 1;
        }
      }
    }
    String shown = Words.collapse(String.join(" ", lines.subList(0, count)));
    boolean waitsForRest =
        shown.isEmpty()
            || command.options().match() == MatchMode.RE
            || (command.has(Option.NO_CHECK) && command.samples().isEmpty());
    String expected = " ... " + shown + " ";
    return "wordish_start %d %s %s %s %s"
            .formatted(
                (long) Math.ceil(command.options().seconds(Option.TIMEOUT, usualTimeout)),
                status,
                Quoting.word(waitsForRest ? "" : pattern(expected, command) + "*"),
                Quoting.word(text),
                command.has(Option.BACKGROUND) ? "leave" : "interrupt")
        + captures(command, expected);
  }

  String code(Command command, String text, String status) {
    noteSamples(command);
    List<String> own = command.samples();
    boolean regex = command.options().match() == MatchMode.RE;
    if (regex) {
      diagnostics.warning(
          command.position(),
          "a script cannot match a regular expression, so here it goes by the exit status alone",
          "wordish.script");
    }
    // The page may show the output of the block's earlier commands too.
    String lead = command.shown().apart() ? " ... " : " ";
    String expected =
        lead
            + Words.collapse(Expectation.withBlankLines(command.expected(), command.options()))
            + " ";
    boolean compares =
        !regex
            && !command.has(Option.UNORDERED)
            && (!command.has(Option.NO_CHECK) || !own.isEmpty())
            && !command.showsRealOutput()
            && (command.showsOutput() || !command.has(Option.IGNORE_UNSHOWN_OUTPUT));
    long seconds = (long) Math.ceil(command.options().seconds(Option.RETRY, 0));
    StringBuilder code = new StringBuilder("wordish_try " + seconds + " " + status + " ");
    code.append(Quoting.word(compares ? pattern(expected, command) : "*"))
        .append(' ')
        .append(Quoting.word(text));
    return code + captures(command, expected);
  }

  private String captures(Command command, String expected) {
    StringBuilder code = new StringBuilder();
    List<String> own = command.samples();
    for (String sample : own) {
      String whole =
          own.stream()
              .filter(
                  other -> other.startsWith(sample) && command.shown().repeated().contains(other))
              .max(Comparator.comparingInt(String::length))
              .orElse(sample);
      int at = Math.max(0, expected.indexOf(whole));
      String after =
          pattern(expected.substring(Math.min(expected.length(), at + whole.length())), command)
              .replaceFirst("(?<!\\\\)\\*.*", "")
              .replaceAll("\\\\(.)", "$1");
      code.append(
          "\nwordish_capture " + samples.indexOf(sample) + " " + Quoting.word(sample) + " ");
      code.append(
          Quoting.word(pattern(expected.substring(0, at), command)) + " " + Quoting.word(after));
      code.append(whole.equals(sample) ? "" : " " + sample.length()).append(" && :");
    }
    return code.toString();
  }

  /** Expected text as a bash pattern. What differs outside a scratch folder matches anything. */
  private String pattern(String expected, Command command) {
    List<String> varying = new ArrayList<>(samples);
    varying.addAll(List.of(" ... ", "...", home));
    command
        .expected()
        .lines()
        .filter(Wildcards::standsForLines)
        .forEach(line -> varying.add(" " + Words.collapse(line) + " "));
    VolatileKind.find(command.options().volatileKinds(), expected)
        .forEach(found -> varying.add(found.text()));
    return Samples.rewrite(
        expected.isBlank() ? " " : expected,
        varying,
        text -> text.replaceAll("[\\\\*?\\[\\]()|]", "\\\\$0"),
        any -> any.startsWith(" ") ? " *" : "*");
  }
}
