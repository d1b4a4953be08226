package org.wordish.docs.sphinx.domains;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.document.markup.Context;

/** What unqualified names belong to, at a place in a document. */
final class DomainScope {
  /** The domain of directives and roles that name none. */
  String domain;

  String program = "";
  private final Map<String, String> modules = new HashMap<>();
  private final Map<String, String> owners = new HashMap<>();

  /** The owners that {@code namespace-pop} brings back. */
  final Deque<String> pushed = new ArrayDeque<>();

  private DomainScope(Config config) {
    domain = config.string("primary_domain", config.isKnown("primary_domain") ? "" : "py");
  }

  static DomainScope of(Context context) {
    return context.state(DomainScope.class, () -> new DomainScope(context.environment().config()));
  }

  String module(String domain) {
    return modules.getOrDefault(domain, "");
  }

  void setModule(String domain, String name) {
    modules.put(domain, name);
  }

  /** The class, structure or namespace around this place. */
  String owner(String domain) {
    return owners.getOrDefault(domain, "");
  }

  void setOwner(String domain, String name) {
    owners.put(domain, name);
  }

  /** A name with the module and the class of the default domain, unless it starts with them. */
  String fullName(String name) {
    String full = name;
    for (String outer : List.of(owner(domain), module(domain))) {
      if (!full.startsWith(outer + ".")) {
        full = join(outer, ".", full);
      }
    }
    return full;
  }

  /** Joins two parts of a name, of which the first may be empty. */
  static String join(String outer, String separator, String name) {
    return outer.isEmpty() ? name : outer + separator + name;
  }

  /** The name of a call without its domain. */
  static String kind(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
