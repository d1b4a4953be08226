package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a rule selects. An empty list asks for nothing.
 *
 * @param patterns regular expressions, of which a command must hold one
 */
record OldSelector(List<String> pages, List<String> sections, List<String> patterns) {
  static final OldSelector EVERYTHING = new OldSelector(List.of(), List.of(), List.of());
  private static final int LONGEST_PATTERN = 108;

  static OldSelector ofPattern(String regex) {
    return new OldSelector(List.of(), List.of(), List.of(regex));
  }

  /** A regular expression for this very text. */
  static String literal(String text) {
    return text.replaceAll("[\\\\.+*?()|\\[\\]{}^$]", "\\\\$0").replace("\n", "\\n");
  }

  /** A glob for this very page. */
  static String glob(String page) {
    return page.replaceAll("[*?\\[]", "[$0]");
  }

  OldSelector on(Example example) {
    return new OldSelector(List.of(glob(example.page())), sections, patterns);
  }

  /** In the example's page and its innermost section. */
  OldSelector in(Example example) {
    List<String> titles = example.sections().stream().filter(title -> !title.isEmpty()).toList();
    return new OldSelector(
        on(example).pages,
        titles.isEmpty() ? titles : List.of(titles.get(titles.size() - 1)),
        patterns);
  }

  /** Without its patterns. */
  OldSelector place() {
    return new OldSelector(pages, sections, List.of());
  }

  /** Whole words are written as one choice, which is easier to read. */
  String regex() {
    List<String> parts = new ArrayList<>();
    List<String> rest = new ArrayList<>(patterns);
    for (String start : List.of("^", "\\b")) {
      List<String> words =
          patterns.stream()
              .filter(one -> one.matches(Pattern.quote(start) + "[\\w -]+\\\\b"))
              .sorted()
              .toList();
      if (words.size() > 1) {
        rest.removeAll(words);
        parts.add(
            words.stream()
                .map(one -> one.substring(start.length(), one.length() - 2))
                .collect(Collectors.joining("|", start + "(", ")\\b")));
      }
    }
    parts.addAll(rest);
    return String.join("|", parts);
  }

  /** Fewer selectors that select the same, as far as their lines stay readable. */
  static List<OldSelector> joined(List<OldSelector> selectors) {
    List<OldSelector> all = new ArrayList<>();
    for (OldSelector next : new LinkedHashSet<>(selectors)) {
      int at = 0;
      OldSelector both = null;
      while (at < all.size() && (both = all.get(at).or(next)) == null) {
        at++;
      }
      if (both == null) {
        all.add(next);
      } else {
        all.set(at, both);
      }
    }
    return all;
  }

  /** Null if no one rule can select both. */
  private @Nullable OldSelector or(OldSelector other) {
    if (!patterns.isEmpty() && !other.patterns.isEmpty() && place().equals(other.place())) {
      OldSelector both = new OldSelector(pages, sections, both(patterns, other.patterns));
      return both.regex().length() <= LONGEST_PATTERN ? both : null;
    } else if (!patterns.equals(other.patterns) || pages.isEmpty() || other.pages.isEmpty()) {
      return null;
    } else if (sections.isEmpty() && other.sections.isEmpty()) {
      return new OldSelector(both(pages, other.pages), sections, patterns);
    }
    return pages.equals(other.pages) && !sections.isEmpty() && !other.sections.isEmpty()
        ? new OldSelector(pages, both(sections, other.sections), patterns)
        : null;
  }

  private static List<String> both(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
