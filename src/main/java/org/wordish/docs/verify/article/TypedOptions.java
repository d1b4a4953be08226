package org.wordish.docs.verify.article;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.OptionValue;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.WrittenOptions;

/** Reads a block option from a settings file, where values have types. */
final class TypedOptions {
  private TypedOptions() {}

  /**
   * The options with one more.
   *
   * @param name what a message calls it
   * @throws InputException for a bad value
   */
  static Options with(Options options, Option option, Object value, String name, Location where) {
    String text =
        switch (option.type()) {
          case FLAG -> value instanceof Boolean on ? (on ? "" : "false") : null;
          case STATUS, SECONDS ->
              value instanceof Number || value instanceof String ? value.toString() : null;
          case MODE, DIALECT, TEXT -> value instanceof String string ? string : null;
          case SAMPLES, PROGRAMS -> joined(value, " ");
          case KINDS -> joined(value, "\n");
          case ANSWERS -> null;
        };
    OptionValue answers = option == Option.ANSWERS ? answers(value) : null;
    if (answers == null && (text == null || text.indexOf('\0') >= 0)) {
      throw new InputException(where, name + " must be " + wanted(option));
    }
    try {
      return WrittenOptions.beside(
          options,
          Options.NONE.with(option, text == null ? answers : option.type().parse(text)),
          where);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          where, name + " " + e.getMessage() + ", not " + Words.quote(String.valueOf(text)));
    }
  }

  /** A string or a list of strings, as a list; null for anything else. */
  static @Nullable List<String> strings(Object value) {
    List<?> items = value instanceof List<?> list ? list : List.of(value);
    return items.stream().allMatch(String.class::isInstance)
        ? items.stream().map(String::valueOf).toList()
        : null;
  }

  /** Throws an InputException unless it is a table of lines. */
  static Map<String, String> placeholders(Object value, String name, Location where) {
    if (!(value instanceof Map<?, ?> table)
        || !table.entrySet().stream()
            .allMatch(
                entry ->
                    isALine(entry.getValue())
                        && isALine(entry.getKey())
                        && !entry.getKey().toString().isBlank())) {
      throw new InputException(
          where,
          name
              + " must be a table that gives each text a value of one line, as in {\"<name>\" = \"ada\"}");
    }
    Map<String, String> values = new LinkedHashMap<>();
    table.forEach((key, item) -> values.put(key.toString(), item.toString()));
    return values;
  }

  private static @Nullable String joined(Object value, String separator) {
    List<String> items = strings(value);
    return items == null ? null : String.join(separator, items);
  }

  private static @Nullable OptionValue answers(Object value) {
    if (!(value instanceof Map<?, ?> table) || table.isEmpty()) {
      return null;
    }
    Map<String, List<String>> byQuestion = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : table.entrySet()) {
      List<?> texts = entry.getValue() instanceof List<?> list ? list : List.of(entry.getValue());
      String question = Words.collapse(entry.getKey().toString());
      if (question.isEmpty()
          || texts.isEmpty()
          || !texts.stream().allMatch(TypedOptions::isALine)) {
        return null;
      }
      byQuestion.put(question, texts.stream().map(String::valueOf).toList());
    }
    return OptionValue.Answers.of(byQuestion);
  }

  private static boolean isALine(Object text) {
    return (text instanceof String || text instanceof Number)
        && !text.toString().matches("(?s).*[\r\n\0].*");
  }

  private static String wanted(Option option) {
    return switch (option.type()) {
      case FLAG -> "true or false";
      case STATUS, SECONDS -> "a number";
      case MODE, DIALECT, TEXT -> "a string";
      case SAMPLES, PROGRAMS, KINDS -> "a string or a list of strings";
      case ANSWERS -> "a table that gives each question a line of text, or a list of such";
    };
  }
}
