package org.wordish.docs.base.text;

import java.util.List;

/** Sphinx's patterns for paths: {@code *}, {@code ?} and sets stop at a slash, {@code **} not. */
public final class Glob {
  private Glob() {}

  public static boolean isPattern(String text) {
    return text.indexOf('*') >= 0 || text.indexOf('?') >= 0 || text.indexOf('[') >= 0;
  }

  public static boolean matchesAny(List<String> patterns, String path) {
    for (String pattern : patterns) {
      if (matches(pattern, path)) {
        return true;
      }
    }
    return false;
  }

  /** The patterns that say the same of the paths in a folder, counted from that folder. */
  public static List<String> below(String pattern, String folder) {
    String rest = pattern;
    for (String name : folder.split("/")) {
      int slash = rest.indexOf('/');
      String first = slash < 0 ? rest : rest.substring(0, slash);
      if (first.startsWith("**")) {
        return rest.startsWith("**/") ? List.of(rest, rest.substring(3)) : List.of(rest);
      } else if (slash < 0 || !matches(first, name)) {
        return List.of();
      }
      rest = rest.substring(slash + 1);
    }
    return List.of(rest);
  }

  /** As Python's fnmatch, for which a slash is a character like any other. */
  public static boolean matchesAcrossFolders(String pattern, String path) {
    return matches(pattern.replace('/', '\0'), path.replace('/', '\0'));
  }

  public static boolean matches(String pattern, String path) {
    // reached[i]: the pattern so far matches the first i characters.
    boolean[] reached = new boolean[path.length() + 1];
    reached[0] = true;
    int at = 0;
    while (at < pattern.length()) {
      int end = endOfPart(pattern, at);
      if (pattern.charAt(at) == '*') {
        for (int i = 0; i < path.length(); i++) {
          reached[i + 1] |= reached[i] && (end - at == 2 || path.charAt(i) != '/');
        }
      } else {
        for (int i = path.length() - 1; i >= 0; i--) {
          reached[i + 1] = reached[i] && accepts(pattern, at, end, path.charAt(i));
        }
        reached[0] = false;
      }
      at = end;
    }
    return reached[path.length()];
  }

  private static int endOfPart(String pattern, int at) {
    if (pattern.charAt(at) == '[') {
      int close = pattern.indexOf(']', at + (pattern.startsWith("[!", at) ? 3 : 2));
      return Math.max(at, close) + 1;
    }
    return at + (pattern.startsWith("**", at) ? 2 : 1);
  }

  private static boolean accepts(String pattern, int start, int end, char c) {
    if (end - start == 1) {
      return pattern.charAt(start) == '?' ? c != '/' : pattern.charAt(start) == c;
    }
    boolean negated = pattern.charAt(start + 1) == '!';
    boolean found = false;
    int at = start + (negated ? 2 : 1);
    while (at < end - 1) {
      int last = at + 2 < end - 1 && pattern.charAt(at + 1) == '-' ? at + 2 : at;
      found |= c >= pattern.charAt(at) && c <= pattern.charAt(last);
      at = last + 1;
    }
    return c != '/' && found != negated;
  }
}
