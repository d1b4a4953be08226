package org.wordish.docs.sphinx.assembly;

import java.util.List;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.CrossReference;
import org.wordish.docs.sphinx.index.IndexEntry;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.DocumentIds;
import org.wordish.docs.sphinx.refs.Assets;
import org.wordish.docs.sphinx.refs.MarkdownLinks;
import org.wordish.docs.sphinx.refs.References;
import org.wordish.docs.sphinx.toc.ManualContents;

/** Replaces all that was pending in a document. It serves all threads. */
record Linker(
    ManualContents contents, References references, MarkdownLinks markdownLinks, Assets assets) {
  /** Changes the document's tree, and returns what there is to say of it. */
  Diagnostics link(Document document) {
    Diagnostics diagnostics = new Diagnostics();
    contents.entitle(document);
    linkBelow(document.tree(), document.name(), diagnostics);
    return diagnostics;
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
              default -> null;
            });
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
