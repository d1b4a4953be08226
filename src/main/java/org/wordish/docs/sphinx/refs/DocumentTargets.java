package org.wordish.docs.sphinx.refs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Names;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Faults;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.DocumentIds;
import org.wordish.docs.sphinx.project.ElementId;
import org.wordish.docs.sphinx.project.ExtensionNames;
import org.wordish.docs.sphinx.project.Titles;

/** Finds the targets in one document. */
public final class DocumentTargets {
  private final String document;
  private final List<Target> targets = new ArrayList<>();
  private final Map<String, Element> byId = new HashMap<>();

  /** The ids of elements that show nothing. They stand for the next element that does. */
  private final List<String> waiting = new ArrayList<>();

  private DocumentTargets(String document) {
    this.document = document;
  }

  public static List<Target> of(Document document, String title, Config config) {
    DocumentTargets found = new DocumentTargets(document.name());
    Element tree = document.tree();
    found.add(new Definition(Definition.DOCUMENT, document.name(), "", title, false), tree);
    tree.walk(found::visit);
    Map<String, String> labels = tree.get(Attr.LABELS, Map.of());
    labels.forEach((name, id) -> found.addLabel(name, id, found.byId.getOrDefault(id, tree)));
    if (ExtensionNames.of(config).contains("sphinx.ext.autosectionlabel")) {
      boolean prefixed = config.flag("autosectionlabel_prefix_document", false);
      int depth = (int) config.number("autosectionlabel_maxdepth", Faults.MAX_NESTING);
      found.labelSections(tree, prefixed ? document.name() + ":" : "", depth, labels.keySet());
    }
    return found.targets;
  }

  private void visit(Element element) {
    if (waiting.isEmpty()
        && !element.has(Attr.IDS)
        && !element.has(Definition.KEY)
        && element.tag() != Tag.CITATION) {
      return;
    }
    List<String> ids = element.list(Attr.IDS);
    for (String id : ids) {
      byId.put(id, element);
    }
    if (showsNothing(element)) {
      waiting.addAll(ids);
    } else if (!waiting.isEmpty()) {
      waiting.forEach(id -> byId.put(id, element));
      waiting.clear();
    }
    for (Definition definition : element.get(Definition.KEY, List.of())) {
      add(definition, element);
    }
    if (element.tag() == Tag.CITATION) {
      for (String name : element.list(Attr.NAMES)) {
        add(Definition.of(Definition.CITATION, name, DocumentIds.of(element)), element);
      }
    }
  }

  private static boolean showsNothing(Element element) {
    return element.tag() == Tag.INDEX
        || (element.children().isEmpty()
            && (element.tag() == Tag.TARGET || element.tag() == Tag.COMMENT));
  }

  private void addLabel(String name, String id, Element element) {
    if (element.tag() != Tag.FOOTNOTE && element.tag() != Tag.CITATION) {
      add(new Definition(Definition.LABEL, name, id, titleOf(element), false), element);
    }
  }

  private void labelSections(Element parent, String prefix, int depth, Set<String> explicit) {
    for (Element section : parent.elements()) {
      if (section.tag() == Tag.SECTION && depth > 0) {
        String name = Names.normalize(prefix + titleOf(section));
        if (!explicit.contains(name)) {
          addLabel(name, DocumentIds.of(section), section);
        }
        labelSections(section, prefix, depth - 1, explicit);
      }
    }
  }

  private void add(Definition definition, Element element) {
    targets.add(new Target(definition, document, ElementId.of(element)));
  }

  private static String titleOf(Element element) {
    Element title =
        switch (element.tag()) {
          case RUBRIC, TERM, FIELD_NAME -> element;
          case ADMONITION, TOPIC, SIDEBAR -> element.child(Tag.TITLE);
          case TAB -> element.child(Tag.LABEL);
          case DEFINITION_LIST, DEFINITION_LIST_ITEM, FIELD_LIST, FIELD -> firstHeading(element);
          default -> Titles.of(element);
        };
    return title == null ? element.get(Attr.TITLE, "") : Titles.text(title);
  }

  private static @Nullable Element firstHeading(Element list) {
    Element at = list;
    while (at.tag() != Tag.TERM && at.tag() != Tag.FIELD_NAME) {
      if (at.children().isEmpty() || !(at.children().get(0) instanceof Element first)) {
        return null;
      }
      at = first;
    }
    return at;
  }
}
