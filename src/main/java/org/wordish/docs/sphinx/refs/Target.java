package org.wordish.docs.sphinx.refs;

import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.sphinx.project.ElementId;
import org.wordish.docs.sphinx.project.Links;

/** A definition, and where it is. */
public record Target(Definition definition, String document, ElementId element) {
  boolean is(String type) {
    return definition.type().equals(type);
  }

  Element link(Position position) {
    return Links.internal(document, definition.anchor(), position);
  }
}
