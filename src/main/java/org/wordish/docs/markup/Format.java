package org.wordish.docs.markup;

import java.util.List;
import org.wordish.docs.doctree.Element;
import org.wordish.docs.source.Line;

/** A parser, for text of one format that is included in a document of another. */
@FunctionalInterface
public interface Format {
  /** Parses the lines, and adds their nodes to an element that will be part of the document. */
  void parseInto(Element target, List<Line> lines, Element document, Environment environment);
}
