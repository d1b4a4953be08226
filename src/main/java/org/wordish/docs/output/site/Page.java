package org.wordish.docs.output.site;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.InventoryEntries;
import org.wordish.docs.sphinx.project.Links;
import org.wordish.docs.sphinx.project.PageLayout;
import org.wordish.docs.sphinx.project.Titles;

/** A finished document, and what its template must know of it. */
final class Page {
  final String name;

  /** From the site's root; empty if the page is the root folder's. */
  final String address;

  final Element tree;
  final String title;
  final ObjectNames objects;
  final BlockCounts blocks = new BlockCounts();
  final ScriptNeeds needs = new ScriptNeeds();
  final List<Element> metas = new ArrayList<>();

  /** Also gives the links in the document their addresses. */
  Page(Document document, PageLayout layout, InventoryEntries inventory) {
    objects = new ObjectNames(inventory.on(document.name()));
    name = document.name();
    address = layout.address(name);
    tree = document.tree();
    Element section = tree.child(Tag.SECTION);
    title = section == null || tree.child(Tag.TITLE) != null ? titleOf(tree) : titleOf(section);
    tree.walk(
        element -> {
          Links.address(element, name, layout);
          note(element);
        });
  }

  /** As plain text; empty if it has none. */
  static String titleOf(Element section) {
    Element title = section.child(Tag.TITLE);
    return title == null ? "" : Titles.text(title);
  }

  String titleOrName() {
    return title.isEmpty() ? name : title;
  }

  private void note(Element element) {
    switch (element.tag()) {
      case DOCUMENT, CONTAINER -> blocks.count(element);
      case META -> metas.add(element);
      default -> needs.note(element);
    }
  }
}
