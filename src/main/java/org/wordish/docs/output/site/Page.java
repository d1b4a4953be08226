package org.wordish.docs.output.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.html.Languages;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.Links;
import org.wordish.docs.sphinx.project.PageLayout;
import org.wordish.docs.sphinx.project.Titles;

/** A document, and what the site must know of it before anything is written. */
final class Page {
  final String name;

  /** From the site's root; empty if the page is the root folder's. */
  final String address;

  final Element tree;
  final String title;
  final BlockCounts blocks = new BlockCounts();
  final Set<String> languages = new TreeSet<>();
  final List<Element> metas = new ArrayList<>();
  private boolean hasMath;
  private boolean hasDiagram;

  /** Also gives the links in the document their addresses. */
  Page(Document document, PageLayout layout) {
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

  boolean hasMath() {
    return hasMath;
  }

  boolean hasDiagram() {
    return hasDiagram;
  }

  private void note(Element element) {
    switch (element.tag()) {
      case DOCUMENT, CONTAINER -> blocks.count(element);
      case LITERAL, LITERAL_BLOCK, DOCTEST_BLOCK -> {
        hasDiagram |= Languages.isDiagram(element);
        String language = Languages.of(element);
        if (!language.isEmpty()) {
          languages.add(language);
        }
      }
      case MATH, MATH_BLOCK -> hasMath = true;
      case META -> metas.add(element);
      default -> {}
    }
  }
}
