package org.wordish.docs.sphinx.project;

import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;

/**
 * One page of a manual.
 *
 * @param name its path from the source folder, with slashes and no suffix, such as {@code
 *     guide/use}
 */
public record Document(String name, Element tree) {
  public static Document empty(String name, SourceFile file) {
    return new Document(name, new Element(Tag.DOCUMENT, file.at(1)));
  }
}
