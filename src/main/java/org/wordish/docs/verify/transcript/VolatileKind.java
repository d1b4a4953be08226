package org.wordish.docs.verify.transcript;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Spelling;
import org.wordish.docs.base.text.Words;

/** A kind of text that differs from run to run, such as a hash or a date. */
public final class VolatileKind {
  /** A text of some kind, and where it stands. */
  public record Found(VolatileKind kind, int start, String text) {
    public int end() {
      return start + text.length();
    }
  }

  /** In the order in which they claim a text that is of two kinds. */
  public static final List<String> NAMES =
      List.of("uuid", "date", "time", "version", "duration", "size", "hash");

  private static final String OWN = "re:";

  /**
   * The length of MD5. From here on a hash is no abbreviation, and its length names its algorithm.
   */
  private static final int WHOLE_HASH = 32;

  private static final Map<String, VolatileKind> COMPILED = new ConcurrentHashMap<>();

  private final String name;

  /**
   * Ours look at what stands around a text, which RE2 cannot do; an author's must be safe to run.
   */
  private final @Nullable Pattern ours;

  private final com.google.re2j.@Nullable Pattern authors;

  private VolatileKind(String name, @Nullable String form) {
    this.name = name;
    ours = form == null ? null : Pattern.compile(form);
    authors = form == null ? Regexes.compile(name.substring(OWN.length())) : null;
    if (authors != null && authors.matches("")) {
      throw new IllegalArgumentException("it must match some text");
    }
  }

  /** Throws an IllegalArgumentException if there is no such kind. */
  public static VolatileKind named(String name) {
    if (!name.startsWith(OWN) && !NAMES.contains(name)) {
      throw new IllegalArgumentException("no such kind" + Spelling.suggestion(name, NAMES));
    }
    return COMPILED.computeIfAbsent(name, key -> new VolatileKind(key, VolatileForms.of(key)));
  }

  /** The kinds in an option's value: names, and expressions that reach to the end of a line. */
  static List<VolatileKind> allIn(String value) {
    String choices = "takes " + String.join(", ", NAMES) + ", or re: and a regular expression";
    List<String> names = new ArrayList<>();
    for (String line : value.split("\n")) {
      int expression = (" " + line).indexOf(" " + OWN);
      names.addAll(Words.of(expression < 0 ? line : line.substring(0, expression)));
      if (expression >= 0) {
        names.add(line.substring(expression));
      }
    }
    if (names.isEmpty()) {
      throw new IllegalArgumentException(choices);
    }
    try {
      return inOrder(names.stream().map(VolatileKind::named).toList());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(choices + " (" + e.getMessage() + ")", e);
    }
  }

  /** Each once, an author's own first. */
  static List<VolatileKind> inOrder(List<VolatileKind> kinds) {
    return kinds.stream()
        .distinct()
        .sorted(Comparator.comparingInt(kind -> NAMES.indexOf(kind.name)))
        .toList();
  }

  /** The texts of these kinds on a page, in their order. None overlaps another. */
  public static List<Found> find(List<VolatileKind> kinds, String text) {
    return find(kinds, text, true);
  }

  /** The same in what a command printed, where a hash may happen to have no letter or no digit. */
  public static List<Found> findPrinted(List<VolatileKind> kinds, String text) {
    return find(kinds, text, false);
  }

  private static List<Found> find(List<VolatileKind> kinds, String text, boolean onPage) {
    if (kinds.isEmpty()) {
      return List.of();
    }
    TreeMap<Integer, Found> found = new TreeMap<>();
    for (VolatileKind kind : kinds) {
      if (kind.name.equals("date") && kinds.contains(named("time"))) {
        OfLs.COLUMN
            .matcher(text)
            .results()
            .forEach(match -> claim(new Found(OfLs.KIND, match.start(), match.group()), found));
      }
      for (Found one : kind.allOf(text)) {
        if (!onPage || !kind.name.equals("hash") || isSurelyAHash(one, text)) {
          claim(one, found);
        }
      }
    }
    return List.copyOf(found.values());
  }

  private static void claim(Found one, NavigableMap<Integer, Found> found) {
    Map.Entry<Integer, Found> before = found.lowerEntry(one.end());
    if (!one.text().isEmpty() && (before == null || before.getValue().end() <= one.start())) {
      found.put(one.start(), one);
    }
  }

  private List<Found> allOf(String text) {
    List<Found> all = new ArrayList<>();
    if (ours != null) {
      ours.matcher(text)
          .results()
          .forEach(match -> all.add(new Found(this, match.start(), match.group())));
    } else {
      for (var matcher = Objects.requireNonNull(authors).matcher(text); matcher.find(); ) {
        all.add(new Found(this, matcher.start(), matcher.group()));
      }
    }
    return all;
  }

  /** Not a count, a word such as "effaced", or the start of a number such as 1234567e+10. */
  private static boolean isSurelyAHash(Found found, String text) {
    String hash = found.text();
    boolean exponent =
        hash.matches("\\d+[eE]")
            && (text.startsWith("+", found.end()) || text.startsWith("-", found.end()));
    return hash.chars().anyMatch(Character::isDigit)
        && hash.chars().anyMatch(Character::isLetter)
        && !exponent;
  }

  /** Where the likeliest text of this kind that starts at an offset ends, up to a limit; or -1. */
  public int endAt(String text, int start, int limit) {
    if (ours != null) {
      Matcher matcher = ours.matcher(text).region(start, limit).useTransparentBounds(true);
      return matcher.lookingAt() ? matcher.end() : -1;
    }
    var matcher = Objects.requireNonNull(authors).matcher(CharBuffer.wrap(text, start, limit));
    return matcher.lookingAt() ? start + matcher.end() : -1;
  }

  /** Whether this part of an output may stand where the page has a text of this kind. */
  public boolean takes(String shown, String text, int start, int end) {
    if (ours == null) {
      return Objects.requireNonNull(authors).matches(text.substring(start, end));
    }
    return fits(shown, end - start)
        && ours.matcher(text).region(start, end).useTransparentBounds(true).matches();
  }

  /** Whether a text of this kind and length may stand for the page's. */
  public boolean fits(String shown, int length) {
    return !name.equals("hash") || shown.length() < WHOLE_HASH || shown.length() == length;
  }

  public String name() {
    return name;
  }

  /** Whether it is a hash or a UUID: two that are equal on the page name one thing. */
  public boolean isIdentifier() {
    return name.equals("hash") || name.equals("uuid");
  }

  public boolean isAuthors() {
    return authors != null;
  }

  /** A date and a time together, which count as one date. */
  private static final class OfLs {
    static final Pattern COLUMN = Pattern.compile(VolatileForms.OF_LS);
    static final VolatileKind KIND =
        new VolatileKind(
            "date",
            VolatileForms.OF_LS
                + "|"
                + VolatileForms.of("date")
                + "(?:[ T]"
                + VolatileForms.of("time")
                + ")");
  }
}
