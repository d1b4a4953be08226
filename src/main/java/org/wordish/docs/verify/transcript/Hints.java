package org.wordish.docs.verify.transcript;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;

/** Reads the comments that stand for options on one command. */
final class Hints {
  /**
   * What a comment says.
   *
   * @param rest the comment without its hints, from its {@code #} on; empty if nothing is left
   */
  record Comment(Options options, String rest) {}

  private static final Map<String, Option> OTHER_NAMES =
      Map.of("skip", Option.IGNORE, "ignore", Option.NO_CHECK, "&2", Option.STDERR);

  /** The options that are hints under their own names. As a comment, "# output" is only prose. */
  private static final Set<Option> AS_THEY_ARE =
      EnumSet.of(
          Option.NO_CHECK,
          Option.SHOW_OUTPUT,
          Option.CAN_ABORT,
          Option.CLEANUP,
          Option.BACKGROUND,
          Option.ONLY_IN,
          Option.UNORDERED,
          Option.NORMALIZE_WHITESPACE,
          Option.IGNORE_UNSHOWN_OUTPUT,
          Option.RETURNCODE,
          Option.TIMEOUT,
          Option.RETRY,
          Option.CAPTURE,
          Option.MATCH,
          Option.VOLATILE);

  private Hints() {}

  /**
   * Reads a comment, from its {@code #} on. Each further {@code #} after a space starts a part that
   * may be hints, as in {@code # make it # skip}.
   *
   * @throws InputException if a part is made of hints, but one has a bad value
   */
  static Comment read(String comment, Position position) {
    Options options = Options.NONE;
    StringBuilder rest = new StringBuilder();
    for (String part : comment.split("(?<=\\h)(?=#)")) {
      List<Supplier<Options>> hints = hintsIn(part.substring(1), position);
      for (Supplier<Options> hint : hints) {
        options = WrittenOptions.beside(options, hint.get(), position);
      }
      if (hints.isEmpty()) {
        rest.append(part);
      }
    }
    return new Comment(options, rest.toString().stripTrailing());
  }

  /** None for a plain comment. Their values are read later, since prose has no bad ones. */
  private static List<Supplier<Options>> hintsIn(String comment, Position position) {
    List<Supplier<Options>> hints = new ArrayList<>();
    boolean inFlags = false;
    // An expression may hold commas, so it takes the rest of the comment.
    int expression = comment.contains("volatile:") ? comment.indexOf(" re:") : -1;
    String[] parts = (expression < 0 ? comment : comment.substring(0, expression)).split(",", -1);
    parts[parts.length - 1] += expression < 0 ? "" : comment.substring(expression);
    for (String written : parts) {
      String part = written.replace('\u00a0', ' ').strip();
      int colon = part.indexOf(':');
      String name = colon < 0 ? part : part.substring(0, colon).strip();
      String value = colon < 0 ? part : part.substring(colon + 1).strip();
      inFlags = (colon < 0 ? inFlags : name.equals("doctest")) && isFlags(value);
      Option option = colon < 0 ? bare(name) : valued(name, value);
      if (inFlags) {
        Words.of(value).forEach(flag -> hints.add(() -> ofDoctest(flag, position)));
      } else if (option == null) {
        return List.of();
      } else {
        hints.add(() -> parsed(option, colon < 0 ? "" : value, part, position));
      }
    }
    return hints;
  }

  private static Options parsed(Option option, String value, String hint, Position position) {
    try {
      return Options.NONE.with(option, option.type().parse(value));
    } catch (IllegalArgumentException e) {
      throw new InputException(position, "the hint \"" + hint + "\" " + e.getMessage());
    }
  }

  private static @Nullable Option bare(String name) {
    Option option = Option.named(name);
    return option != null && AS_THEY_ARE.contains(option) && option.type() == OptionType.FLAG
        ? option
        : OTHER_NAMES.get(name);
  }

  /** Several words after the colon are prose, as in {@code # timeout: raise it if need be}. */
  private static @Nullable Option valued(String name, String value) {
    Option option = Option.named(name);
    List<String> words = Words.of(value);
    if (option == null || !AS_THEY_ARE.contains(option) || words.isEmpty()) {
      return null;
    }
    boolean meant =
        switch (option.type()) {
          case FLAG -> value.equals("true") || value.equals("false");
          case MODE -> MatchMode.named(value) != null;
          case KINDS ->
              words.size() == 1
                  || VolatileKind.NAMES.contains(words.get(0))
                  || value.startsWith("re:");
          default -> words.size() == 1;
        };
    return meant ? option : null;
  }

  private static boolean isFlags(String text) {
    return text.matches("[+-]\\w++(\\s++[+-]\\w++){0,20}");
  }

  private static Options ofDoctest(String flag, Position position) {
    boolean on = flag.charAt(0) == '+';
    if (flag.substring(1).equals("ELLIPSIS")) {
      return Options.NONE.with(on ? MatchMode.ELLIPSIS : MatchMode.STRING);
    }
    Option option =
        switch (flag.substring(1)) {
          case "SKIP" -> Option.IGNORE;
          case "NORMALIZE_WHITESPACE" -> Option.NORMALIZE_WHITESPACE;
          case "DONT_ACCEPT_BLANKLINE" -> Option.DONT_ACCEPT_BLANKLINE;
          default -> throw new InputException(position, "unknown doctest flag " + flag);
        };
    return on ? Options.NONE.with(option) : Options.NONE.turningOff(option);
  }
}
