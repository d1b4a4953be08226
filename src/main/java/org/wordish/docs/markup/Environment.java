package org.wordish.docs.markup;

import java.nio.file.Path;
import org.wordish.docs.config.Config;
import org.wordish.docs.source.Boundary;
import org.wordish.docs.source.Diagnostics;

/**
 * What one document is parsed with.
 *
 * @param root the source folder, at which a path that begins with a slash starts
 * @param documentName the document's path from there, without its suffix
 * @param sphinx whether Sphinx's rules hold where they differ from docutils'
 */
public record Environment(
    Registry registry,
    Config config,
    Diagnostics diagnostics,
    Path root,
    Boundary boundary,
    String documentName,
    boolean sphinx) {

  /** The same, with its messages sent elsewhere. */
  public Environment reportingTo(Diagnostics other) {
    return new Environment(registry, config, other, root, boundary, documentName, sphinx);
  }
}
