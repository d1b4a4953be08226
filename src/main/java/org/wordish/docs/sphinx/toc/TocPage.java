package org.wordish.docs.sphinx.toc;

import java.util.List;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.Document;

/** As much of a page as the order of a manual depends on. */
public final class TocPage {
  private final String name;
  private final Position start;
  final List<TocTree> tocTrees;

  public TocPage(Document document) {
    Element tree = document.tree();
    name = document.name();
    start = tree.position();
    tocTrees =
        tree.has(TocTree.USED)
            ? tree.findAll(Tag.TOCTREE).stream().map(TocTree::of).toList()
            : List.of();
  }

  public String name() {
    return name;
  }

  /** The first line of its file. */
  public Position start() {
    return start;
  }
}
