package org.wordish.docs.directives;

import org.wordish.docs.markup.Registry;

/** Lists the directives and roles that every document has. */
public final class StandardMarkup {
  private StandardMarkup() {}

  /** A new registry, to which a project may add its own. */
  public static Registry registry() {
    return new Registry();
  }
}
