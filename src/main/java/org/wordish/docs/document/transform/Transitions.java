package org.wordish.docs.document.transform;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.FaultKind;

/** Moves a transition that ends a section to after it, and warns of those that part nothing. */
final class Transitions {
  private Transitions() {}

  static void apply(TransformContext context) {
    Set<Element> parents = new LinkedHashSet<>();
    for (Element transition : context.all(Tag.TRANSITION)) {
      Element parent = transition.parent();
      // Markdown allows them anywhere.
      if (parent != null
          && transition.position().file().format() != SourceFormat.MARKDOWN
          && transition.position().file().format() != SourceFormat.MDX) {
        parents.add(parent);
      }
    }
    for (Element parent : parents) {
      check(parent, context);
    }
    context.commit();
  }

  private static void check(Element parent, TransformContext context) {
    Element before = null;
    for (Element child : parent.elements()) {
      if (child.tag() == Tag.TRANSITION && before == null) {
        context.warn(FaultKind.SYNTAX, child, "a transition cannot open a section or document");
      } else if (child.tag() == Tag.TRANSITION && before != null && before.tag() == child.tag()) {
        context.warn(FaultKind.SYNTAX, child, "there must be text between two transitions");
      }
      before = counts(child, context) ? child : before;
    }
    if (before != null && before.tag() == Tag.TRANSITION) {
      moveOut(before, parent, context);
    }
  }

  /** Sphinx lets any invisible element pass for text, and docutils only a comment. */
  private static boolean counts(Element element, TransformContext context) {
    boolean lenient = context.environment().sphinx() || element.tag() == Tag.COMMENT;
    return !Visibility.isHead(element) && (lenient || !Visibility.isInvisible(element));
  }

  private static void moveOut(Element transition, Element section, TransformContext context) {
    Element closed = section;
    while (closed.parent() != null && isLast(closed, closed.parent())) {
      closed = closed.parent();
    }
    if (closed.parent() == null) {
      context.warn(FaultKind.SYNTAX, transition, "a transition cannot end the document");
    } else if (isLast(transition, section)) {
      section.replace(transition, List.of());
      context.replace(closed, List.of(closed, transition));
    }
  }

  private static boolean isLast(Element child, Element parent) {
    return child.equals(parent.children().get(parent.children().size() - 1));
  }
}
