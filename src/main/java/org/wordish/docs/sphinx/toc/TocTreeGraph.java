package org.wordish.docs.sphinx.toc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.markup.Faults;
import org.wordish.docs.sphinx.project.NavItem;

/** How the toctrees join the documents. Entries that would close a circle are left out. */
public final class TocTreeGraph {
  private final NavigableMap<String, TocPage> byName = new TreeMap<>();

  private final IdentityHashMap<TocTree, List<TocEntry>> entries = new IdentityHashMap<>();
  private final Set<String> listed = new HashSet<>();
  private final Set<String> visited = new LinkedHashSet<>();
  private final Set<String> path = new HashSet<>();
  private final List<String> readingOrder;
  private final List<NavItem> book;
  private final String home;
  private final Diagnostics diagnostics;

  public TocTreeGraph(
      List<TocPage> documents, String home, Config config, Diagnostics diagnostics) {
    this.home = home;
    this.diagnostics = diagnostics;
    for (TocPage document : documents) {
      byName.put(document.name(), document);
    }
    TocEntryLookup lookup = new TocEntryLookup(byName, config, diagnostics);
    for (TocPage document : byName.values()) {
      for (TocTree tocTree : document.tocTrees) {
        entries.put(tocTree, lookup.of(tocTree, document.name()));
      }
    }
    if (byName.containsKey(home)) {
      visit(home);
    }
    readingOrder = List.copyOf(visited);
    byName.keySet().forEach(this::visit);
    book = tocTrees(home).isEmpty() ? BookContents.of(byName.values(), diagnostics) : List.of();
  }

  /**
   * Those of the toctrees or of a book's contents in reading order, then the unlisted ones, each
   * with what it lists.
   */
  public List<TocPage> documents() {
    Set<String> names = new LinkedHashSet<>();
    BookContents.addDocuments(book, names);
    names.addAll(readingOrder);
    unlisted().forEach(document -> addWithListed(document.name(), names));
    names.addAll(byName.keySet());
    return names.stream().map(byName::get).toList();
  }

  private void addWithListed(String document, Set<String> names) {
    if (names.add(document)) {
      tocTrees(document).stream()
          .flatMap(tocTree -> entries(tocTree).stream())
          .filter(entry -> entry.kind() == TocEntry.Kind.DOCUMENT)
          .forEach(entry -> addWithListed(entry.target(), names));
    }
  }

  /** The entries of SUMMARY.md or mkdocs.yml, if the home page has no toctree. */
  List<NavItem> book() {
    return book;
  }

  List<String> readingOrder() {
    return readingOrder;
  }

  /**
   * The documents, but for the home page, that no toctree lists: by name or, if the navigation goes
   * by folders, in its order.
   */
  public List<TocPage> unlisted() {
    List<String> names =
        byName.keySet().stream()
            .filter(name -> !name.equals(home) && !listed.contains(name))
            .toList();
    return (tocTrees(home).isEmpty() && book.isEmpty() ? FolderNavigation.inOrder(names) : names)
        .stream().map(byName::get).toList();
  }

  /** The names of those that the contents of a book lack too. */
  public Set<String> outsideTheContents() {
    Set<String> inTheBook = new HashSet<>();
    BookContents.addDocuments(book, inTheBook);
    return unlisted().stream()
        .map(TocPage::name)
        .filter(name -> !inTheBook.contains(name))
        .collect(Collectors.toSet());
  }

  public boolean hasTocTrees() {
    return !entries.isEmpty();
  }

  String home() {
    return home;
  }

  List<TocTree> tocTrees(String document) {
    TocPage page = byName.get(document);
    return page == null ? List.of() : page.tocTrees;
  }

  List<TocEntry> entries(TocTree tocTree) {
    return entries.getOrDefault(tocTree, List.of());
  }

  private void visit(String document) {
    if (!visited.add(document)) {
      return;
    }
    path.add(document);
    for (TocTree tocTree : tocTrees(document)) {
      List<TocEntry> kept = new ArrayList<>();
      for (TocEntry entry : entries(tocTree)) {
        if (entry.kind() != TocEntry.Kind.DOCUMENT || follow(entry)) {
          kept.add(entry);
        }
      }
      entries.put(tocTree, kept);
    }
    path.remove(document);
  }

  private boolean follow(TocEntry entry) {
    if (path.contains(entry.target())) {
      String text = "the toctree leads back to " + Words.quote(entry.target());
      diagnostics.warning(entry.position(), text, "toc.circular");
      return false;
    } else if (path.size() >= Faults.MAX_NESTING) {
      String text = "toctrees may nest at most " + Faults.MAX_NESTING + " levels deep";
      diagnostics.error(entry.position(), text);
      return false;
    }
    listed.add(entry.target());
    visit(entry.target());
    return true;
  }
}
