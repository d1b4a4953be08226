package org.wordish.docs.document.markup;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.base.text.Spelling;

/** Directives and roles by name. It is filled before parsing starts, and only read afterwards. */
public final class Registry {
  private final Map<String, String> suggestions = new ConcurrentHashMap<>();
  private final Map<String, Directive> directives = new HashMap<>();
  private final Map<String, Role> roles = new HashMap<>();
  private final Map<SourceFormat, IncludeParser> parsers = new EnumMap<>(SourceFormat.class);

  private BiFunction<String, Context, String> qualifier = (name, context) -> name;

  /** Says how a function's name gets those of the module and the class in which it stands. */
  public void setQualifier(BiFunction<String, Context, String> qualifier) {
    this.qualifier = qualifier;
  }

  public String fullName(String name, Context context) {
    return qualifier.apply(name, context);
  }

  /** Replaces any earlier directive of these names. */
  public void addDirective(Directive directive, String... names) {
    for (String name : names) {
      directives.put(name, directive);
    }
  }

  /** Replaces any earlier role of these names. */
  public void addRole(Role role, String... names) {
    for (String name : names) {
      roles.put(name, role);
    }
  }

  /** Lets an include name this parser. */
  public void addParser(IncludeParser parser, SourceFormat format) {
    parsers.put(format, parser);
  }

  public @Nullable IncludeParser parser(SourceFormat format) {
    return parsers.get(format);
  }

  public @Nullable Directive directive(String name) {
    return directives.get(name);
  }

  public @Nullable Role role(String name) {
    return roles.get(name);
  }

  /**
   * The {@link Spelling#suggestion} for an unknown directive, which a manual may use thousands of
   * times.
   */
  public String suggestionFor(String name) {
    return suggestions.computeIfAbsent(name, key -> Spelling.suggestion(key, directives.keySet()));
  }
}
