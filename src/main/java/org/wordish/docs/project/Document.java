package org.wordish.docs.project;

import org.wordish.docs.doctree.Element;

/**
 * One page of a manual.
 *
 * @param name its path from the source folder, with slashes and no suffix, such as {@code
 *     guide/use}
 */
public record Document(String name, Element tree) {}
