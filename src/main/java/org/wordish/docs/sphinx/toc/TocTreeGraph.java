package org.wordish.docs.sphinx.toc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Faults;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.NavItem;

/** How the toctrees join the documents. Entries that would close a circle are left out. */
public final class TocTreeGraph {
  private final NavigableMap<String, Document> byName = new TreeMap<>();
  private final Map<String, List<Element>> tocTrees = new HashMap<>();
  private final IdentityHashMap<Element, List<TocEntry>> entries = new IdentityHashMap<>();
  private final Set<String> listed = new HashSet<>();
  private final Set<String> visited = new LinkedHashSet<>();
  private final Set<String> path = new HashSet<>();
  private final List<String> readingOrder;
  private final List<NavItem> book;
  private final String home;
  private final Diagnostics diagnostics;

  public TocTreeGraph(
      List<Document> documents, String home, Config config, Diagnostics diagnostics) {
    this.home = home;
    this.diagnostics = diagnostics;
    for (Document document : documents) {
      byName.put(document.name(), document);
    }
    TocEntryLookup lookup = new TocEntryLookup(byName, config, diagnostics);
    for (Document document : byName.values()) {
      List<Element> own =
          document.tree().has(TocTree.USED) ? document.tree().findAll(Tag.TOCTREE) : List.of();
      tocTrees.put(document.name(), own);
      for (Element element : own) {
        entries.put(element, lookup.of(TocTree.of(element), document.name()));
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
   * Those of the toctrees or of a book's contents in reading order, then the others by name, each
   * with what it lists.
   */
  public List<Document> documents() {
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

  /** The documents, but for the home page, that no toctree lists. */
  public List<Document> unlisted() {
    return byName.values().stream()
        .filter(document -> !document.name().equals(home) && !listed.contains(document.name()))
        .toList();
  }

  public boolean hasTocTrees() {
    return !entries.isEmpty();
  }

  String home() {
    return home;
  }

  Element tree(String document) {
    return Objects.requireNonNull(byName.get(document)).tree();
  }

  List<Element> tocTrees(String document) {
    return tocTrees.getOrDefault(document, List.of());
  }

  List<TocEntry> entries(Element tocTree) {
    return entries.getOrDefault(tocTree, List.of());
  }

  private void visit(String document) {
    if (!visited.add(document)) {
      return;
    }
    path.add(document);
    for (Element tocTree : tocTrees(document)) {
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
