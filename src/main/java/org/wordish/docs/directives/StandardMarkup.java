package org.wordish.docs.directives;

import java.util.EnumSet;
import org.wordish.docs.doctree.Tag;
import org.wordish.docs.markup.Registry;

/** Lists the directives and roles that every document has. */
public final class StandardMarkup {
  private StandardMarkup() {}

  /** A new registry, to which a project may add its own. */
  public static Registry registry() {
    Registry registry = new Registry();
    registry.addDirective(new CodeDirective(), "code", "code-block", "sourcecode");
    registry.addDirective(new Include(), "include");
    for (Tag tag : EnumSet.range(Tag.ADMONITION, Tag.WARNING)) {
      registry.addDirective(new Admonition(tag), tag.xmlName());
    }
    return registry;
  }
}
