package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.sphinx.project.Document;

/** Finds the sources whose names a built page's path ends in, as most generators make them. */
final class PageAddresses {
  /** The least closeness of a source whose whole name is the page's whole path. */
  static final int SAME = 1000;

  private static final Pattern INDEX = Pattern.compile("(?:^|/)(?:_?index|readme)$");
  private static final Pattern NUMBER = Pattern.compile("(?<=^|/)\\d[\\d_. -]*[_. -](?=[^/])");
  private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}/]");

  /** The keys of front matter by which Hugo, Jekyll and Docusaurus are told a page's address. */
  private static final Pattern WANTED =
      Pattern.compile(
          "(?:---|\\+\\+\\+)\\R(?:(?!---|\\+\\+\\+|(?:url|permalink|slug)\\b).*+\\R){0,50}+"
              + "(url|permalink|slug) *[:=] *[\"']?([^\"'\\s]++)");

  private final Map<String, List<SourcePage>> byName = new HashMap<>();
  private final Map<String, List<SourcePage>> byEnding = new HashMap<>();

  PageAddresses(List<SourcePage> sources) {
    for (SourcePage source : sources) {
      String name = loose(source.address());
      byName.computeIfAbsent(name, key -> new ArrayList<>()).add(source);
      endings(name)
          .forEach(end -> byEnding.computeIfAbsent(end, key -> new ArrayList<>()).add(source));
    }
  }

  /** The address that a page will probably have, without a suffix. */
  static String wantedBy(Document page) {
    Matcher key = WANTED.matcher(page.tree().position().file().text());
    if (!key.lookingAt()) {
      return page.name();
    }
    String from = key.group(1).equals("slug") ? page.name() : "";
    return Addresses.resolve(from, key.group(2)).replaceFirst("\\.html$", "");
  }

  /** The sources that may be this file's by their names, each with how close its name is. */
  IdentityHashMap<SourcePage, Integer> near(String file) {
    String path = file.substring(0, file.lastIndexOf('.'));
    String loose = loose(path);
    IdentityHashMap<SourcePage, Integer> found = new IdentityHashMap<>();
    for (String end : endings(loose)) {
      byName.getOrDefault(end, List.of()).forEach(source -> found.put(source, end.length()));
    }
    byEnding.getOrDefault(loose, List.of()).forEach(source -> found.put(source, loose.length()));
    for (SourcePage source : byName.getOrDefault(loose, List.of())) {
      boolean exactly = path.equals(source.address()) || path.equals(source.address() + "/index");
      found.put(source, exactly ? SAME + 1 : SAME);
    }
    return found;
  }

  /** Without what generators drop or change: "index", numbers that give an order, and signs. */
  private static String loose(String path) {
    String name = INDEX.matcher(path.toLowerCase(Locale.ROOT)).replaceFirst("");
    return SEPARATOR.matcher(NUMBER.matcher(name).replaceAll("")).replaceAll("");
  }

  private static List<String> endings(String path) {
    List<String> endings = new ArrayList<>();
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      endings.add(path.substring(slash + 1));
    }
    return endings;
  }
}
