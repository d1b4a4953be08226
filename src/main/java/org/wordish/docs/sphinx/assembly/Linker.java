package org.wordish.docs.sphinx.assembly;

import java.util.List;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.CrossReference;
import org.wordish.docs.sphinx.extensions.Todo;
import org.wordish.docs.sphinx.index.IndexEntry;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.DocumentIds;
import org.wordish.docs.sphinx.refs.Assets;
import org.wordish.docs.sphinx.refs.MarkdownLinks;
import org.wordish.docs.sphinx.refs.References;
import org.wordish.docs.sphinx.toc.ElementNumbers;
import org.wordish.docs.sphinx.toc.ManualContents;

/**
 * Gives a page what it takes from the rest of the manual. It serves all threads.
 *
 * @param summaries of all documents, for the lists of things to do
 */
record Linker(
    ManualContents contents,
    ElementNumbers numbers,
    References references,
    MarkdownLinks markdownLinks,
    Assets assets,
    List<DocumentSummary> summaries) {
  /** What there is to say of a page's links. The files that they lead to become assets. */
  Diagnostics check(DocumentSummary summary) {
    Diagnostics diagnostics = new Diagnostics();
    linkBelow(summary.pending.unpack(), summary.name(), diagnostics);
    return diagnostics;
  }

  /** A new tree of a page that has been checked, with nothing pending in it. */
  Element finish(DocumentSummary summary) {
    Element tree = summary.tree.unpack();
    contents.entitle(new Document(summary.name(), tree));
    linkBelow(tree, summary.name(), new Diagnostics());
    return tree;
  }

  private void linkBelow(Element parent, String page, Diagnostics diagnostics) {
    parent.rewrite(
        element ->
            switch (element.tag()) {
              case TOCTREE -> contents.show(element, diagnostics);
              case PENDING_XREF -> reference(element, page, diagnostics);
              case INDEX -> anchor(element);
              case CITATION_REFERENCE ->
                  element.has(Attr.REFID)
                      ? null
                      : List.of(references.citation(element, diagnostics));
              default -> {
                complete(element);
                yield null;
              }
            });
  }

  private void complete(Element element) {
    switch (element.tag()) {
      case SECTION -> contents.showNumber(element);
      case TABLE, FIGURE, CONTAINER -> numbers.show(element);
      case IMAGE, RAW -> assets.point(element);
      default -> {}
    }
    if (element.tag() == Tag.CONTAINER && Todo.isList(element)) {
      for (DocumentSummary other : summaries) {
        other.todos.forEach(todo -> Todo.addTo(element, todo, other.name()));
      }
    }
  }

  private List<Node> reference(Element reference, String page, Diagnostics diagnostics) {
    return switch (reference.get(CrossReference.ROLE, "")) {
      case CrossReference.LINK -> {
        linkBelow(reference, page, diagnostics);
        yield List.of(markdownLinks.resolve(reference, page, diagnostics));
      }
      case Assets.DOWNLOAD -> assets.download(reference, page, diagnostics);
      default -> references.resolve(reference, diagnostics);
    };
  }

  /**
   * What is left of an index mark: its ids, and its entries for the search, unless its section has
   * taken them.
   */
  private static List<Node> anchor(Element mark) {
    Element parent = mark.parent();
    if (parent != null && DocumentIds.of(parent).equals(DocumentIds.of(mark))) {
      return List.of();
    }
    Element target = new Element(Tag.TARGET, mark.position()).set(Attr.IDS, mark.list(Attr.IDS));
    return List.of(IndexEntry.addTo(target, mark.get(IndexEntry.KEY, List.of())));
  }
}
