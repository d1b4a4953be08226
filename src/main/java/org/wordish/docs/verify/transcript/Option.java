package org.wordish.docs.verify.transcript;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Spelling;

/**
 * What may be said of a block or a command. Stored results hold digests of these names, so none is
 * ever renamed.
 */
public enum Option {
  IGNORE(OptionType.FLAG),
  NO_CHECK(OptionType.FLAG),
  SHOW_OUTPUT(OptionType.FLAG),
  CAN_ABORT(OptionType.FLAG),
  RETURNCODE(OptionType.STATUS),
  CLEANUP(OptionType.FLAG),
  STDERR(OptionType.FLAG),
  MATCH(OptionType.MODE),
  TIMEOUT(OptionType.SECONDS),
  RETRY(OptionType.SECONDS),
  CAPTURE(OptionType.SAMPLES),
  REQUIRES(OptionType.PROGRAMS),
  SKIPIF(OptionType.TEXT),
  HIDDEN(OptionType.FLAG),
  FILE(OptionType.TEXT),
  APPEND(OptionType.TEXT),
  PATCH(OptionType.TEXT),
  RUN(OptionType.FLAG),
  OUTPUT(OptionType.FLAG),
  UNORDERED(OptionType.FLAG),
  VOLATILE(OptionType.KINDS),
  TERMINAL(OptionType.FLAG),
  COLOR(OptionType.FLAG),
  BACKGROUND(OptionType.FLAG),
  ONLY_IN(OptionType.DIALECT),
  ANSWERS(OptionType.ANSWERS),
  NORMALIZE_WHITESPACE(OptionType.FLAG),
  IGNORE_UNSHOWN_OUTPUT(OptionType.FLAG),
  /** Only doctest's hint gives this one. */
  DONT_ACCEPT_BLANKLINE(OptionType.FLAG);

  /** Those that make a block the text of a file. */
  public static final List<Option> OF_FILES = List.of(FILE, APPEND, PATCH);

  private static final Map<String, Option> BY_NAME = byName();

  /** What authors write who know a hint, or another tool. */
  private static final Map<String, String> MISTAKEN =
      Map.of("skip", "ignore", "exit", "returncode", "exit_code", "returncode", "hide", "hidden");

  private final OptionType type;

  Option(OptionType type) {
    this.type = type;
  }

  public OptionType type() {
    return type;
  }

  /** Its name on a block and in a rule. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The block option of this name, in which {@code -} and {@code _} are the same. */
  public static @Nullable Option named(String name) {
    return BY_NAME.get(name.replace('-', '_'));
  }

  public static Set<String> names() {
    return BY_NAME.keySet();
  }

  /** The end of the message about a name that is none of these. */
  public static String suggestion(String wrong, Collection<String> known) {
    String plain = wrong.replace('-', '_');
    return Spelling.suggestion(MISTAKEN.getOrDefault(plain, plain), known);
  }

  private static Map<String, Option> byName() {
    Map<String, Option> options = new HashMap<>(Map.of("ignored", IGNORE, "answer", ANSWERS));
    for (Option option : values()) {
      options.put(option.key(), option);
    }
    options.remove(DONT_ACCEPT_BLANKLINE.key());
    return Map.copyOf(options);
  }
}
