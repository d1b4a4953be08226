package org.wordish.docs.project.sphinx;

import org.wordish.docs.config.Config;
import org.wordish.docs.markup.Registry;
import org.wordish.docs.project.toc.TocTreeDirective;

/** Lists the directives and roles that a project has beyond those of docutils. */
public final class SphinxMarkup {
  private SphinxMarkup() {}

  public static void addTo(Registry registry, Config config) {
    registry.addDirective(new TocTreeDirective(), "toctree");
    registry.addDirective(new Highlight(), "highlight", "highlightlang");
    registry.addDirective(new Conditional(), "only", "ifconfig");
  }
}
