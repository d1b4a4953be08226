package org.wordish.docs.sphinx.toc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.ElementId;
import org.wordish.docs.sphinx.project.Titles;

/**
 * A figure, a table, a listing or an equation, or a toctree, whose pages are counted in its place.
 */
public final class Countable {
  static final String EQUATION = "equation";

  final ElementId id;

  /** Empty for a toctree. */
  final String kind;

  final @Nullable TocTree tocTree;

  /** Those around it, the innermost first. */
  final List<ElementId> sections = new ArrayList<>();

  private Countable(Element element, String kind) {
    id = ElementId.of(element);
    this.kind = kind;
    tocTree = element.get(TocTree.KEY);
    for (Element above = element.parent(); above != null; above = above.parent()) {
      if (above.tag() == Tag.SECTION) {
        sections.add(ElementId.of(above));
      }
    }
  }

  /** Null for an element that is none of these. */
  public static @Nullable Countable of(Element element) {
    String kind = kindOf(element);
    return kind.isEmpty() && element.tag() != Tag.TOCTREE ? null : new Countable(element, kind);
  }

  private static String kindOf(Element element) {
    if (element.tag() == Tag.CONTAINER
        && element.hasClass(EQUATION)
        && element.child(Tag.MATH_BLOCK) != null) {
      return EQUATION;
    } else if (element.tag() == Tag.SECTION || Titles.of(element) == null) {
      return "";
    } else if (element.tag() == Tag.CONTAINER) {
      return element.hasClass("literal-block-wrapper") ? "code-block" : "";
    }
    return element.tag().xmlName();
  }
}
