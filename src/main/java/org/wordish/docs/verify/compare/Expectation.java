package org.wordish.docs.verify.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.transcript.MatchMode;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Regexes;
import org.wordish.docs.verify.transcript.Samples;

/** A text that output is held against, in the way that a command's options say. */
public final class Expectation {
  private static final String BLANK_LINE = "<BLANKLINE>";

  private final String shown;
  private final String text;
  private final Options options;
  private final List<String> repeated;
  private @Nullable List<Piece> pieces;
  private Map<String, String> piecesKnow = Map.of();

  /**
   * Makes the expectation.
   *
   * @param shown as {@link Screen} gives it
   */
  public Expectation(String shown, Options options) {
    this(shown, options, List.of());
  }

  /** The same for a text that holds values which later commands repeat. */
  Expectation(String shown, Options options, List<String> repeated) {
    this.repeated = repeated;
    this.shown = shown.strip();
    this.options = options;
    this.text = shown.contains(BLANK_LINE) ? withBlankLines(shown, options).strip() : this.shown;
  }

  /** The text with an empty line for each {@code <BLANKLINE>}, unless the options forbid that. */
  public static String withBlankLines(String text, Options options) {
    if (options.has(Option.DONT_ACCEPT_BLANKLINE) || !text.contains(BLANK_LINE)) {
      return text;
    }
    StringJoiner lines = new StringJoiner("\n");
    for (String line : text.split("\n", -1)) {
      lines.add(line.strip().equals(BLANK_LINE) ? "" : line);
    }
    return lines.toString();
  }

  /** Throws an IllegalArgumentException that says why, if nothing can be held against it. */
  void validate() {
    if (options.match() == MatchMode.RE) {
      Regexes.compile(text);
    }
  }

  boolean acceptsAnything() {
    return options.match() == MatchMode.ELLIPSIS && Wildcards.standsForLines(text);
  }

  /**
   * Compares.
   *
   * @param seen the output as {@link Screen} gives it
   * @param known the values of samples that were captured earlier
   * @return the values of the samples that this captures, or null if the output does not match
   */
  public @Nullable Map<String, String> match(String seen, Map<String, String> known) {
    String stripped = seen.strip();
    Map<String, String> captured = matchWhole(stripped, known);
    // After a wildcard, the page may show the first line with its indentation.
    return captured != null || stripped.length() == seen.length()
        ? captured
        : matchWhole(seen, known);
  }

  private @Nullable Map<String, String> matchWhole(String seen, Map<String, String> known) {
    if (options.match() == MatchMode.RE) {
      return ExpectedRegex.match(
          spaced(text, options), spaced(seen, options), options.samples(), known);
    } else if (options.samples().isEmpty()
        && repeated.isEmpty()
        && seen.equals(Samples.replace(shown, known))) {
      return Map.of();
    }
    if (pieces == null || !known.equals(piecesKnow)) {
      pieces = PieceReader.read(text, options, repeated, known);
      piecesKnow = known;
    }
    Map<String, String> values =
        PieceMatcher.match(
            pieces,
            spaced("\n" + seen + "\n", options),
            options.has(Option.NORMALIZE_WHITESPACE) ? ' ' : '\n');
    return values == null ? null : captured(values);
  }

  /** A later command may give only the start of a hash. */
  private Map<String, String> captured(Map<String, String> values) {
    Map<String, String> captured = new HashMap<>();
    values.forEach(
        (sample, value) -> {
          if (options.samples().contains(sample) || repeated.contains(sample)) {
            captured.put(sample, value);
            for (String start : repeated) {
              if (sample.startsWith(start)) {
                captured.putIfAbsent(
                    start, value.substring(0, Math.min(start.length(), value.length())));
              }
            }
          }
        });
    return captured;
  }

  /** With one space for each run of white space, if the options ask for that. */
  static String spaced(String any, Options options) {
    return options.has(Option.NORMALIZE_WHITESPACE) ? any.replaceAll("\\s+", " ") : any;
  }
}
