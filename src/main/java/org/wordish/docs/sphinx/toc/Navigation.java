package org.wordish.docs.sphinx.toc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wordish.docs.sphinx.project.NavItem;
import org.wordish.docs.sphinx.project.Titles;

/** Makes the tree of pages that the sidebar shows. */
final class Navigation {
  private final ManualContents contents;
  private final TocTreeGraph structure;
  private final Set<String> expanded = new HashSet<>();

  Navigation(ManualContents contents) {
    this.contents = contents;
    structure = contents.structure();
  }

  /** The orphans are listed if the home page has no toctree. */
  List<NavItem> items(List<String> orphans) {
    if (structure.tocTrees(structure.home()).isEmpty()) {
      Set<String> inTheBook = new HashSet<>();
      BookContents.addDocuments(structure.book(), inTheBook);
      List<NavItem> items =
          new ArrayList<>(
              inTheBook.contains(structure.home())
                  ? List.of()
                  : List.of(page(structure.home(), "")));
      items.addAll(
          structure.book().isEmpty()
              ? FolderNavigation.of(orphans, name -> page(name, ""))
              : titled(structure.book()));
      return items;
    }
    List<NavItem> items = new ArrayList<>();
    for (TocTree tocTree : structure.tocTrees(structure.home())) {
      String caption = tocTree.caption();
      List<NavItem> entries = itemsOf(tocTree);
      if (caption.isEmpty()) {
        items.addAll(entries);
      } else if (!entries.isEmpty()) {
        items.add(new NavItem(caption, null, null, entries));
      }
    }
    return items.isEmpty() ? List.of(page(structure.home(), "")) : items;
  }

  private List<NavItem> titled(List<NavItem> items) {
    return items.stream()
        .map(
            item ->
                new NavItem(
                    item.document() == null
                        ? item.title()
                        : page(item.document(), item.title()).title(),
                    item.document(),
                    item.url(),
                    titled(item.children())))
        .toList();
  }

  private List<NavItem> itemsOf(TocTree tocTree) {
    List<NavItem> items = new ArrayList<>();
    for (TocEntry entry : structure.entries(tocTree)) {
      String target = entry.target();
      items.add(
          switch (entry.kind()) {
            case URL -> new NavItem(entry.title(), null, target, List.of());
            case PAGE -> new NavItem(contents.plainTitle(entry), target, null, List.of());
            case DOCUMENT -> page(target, entry.title());
          });
    }
    return items;
  }

  /** A page that is listed twice shows the pages below it only the first time. */
  private NavItem page(String name, String givenTitle) {
    List<NavItem> children = new ArrayList<>();
    if (expanded.add(name)) {
      for (TocTree tocTree : structure.tocTrees(name)) {
        children.addAll(itemsOf(tocTree));
      }
    }
    String title = contents.numberedTitle(name, givenTitle);
    return new NavItem(title.equals(Titles.NONE) ? name : title, name, null, children);
  }
}
