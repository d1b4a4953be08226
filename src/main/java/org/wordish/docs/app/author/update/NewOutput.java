package org.wordish.docs.app.author.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.compare.Alignment.Entry;
import org.wordish.docs.verify.compare.Alignment.Kind;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.compare.Complaints;
import org.wordish.docs.verify.compare.LinePairs;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.compare.Screen;
import org.wordish.docs.verify.compare.Symptom;
import org.wordish.docs.verify.compare.WildcardKeeper;
import org.wordish.docs.verify.compare.Wildcards;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Prompts;
import org.wordish.docs.verify.transcript.Samples;
import org.wordish.docs.verify.transcript.UsualPrompts;

/** The expected output with which a failed command would pass. */
final class NewOutput {
  private final Result result;
  private final Command command;
  private final Settings.Style style;
  private final Map<String, String> values;
  private final WildcardKeeper keeper;

  private NewOutput(Result result, Settings.Style style) {
    this.result = result;
    this.command = result.command();
    this.style = style;
    values = result.allValues();
    keeper = new WildcardKeeper(command.options(), values);
  }

  /**
   * It keeps each line that still matches, and the wildcards of a line that changed elsewhere.
   *
   * @param named whether the user has named this very command, so that its output may go wholly
   */
  static List<String> of(Result result, String printed, Settings.Style style, boolean named)
      throws Refusal {
    if (result.compared().cut()) {
      throw new Refusal("its output is too long");
    } else if (Screen.of(printed).isEmpty() && !named) {
      throw new Refusal(
          "it prints nothing now, and its output would be lost; if that is right, name it: update "
              + result.command().position());
    }
    return new NewOutput(result, style).lines(printed);
  }

  private List<String> lines(String printed) throws Refusal {
    List<Entry> entries = result.alignedWith(printed);
    requireNoError(entries);
    List<String> lines = merged(entries);
    if (!passes(lines)) {
      lines =
          Screen.of(printed)
              .lines()
              .map(line -> keeper.literal(Samples.restore(line, values)))
              .toList();
    }
    for (String line : lines) {
      requireWritable(line);
    }
    for (String sample : command.samples()) {
      if (!String.join("\n", lines).contains(sample)) {
        throw new Refusal("the line with the sample " + sample + " has changed");
      }
    }
    if (!passes(lines)) {
      throw new Refusal("its output, written out, would not match itself");
    }
    return withPlaceholders(withoutRemark(lines));
  }

  /** A line that stays keeps its own, and a new one gets them for their values. */
  private List<String> withPlaceholders(List<String> lines) {
    Map<String, String> asWritten = new HashMap<>();
    command
        .shown()
        .lines()
        .forEach(
            line ->
                asWritten.put(
                    Samples.replace(line.verbatim(), command.placeholders()), line.verbatim()));
    return lines.stream()
        .map(line -> asWritten.getOrDefault(line, Samples.restore(line, command.placeholders())))
        .toList();
  }

  /**
   * A page must not come to pass by showing that its command broke, nor lose a line that is typed.
   */
  private void requireNoError(List<Entry> entries) throws Refusal {
    Output output = result.compared();
    boolean nothingStays = entries.stream().noneMatch(entry -> entry.kind() == Kind.SAME);
    if (nothingStays
        && Complaints.matterFor(command)
        && !command.has(Option.STDERR)
        && Symptom.in(output) != Symptom.NONE
        && !isAnError(command.expected())) {
      throw new Refusal("its output is an error message: " + Words.quote(output.messages()));
    }
    for (int i = 0; i < entries.size(); i++) {
      String text = entries.get(i).text();
      boolean typed =
          (i == 0 && Prompts.continues(text) && !command.shown().apart())
              || text.startsWith("$ ")
              || UsualPrompts.isDecorated(UsualPrompts.in(text))
              || style.prompts().nearlyStart(text);
      if (entries.get(i).kind() == Kind.ADDED
          && command.options().match() == MatchMode.ELLIPSIS
          && Wildcards.standsForLines(text)) {
        throw new Refusal(
            "its line "
                + Words.quote(text)
                + " would be a wildcard, and hide later changes; add \"# match: string\" first");
      } else if (entries.get(i).kind() == Kind.REMOVED && typed) {
        throw new Refusal(
            "the line " + Words.quote(text) + " seems to be typed, and would be lost");
      }
    }
  }

  private static boolean isAnError(String text) {
    return Symptom.in(Output.of("", text)) != Symptom.NONE;
  }

  private List<String> merged(List<Entry> entries) {
    List<String> lines = new ArrayList<>();
    List<String> removed = new ArrayList<>();
    List<String> added = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.kind() == Kind.SAME) {
        addChanged(removed, added, lines);
      }
      (entry.kind() == Kind.SAME ? lines : entry.kind() == Kind.REMOVED ? removed : added)
          .add(entry.text());
    }
    addChanged(removed, added, lines);
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  /** Empties the first two lists into the third. */
  private void addChanged(List<String> removed, List<String> added, List<String> lines) {
    List<String> fresh = new ArrayList<>(added.stream().map(keeper::literal).toList());
    int[] pairs = LinePairs.of(removed, added);
    for (int i = 0; i < pairs.length; i++) {
      String kept = pairs[i] < 0 ? null : keeper.merge(removed.get(i), added.get(pairs[i]), values);
      if (kept != null) {
        fresh.set(pairs[i], kept);
      }
    }
    lines.addAll(fresh);
    removed.clear();
    added.clear();
  }

  private void requireWritable(String line) throws Refusal {
    if (style.prompts().start(line) || style.replPrompts().startReplLine(line)) {
      if (!command.shown().apart()) {
        throw new Refusal(
            "its output has a line that would read as a command: " + Words.quote(line));
      }
    } else if (line.chars()
        .anyMatch(
            c ->
                (Character.isISOControl(c) && c != '\t')
                    || c == 0x2028
                    || c == 0x2029
                    || c == 0xfeff)) {
      throw new Refusal("its output holds a control character");
    }
  }

  /** What looked like a remark may be output, and stays on the page either way. */
  private List<String> withoutRemark(List<String> lines) {
    List<String> remark = command.shown().remark().stream().map(Line::verbatim).toList();
    int start = lines.size() - remark.size();
    return start >= 0 && lines.subList(start, lines.size()).equals(remark)
        ? lines.subList(0, start)
        : lines;
  }

  private boolean passes(List<String> texts) {
    List<Line> lines = texts.stream().map(text -> Line.of(text, command.position())).toList();
    return Comparison.match(command.withOutput(lines), result.compared(), result.values()) != null;
  }
}
