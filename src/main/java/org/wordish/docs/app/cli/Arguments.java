package org.wordish.docs.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What the user typed behind a command, as picocli has parsed and converted it. */
final class Arguments {
  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  List<String> operands() {
    return parsed.matchedPositionalValue(0, List.of());
  }

  Path operand(int index, Path absent) {
    return index < operands().size() ? Path.of(operands().get(index)) : absent;
  }

  boolean has(Flag flag) {
    return parsed.hasMatchedOption(flag.name());
  }

  /** Each value as it was typed. */
  List<String> all(Flag flag) {
    return has(flag) ? parsed.matchedOption(flag.name()).originalStringValues() : List.of();
  }

  /** Each value as the flag's parser has made it. */
  <T> List<T> all(Flag flag, Class<T> type) {
    List<T> values = new ArrayList<>();
    for (Object value : parsed.<List<?>>matchedOptionValue(flag.name(), List.of())) {
      values.add(type.cast(value));
    }
    return values;
  }

  /** The last value given. */
  @Nullable String value(Flag flag) {
    List<String> values = all(flag);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  @Nullable Path path(Flag flag) {
    String name = value(flag);
    return name == null ? null : Path.of(name);
  }

  String value(Flag flag, String absent) {
    return Objects.requireNonNullElse(value(flag), absent);
  }

  <T> T value(Flag flag, Class<T> type, T absent) {
    List<T> values = all(flag, type);
    return values.isEmpty() ? absent : values.get(values.size() - 1);
  }

  /** The one of two opposite switches that came last. */
  @Nullable Flag last(Flag one, Flag other) {
    Flag last = null;
    for (OptionSpec option : parsed.matchedOptions()) {
      last =
          option.longestName().equals(one.name())
              ? one
              : option.longestName().equals(other.name()) ? other : last;
    }
    return last;
  }
}
