package org.wordish.docs.sphinx.toc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.DocumentIds;
import org.wordish.docs.sphinx.project.ElementId;
import org.wordish.docs.sphinx.project.Metadata;
import org.wordish.docs.sphinx.project.Titles;

/**
 * What tables of contents show of one document. It holds no part of the tree.
 *
 * @param depth how many levels of it may be shown
 */
public record Outline(List<Item> items, int depth) {
  /** On the signature of a described object: the text that lists it. */
  public static final Key<String> OBJECT_TITLE = Key.internal("toc-title");

  /**
   * A section, a described object or a toctree.
   *
   * @param id empty for a toctree
   * @param anchor the same, but empty for the first section, which stands for the page
   */
  record Item(
      ElementId source,
      @Nullable TocTree tocTree,
      String id,
      String anchor,
      List<Node> title,
      List<Item> children) {
    static Item of(Element element, List<Node> title, List<Item> children) {
      String id = DocumentIds.of(element);
      return new Item(ElementId.of(element), element.get(TocTree.KEY), id, id, title, children);
    }

    boolean is(Tag tag) {
      return source.tag() == tag;
    }
  }

  public static Outline of(Element document) {
    List<Item> items = new ArrayList<>();
    collect(document, items);
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (item.is(Tag.SECTION)) {
        items.set(i, new Item(item.source(), null, item.id(), "", item.title(), item.children()));
        break;
      }
    }
    return new Outline(items, document.get(Metadata.TOC_DEPTH, Integer.MAX_VALUE));
  }

  /** The first section, whose title is the document's. */
  @Nullable Item first() {
    for (Item item : items) {
      if (item.is(Tag.SECTION)) {
        return item;
      }
    }
    return null;
  }

  public String title() {
    Item first = first();
    return first == null ? Titles.NONE : Titles.text(first.title());
  }

  /** The title of each section by its id, in document order. */
  public Map<String, String> headings() {
    Map<String, String> headings = new LinkedHashMap<>();
    addHeadings(items, headings);
    return headings;
  }

  private static void addHeadings(List<Item> items, Map<String, String> headings) {
    for (Item item : items) {
      if (item.is(Tag.SECTION)) {
        headings.put(item.id(), Titles.text(item.title()));
      }
      addHeadings(item.children(), headings);
    }
  }

  private static void collect(Element parent, List<Item> items) {
    for (int i = 0; i < parent.childCount(); i++) {
      if (parent.childAt(i) instanceof Element element) {
        switch (element.tag()) {
          case SECTION -> items.add(section(element));
          case TOCTREE -> items.add(Item.of(element, List.of(), List.of()));
          case DESC -> addObjects(element, items);
          case PARAGRAPH, LITERAL_BLOCK, TITLE, DESC_SIGNATURE -> {}
          default -> collect(element, items);
        }
      }
    }
  }

  private static Item section(Element section) {
    Element title = section.child(Tag.TITLE);
    List<Item> children = new ArrayList<>();
    collect(section, children);
    return Item.of(section, title == null ? List.of() : Titles.content(title), children);
  }

  /** What a description holds is listed under the last of its signatures. */
  private static void addObjects(Element description, List<Item> items) {
    List<Item> inner = items;
    for (Element part : description.elements()) {
      String title = part.get(OBJECT_TITLE);
      if (title != null && part.has(Attr.IDS)) {
        inner = new ArrayList<>();
        Element literal = new Element(Tag.LITERAL, part.position(), title);
        items.add(Item.of(part, List.of(literal), inner));
      }
    }
    collect(description, inner);
  }
}
