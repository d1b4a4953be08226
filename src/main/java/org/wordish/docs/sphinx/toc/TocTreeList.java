package org.wordish.docs.sphinx.toc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Faults;
import org.wordish.docs.sphinx.project.Links;

/** Turns one toctree into the nested list that its page shows. */
final class TocTreeList {
  /** Documents that list each other twice over would double the list at each level. */
  private static final int MAX_REPEATS = 8;

  private final ManualContents contents;
  private final Element source;
  private final TocTree options;

  private final Diagnostics diagnostics;
  private final int maxDepth;
  private final Map<String, Integer> repeats = new HashMap<>();

  TocTreeList(ManualContents contents, Element source, Diagnostics diagnostics) {
    this.contents = contents;
    this.source = source;

    this.diagnostics = diagnostics;
    options = TocTree.of(source);
    maxDepth = options.maxDepth() > 0 ? options.maxDepth() : Faults.MAX_NESTING;
  }

  List<Node> nodes() {
    Position position = source.position();
    Element list = new Element(Tag.BULLET_LIST, position);
    if (!options.has("hidden")) {
      addEntries(options, list, 1);
    }
    if (list.children().isEmpty()) {
      return List.of();
    } else if (options.caption().isEmpty()) {
      return List.of(list);
    }
    Element text = new Element(Tag.INLINE, position, options.caption()).addClass("caption-text");
    return List.of(new Element(Tag.PARAGRAPH, position).addClass("caption").add(text), list);
  }

  private void addEntries(TocTree tocTree, Element list, int level) {
    for (TocEntry entry : contents.structure().entries(tocTree)) {
      if (entry.kind() == TocEntry.Kind.DOCUMENT) {
        addDocument(entry, list, level);
      } else {
        Element link =
            entry.kind() == TocEntry.Kind.URL
                ? Links.external(entry.target(), source.position())
                : Links.internal(entry.target(), "", source.position());
        addItem(link.addText(contents.plainTitle(entry)), list, level);
      }
    }
  }

  private void addDocument(TocEntry entry, Element list, int level) {
    String name = entry.target();
    Outline outline = contents.outline(name);
    if (outline.items().isEmpty()) {
      if (entry.title().isEmpty()) {
        diagnostics.warning(entry.position(), Words.quote(name) + " has no title", "toc.no_title");
      }
      Element link = Links.internal(name, "", source.position());
      addItem(link.addText(entry.title().isEmpty() ? name : entry.title()), list, level);
    }
    if (repeats.merge(name, 1, Integer::sum) <= MAX_REPEATS) {
      String title = outline.items().size() == 1 ? entry.title() : "";
      for (Outline.Item item : outline.items()) {
        add(item, title, name, outline.depth(), list, level);
      }
    }
  }

  /** Adds an item with what is below it, of which the document allows so many levels. */
  private void add(
      Outline.Item item, String title, String document, int allowed, Element list, int level) {
    if (item.tocTree() != null) {
      if (options.has("includehidden") || !item.tocTree().has("hidden")) {
        addEntries(item.tocTree(), list, level);
      }
      return;
    }
    Element link = Links.internal(document, item.anchor(), source.position());
    link.addText(contents.prefix(item.source())).addText(title);
    if (title.isEmpty()) {
      for (Node node : item.title()) {
        link.add(node.copy());
      }
    }
    Element listItem = addItem(link, list, level);
    if (level < maxDepth && allowed > 1 && !item.children().isEmpty()) {
      Element inner = new Element(Tag.BULLET_LIST, source.position());
      for (Outline.Item child : options.has("titlesonly") ? tocTreesIn(item) : item.children()) {
        add(child, "", document, allowed - 1, inner, level + 1);
      }
      if (!inner.children().isEmpty()) {
        listItem.add(inner);
      }
    }
  }

  private static List<Outline.Item> tocTreesIn(Outline.Item item) {
    List<Outline.Item> found = new ArrayList<>();
    for (Outline.Item child : item.children()) {
      found.addAll(child.is(Tag.TOCTREE) ? List.of(child) : tocTreesIn(child));
    }
    return found;
  }

  private static Element addItem(Element link, Element list, int level) {
    Element item = new Element(Tag.LIST_ITEM, link.position()).addClass("toctree-l" + level);
    list.add(item.add(new Element(Tag.PARAGRAPH, link.position()).add(link)));
    return item;
  }
}
