package org.wordish.docs.verify.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Samples;
import org.wordish.docs.verify.transcript.VolatileKind;

/** The lines of an expected output, each of which can be held against a single printed line. */
final class PageLines {
  private final List<String> lines;
  private final Options options;
  private final Map<String, String> values;
  private final List<String> repeated;
  private final Map<String, Expectation> expectations = new HashMap<>();

  /** For each line, the only text that it matches; null if it matches others too. */
  private final List<@Nullable String> plain = new ArrayList<>();

  PageLines(List<String> lines, Options options, Map<String, String> values) {
    this(lines, options, values, List.of());
  }

  PageLines(
      List<String> lines, Options options, Map<String, String> values, List<String> repeated) {
    this.repeated = repeated;
    this.lines = lines;
    this.options = options;
    this.values = values;
    List<String> samples = options.samples();
    List<VolatileKind> kinds = options.volatileKinds();
    for (String line : lines) {
      String shown = shown(line);
      boolean varies =
          options.match() == MatchMode.RE
              || (options.match() == MatchMode.ELLIPSIS && Wildcards.standIn(shown))
              || !Samples.in(shown, samples).isEmpty()
              || !VolatileKind.find(kinds, shown).isEmpty();
      plain.add(varies ? null : comparable(Samples.replace(shown, values)));
    }
  }

  int size() {
    return lines.size();
  }

  String get(int index) {
    return lines.get(index);
  }

  boolean standsForLines(int index) {
    return options.match() == MatchMode.ELLIPSIS && Wildcards.standsForLines(lines.get(index));
  }

  /** The only text that a line matches, in the form of {@link #comparable}; or null. */
  @Nullable String plain(int index) {
    return plain.get(index);
  }

  /** The form in which two printed lines are equal if the page cannot tell them apart. */
  String comparable(String line) {
    return options.has(Option.NORMALIZE_WHITESPACE) ? Words.collapse(line) : line;
  }

  /**
   * A line of the page without its volatile texts. It is likely to agree with a line of the same
   * shape.
   */
  String shapeOf(int index) {
    return shapeOfPrinted(Samples.replace(shown(lines.get(index)), values));
  }

  String shapeOfPrinted(String line) {
    String text = comparable(line);
    StringBuilder shape = new StringBuilder();
    int copied = 0;
    for (VolatileKind.Found found : VolatileKind.findPrinted(options.volatileKinds(), text)) {
      shape.append(text, copied, found.start()).append('\0');
      copied = found.end();
    }
    return shape.append(text, copied, text.length()).toString();
  }

  boolean agrees(int index, String printed) {
    String text = plain.get(index);
    return text != null ? text.equals(comparable(printed)) : matches(lines.get(index), printed);
  }

  /** Whether a text of the page, which need not be a whole line, matches a printed one. */
  boolean matches(String text, String printed) {
    return capture(text, printed) != null;
  }

  /** The bars keep the indentation in the comparison. */
  @Nullable Map<String, String> capture(String text, String printed) {
    String bar = options.match() == MatchMode.RE ? "\\|" : "|";
    return expectations
        .computeIfAbsent(
            text, key -> new Expectation(bar + comparable(shown(key)), options, repeated))
        .match("|" + comparable(printed), values);
  }

  private String shown(String line) {
    return Screen.of(Expectation.withBlankLines(line, options));
  }
}
