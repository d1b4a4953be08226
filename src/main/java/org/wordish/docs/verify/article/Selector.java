package org.wordish.docs.verify.article;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.document.doctree.Names;
import org.wordish.docs.verify.transcript.Regexes;

/** One item of what a rule asks, such as one of its sections. */
public record Selector(Kind kind, String value, Location where, @Nullable Pattern regex) {
  /** What it looks at. A rule needs one item of each kind that it names. */
  public enum Kind {
    PAGE,
    SECTION,
    LANGUAGE,
    AFTER,
    TITLE,
    CLASS,
    COMMAND;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it tells one block from its neighbours. */
    boolean picksBlocks() {
      return this == LANGUAGE || hasGroups() || this == CLASS;
    }

    /** Whether it is a regular expression whose groups the rule's values may use. */
    boolean hasGroups() {
      return this == AFTER || this == TITLE;
    }
  }

  /** Throws an IllegalArgumentException for a faulty regular expression. */
  static Selector of(Kind kind, String value, Location where) {
    return new Selector(
        kind,
        kind == Kind.SECTION ? Section.plainTitle(value) : value,
        where,
        kind.hasGroups() || kind == Kind.COMMAND ? Regexes.compile(value) : null);
  }

  /** For the kinds that a block alone decides. */
  boolean selects(CodeBlock code) {
    BlockContext around = code.context();
    return switch (kind) {
      case SECTION -> around.sections().stream().anyMatch(section -> section.title().equals(value));
      case LANGUAGE ->
          code.namedLanguage().equalsIgnoreCase(value)
              || (value.isEmpty() && code.form().language().isEmpty());
      case CLASS -> around.classes().contains(value) || around.classes().contains(Names.id(value));
      case AFTER, TITLE -> !textOf(code).isEmpty() && isFoundIn(textOf(code));
      case PAGE, COMMAND -> true;
    };
  }

  /** For the kinds that are a regular expression. */
  boolean isFoundIn(String text) {
    return Objects.requireNonNull(regex).matcher(text).find();
  }

  private String textOf(CodeBlock code) {
    return kind == Kind.TITLE ? code.context().title() : code.context().paragraph();
  }

  /** The groups of its match, for a block that it selects. */
  List<String> groupsIn(CodeBlock code) {
    Matcher matcher = Objects.requireNonNull(regex).matcher(textOf(code));
    return !matcher.find()
        ? List.of()
        : IntStream.rangeClosed(1, matcher.groupCount())
            .mapToObj(i -> Objects.requireNonNullElse(matcher.group(i), ""))
            .toList();
  }
}
