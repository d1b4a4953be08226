package org.wordish.docs.sphinx.project;

import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Tag;

/** Stands for an element in a summary of its page. Every copy of the element has the same one. */
public final class ElementId {
  public static final Key<ElementId> KEY = Key.internal("element-id");

  private final Tag tag;
  private final Position position;

  private ElementId(Element element) {
    tag = element.tag();
    position = element.position();
  }

  /** Gives the element one, if it has none yet. */
  public static ElementId of(Element element) {
    ElementId id = element.get(KEY);
    if (id == null) {
      id = new ElementId(element);
      element.set(KEY, id);
    }
    return id;
  }

  public Tag tag() {
    return tag;
  }

  public Position position() {
    return position;
  }
}
