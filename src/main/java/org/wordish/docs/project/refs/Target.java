package org.wordish.docs.project.refs;

import org.wordish.docs.doctree.Element;
import org.wordish.docs.project.Links;
import org.wordish.docs.source.Position;

/** A definition, and where it is. */
public record Target(Definition definition, String document, Element element) {
  boolean is(String type) {
    return definition.type().equals(type);
  }

  Element linkFrom(String page, Position position) {
    return Links.internal(page, document, definition.anchor(), position);
  }
}
