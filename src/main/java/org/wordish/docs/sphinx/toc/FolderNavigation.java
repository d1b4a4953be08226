package org.wordish.docs.sphinx.toc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.Links;
import org.wordish.docs.sphinx.project.NavItem;

/** The navigation of a manual whose home page has no toctree: its pages, by folder. */
public final class FolderNavigation {
  /** On a generated home page: the navigation is its content. */
  public static final Key<Boolean> SHOWN_IN_PAGE = Key.internal("lists-folders");

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private final Function<String, NavItem> pages;
  private final Map<String, String> sortKeys = new HashMap<>();

  /** Puts "2-sow" before "10-reap", and pays no heed to case. */
  private final Comparator<String> byName =
      Comparator.<String, String>comparing(
              name -> sortKeys.computeIfAbsent(name, FolderNavigation::sortKey))
          .thenComparing(Comparator.naturalOrder());

  private FolderNavigation(Function<String, NavItem> pages) {
    this.pages = pages;
  }

  /**
   * The items of a folder, and in them those of its folders.
   *
   * @param names of the documents to list
   * @param pages makes a document's item
   */
  static List<NavItem> of(List<String> names, Function<String, NavItem> pages) {
    return new FolderNavigation(pages).itemsIn("", names);
  }

  /** The names in the order in which a reader meets them. */
  static List<String> inOrder(List<String> names) {
    Set<String> ordered = new LinkedHashSet<>();
    BookContents.addDocuments(of(names, name -> new NavItem(name, name, null, List.of())), ordered);
    return List.copyOf(ordered);
  }

  /** Gives a generated home page the navigation, but for its own entry, as its content. */
  public static void showIn(Element page, List<NavItem> items) {
    if (page.has(SHOWN_IN_PAGE) && items.size() > 1) {
      page.elements().get(0).add(list(items.subList(1, items.size()), page.position()));
    }
  }

  /** A nested list of links. */
  private static Element list(List<NavItem> items, Position position) {
    Element list = new Element(Tag.BULLET_LIST, position);
    for (NavItem item : items) {
      String document = item.document();
      Element line = new Element(Tag.PARAGRAPH, position);
      if (document == null) {
        line.addText(item.title());
      } else {
        line.add(Links.internal(document, "", position).addText(item.title()));
      }
      Element entry = new Element(Tag.LIST_ITEM, position).add(line);
      list.add(item.children().isEmpty() ? entry : entry.add(list(item.children(), position)));
    }
    return list;
  }

  /** The folder is empty or ends in a slash, and all the names start with it. */
  private List<NavItem> itemsIn(String folder, List<String> names) {
    SortedMap<String, List<String>> byEntry = new TreeMap<>(byName);
    for (String name : names) {
      int slash = name.indexOf('/', folder.length());
      String entry = slash < 0 ? name : name.substring(0, slash);
      byEntry.computeIfAbsent(entry, unused -> new ArrayList<>()).add(name);
    }
    List<NavItem> items = new ArrayList<>();
    byEntry.forEach((entry, below) -> items.add(item(entry, below)));
    // A page below a folder's heading would seem to belong to that folder.
    items.sort(Comparator.comparing(item -> item.document() == null));
    return items;
  }

  /** An entry is a document, a folder, or one of each with the same name. */
  private NavItem item(String entry, List<String> names) {
    String own = ownPage(entry, names);
    List<String> others = names.stream().filter(name -> !name.equals(own)).toList();
    List<NavItem> below = itemsIn(entry + "/", others);
    if (own == null) {
      return new NavItem(entry.substring(entry.lastIndexOf('/') + 1), null, null, below);
    }
    NavItem page = pages.apply(own);
    List<NavItem> children = new ArrayList<>(page.children());
    children.addAll(below);
    return new NavItem(page.title(), own, null, children);
  }

  /** The document that stands for an entry; null for a folder that has none. */
  private static @Nullable String ownPage(String entry, List<String> names) {
    for (String wanted : List.of(entry, entry + "/index", entry + "/README")) {
      for (String name : names) {
        if (name.equalsIgnoreCase(wanted)) {
          return name;
        }
      }
    }
    return null;
  }

  private static String sortKey(String name) {
    return NUMBER
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }
}
