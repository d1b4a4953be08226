package org.wordish.docs.base.source;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the setting {@code formats} can have read. */
public enum ExtraFormat {
  MDX("in .mdx files", List.of(".mdx"), ""),
  ASCIIDOC("in AsciiDoc files", List.of(".adoc", ".asc"), ""),
  PRE("in <pre> elements", List.of(), "<pre"),
  MDBOOK("with mdBook's includes", List.of(), "{{#"),
  SNIPPETS("with MkDocs' snippets", List.of(), "-8<-");

  private final String place;

  @SuppressWarnings("ImmutableEnumChecker") // Each list is unmodifiable.
  private final List<String> suffixes;

  private final String sign;

  ExtraFormat(String place, List<String> suffixes, String sign) {
    this.place = place;
    this.suffixes = suffixes;
    this.sign = sign;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Where its blocks are, to follow "3 blocks". */
  public String place() {
    return place;
  }

  /** Those of its files; none if it is an addition to Markdown. */
  public List<String> suffixes() {
    return suffixes;
  }

  /** Whether a Markdown text may use it. */
  public boolean mayStandIn(String markdown) {
    return !sign.isEmpty() && markdown.contains(sign);
  }

  /** The one whose files are named like this, or null. */
  public static @Nullable ExtraFormat ofFile(String name) {
    for (ExtraFormat format : values()) {
      if (format.suffixes.stream().anyMatch(name::endsWith)) {
        return format;
      }
    }
    return null;
  }

  public static List<String> keys() {
    return Stream.of(values()).map(ExtraFormat::key).toList();
  }
}
