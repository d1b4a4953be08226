package org.wordish.docs.output.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Names;
import org.wordish.docs.document.doctree.Tag;

/** Finds the short names by which readers know a passage. */
final class PassageNames {
  private PassageNames() {}

  /** "put" and "Queue.put" for asyncio.Queue.put. */
  static List<String> ofObject(String name) {
    List<String> names = new ArrayList<>();
    for (int start = name.length() - 1; start > 0 && names.size() < 2; start--) {
      if (isSeparator(name.charAt(start - 1)) && !isSeparator(name.charAt(start))) {
        names.add(name.substring(start));
      }
    }
    return names;
  }

  private static boolean isSeparator(char c) {
    return c == '.' || c == ':';
  }

  /**
   * "json" for "json — JSON encoder", "for" for "The {@code for} statement", and the labels that
   * the author gave the section.
   */
  static List<String> ofSection(Element section, String heading) {
    Set<String> names = new LinkedHashSet<>();
    for (String dash : List.of(" — ", " – ", " - ")) {
      if (heading.contains(dash)) {
        names.add(heading.substring(0, heading.indexOf(dash)));
      }
    }
    Element title = section.child(Tag.TITLE);
    List<Element> code = title == null ? List.of() : title.findAll(Tag.LITERAL);
    // In a longer heading, the code is seldom what the section is about.
    if (code.size() == 1 && Words.of(heading).size() <= 3) {
      names.add(code.get(0).text());
    }
    List<String> ids = section.list(Attr.IDS);
    if (ids.size() > 1) {
      String own = Names.id(heading);
      ids.stream().filter(id -> !id.equals(own) && !isMadeUp(id)).forEach(names::add);
    }
    return List.copyOf(names);
  }

  /** Such as "id3", for a second section of one title. */
  private static boolean isMadeUp(String id) {
    return id.length() > 2 && id.startsWith("id") && Character.isDigit(id.charAt(2));
  }
}
