package org.wordish.docs.sphinx.project;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;

/** Titles as other places show them. */
public final class Titles {
  public static final String NONE = "<no title>";

  private Titles() {}

  /** A copy of a title's content that can stand inside a link. */
  public static List<Node> content(Element title) {
    List<Node> nodes = new ArrayList<>();
    for (Node child : title.children()) {
      if (child instanceof Element element) {
        switch (element.tag()) {
          case FOOTNOTE_REFERENCE, CITATION_REFERENCE, IMAGE, INDEX, RAW -> {}
          case REFERENCE, PENDING_XREF, TARGET, PROBLEMATIC -> nodes.addAll(content(element));
          default -> {
            Element copy = element.emptyCopy(element.tag()).addAll(content(element));
            copy.unset(Attr.IDS);
            nodes.add(copy);
          }
        }
      } else {
        nodes.add(child.copy());
      }
    }
    return nodes;
  }

  public static String text(Element title) {
    return text(content(title));
  }

  public static String text(List<Node> content) {
    StringBuilder text = new StringBuilder();
    addText(content, text);
    return Words.collapse(text.toString());
  }

  private static void addText(List<Node> content, StringBuilder text) {
    for (Node node : content) {
      if (!(node instanceof Element element)) {
        text.append(node.text());
      } else if (element.tag() == Tag.MATH) {
        text.append(PlainFormula.of(element.text()));
      } else {
        addText(element.children(), text);
      }
    }
  }

  /** The title of a section or table, or the caption of a figure or listing. */
  public static @Nullable Element of(Element element) {
    return switch (element.tag()) {
      case SECTION, TABLE -> element.child(Tag.TITLE);
      case FIGURE, CONTAINER -> element.child(Tag.CAPTION);
      default -> null;
    };
  }
}
