package org.wordish.docs.sphinx.toc;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.ElementId;
import org.wordish.docs.sphinx.project.NavItem;

/** A manual's outlines and section numbers. Once made, it is only read, by any thread. */
public final class ManualContents {
  /** On what is left of a toctree, even a hidden one: the documents that it lists. */
  public static final Key<List<String>> LISTED_DOCUMENTS = Key.internal("listed-documents");

  private final TocTreeGraph structure;
  private final Function<String, Outline> outlines;
  private final SectionNumbers numbers;
  private final String numberSuffix;

  public ManualContents(
      TocTreeGraph structure,
      Function<String, Outline> outlines,
      Config config,
      Diagnostics diagnostics) {
    this.structure = structure;
    this.outlines = outlines;
    numbers = new SectionNumbers(structure, outlines, diagnostics);
    numberSuffix = config.string("html_secnumber_suffix", ". ");
  }

  /** Such as {@code 1.2}; empty if the section has no number. */
  String number(ElementId section) {
    return numbers.of(section);
  }

  /** What takes the place of a toctree in a document. */
  public List<Node> show(Element tocTree, Diagnostics diagnostics) {
    List<String> documents =
        structure.entries(TocTree.of(tocTree)).stream()
            .filter(entry -> entry.kind() == TocEntry.Kind.DOCUMENT)
            .map(TocEntry::target)
            .toList();
    Objects.requireNonNull(tocTree.parent()).set(LISTED_DOCUMENTS, documents);
    return new TocTreeList(this, tocTree, diagnostics).nodes();
  }

  /**
   * The tree of pages.
   *
   * @param orphans the documents to list by folder if the home page has no toctree
   */
  public List<NavItem> navigation(List<String> orphans) {
    return new Navigation(this).items(orphans);
  }

  /** The names of the documents that have a previous or next page. */
  public List<String> readingOrder(List<NavItem> navigation) {
    Set<String> names = new LinkedHashSet<>();
    if (structure.tocTrees(structure.home()).isEmpty()) {
      BookContents.addDocuments(navigation, names);
    }
    names.addAll(structure.readingOrder());

    return List.copyOf(names);
  }

  /** Gives a document a title if it has set none. */
  public void entitle(Document document) {
    Element tree = document.tree();
    tree.set(Attr.TITLE, tree.get(Attr.TITLE, numberedTitle(document.name(), "")));
  }

  /** A document's title with its number; empty if it has no heading. */
  public String title(String document) {
    return outline(document).first() == null ? "" : numberedTitle(document, "");
  }

  /** Puts a section's number, if it has one, into its heading. */
  public void showNumber(Element section) {
    String prefix = prefix(ElementId.of(section));
    Element title = section.child(Tag.TITLE);
    if (title != null && !prefix.isEmpty()) {
      title.insert(0, new Element(Tag.INLINE, title.position(), prefix).addClass("section-number"));
    }
  }

  TocTreeGraph structure() {
    return structure;
  }

  public Outline outline(String document) {
    return outlines.apply(document);
  }

  /** What stands before a section's title, such as "1.2. ". */
  String prefix(ElementId section) {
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
}
