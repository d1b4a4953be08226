package org.wordish.docs.transform;

import org.wordish.docs.doctree.Element;
import org.wordish.docs.markup.Environment;

/** The passes that finish a parsed document, in their order. */
public final class Transforms {
  private Transforms() {}

  public static void apply(Element document, Environment environment) {}
}
