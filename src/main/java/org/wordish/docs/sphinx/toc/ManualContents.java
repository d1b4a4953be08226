package org.wordish.docs.sphinx.toc;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.NavItem;

/** A manual's outlines and section numbers. Once made, it is only read, by any thread. */
public final class ManualContents {
  /** On what is left of a toctree, even a hidden one: the documents that it lists. */
  public static final Key<List<String>> LISTED_DOCUMENTS = Key.internal("listed-documents");

  private final TocTreeGraph structure;
  private final Map<String, Outline> outlines;
  private final SectionNumbers numbers;
  private final String numberSuffix;

  public ManualContents(
      TocTreeGraph structure,
      Map<String, Outline> outlines,
      Config config,
      Diagnostics diagnostics) {
    this.structure = structure;
    this.outlines = outlines;
    numbers =
        new SectionNumbers(
            structure, name -> Objects.requireNonNull(outlines.get(name)), diagnostics);
    numberSuffix = config.string("html_secnumber_suffix", ". ");
  }

  /** Such as {@code 1.2}; empty if the section has no number. */
  String number(Element section) {
    return numbers.of(section);
  }

  /** What takes the place of a toctree in a document. */
  public List<Node> show(Element tocTree, Diagnostics diagnostics) {
    List<String> documents =
        structure.entries(tocTree).stream()
            .filter(entry -> entry.kind() == TocEntry.Kind.DOCUMENT)
            .map(TocEntry::target)
            .toList();
    Objects.requireNonNull(tocTree.parent()).set(LISTED_DOCUMENTS, documents);
    return new TocTreeList(this, tocTree, diagnostics).nodes();
  }

  /**
   * The tree of pages. A generated home page also gets it as its content.
   *
   * @param orphans the documents to list by folder if the home page has no toctree
   */
  public List<NavItem> navigation(List<String> orphans) {
    List<NavItem> items = new Navigation(this).items(orphans);
    Element home = structure.tree(structure.home());
    if (home.has(FolderNavigation.SHOWN_IN_PAGE) && items.size() > 1) {
      Element list = FolderNavigation.list(items.subList(1, items.size()), home.position());
      home.elements().get(0).add(list);
    }
    return items;
  }

  /** The names of the documents that have a previous or next page. */
  public List<String> readingOrder(List<NavItem> navigation) {
    Set<String> names = new LinkedHashSet<>();
    if (structure.tocTrees(structure.home()).isEmpty()) {
      BookContents.addDocuments(navigation, names);
    }
    names.addAll(structure.readingOrder());
    names.retainAll(outlines.keySet());
    return List.copyOf(names);
  }

  /** Puts the numbers into a document's headings, and gives it a title if it has set none. */
  public void entitle(Document document) {
    Element tree = document.tree();
    tree.set(Attr.TITLE, tree.get(Attr.TITLE, numberedTitle(document.name(), "")));
    addNumbers(outline(document.name()).items());
  }

  TocTreeGraph structure() {
    return structure;
  }

  public Outline outline(String document) {
    return Objects.requireNonNull(outlines.get(document));
  }

  /** What stands before a section's title, such as "1.2. ". */
  String prefix(Element section) {
    String number = number(section);
    return number.isEmpty() ? "" : number + numberSuffix;
  }

  /** A document's number and then the given title or, if that is empty, its own. */
  String numberedTitle(String document, String given) {
    Outline outline = outline(document);
    Outline.Item first = outline.first();
    return (first == null ? "" : prefix(first.source()))
        + (given.isEmpty() ? outline.title() : given);
  }

  /** The text of an entry that is a mere link. */
  String plainTitle(TocEntry entry) {
    return entry.title().isEmpty() && entry.kind() == TocEntry.Kind.PAGE
        ? outline(entry.target()).title()
        : entry.title();
  }

  private void addNumbers(List<Outline.Item> items) {
    for (Outline.Item item : items) {
      String prefix = prefix(item.source());
      Element title = item.source().child(Tag.TITLE);
      if (title != null && !prefix.isEmpty()) {
        title.insert(
            0, new Element(Tag.INLINE, title.position(), prefix).addClass("section-number"));
        addNumbers(item.children());
      }
    }
  }
}
