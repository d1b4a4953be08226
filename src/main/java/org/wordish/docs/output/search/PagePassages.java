package org.wordish.docs.output.search;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.sphinx.project.InventoryEntry;

/** The passages of one page, and the places that the page links to. */
public final class PagePassages {
  final SearchPage page;
  final List<Passage> passages;
  final Set<DocumentAnchor> links;

  private PagePassages(SearchPage page, PassageReader reader) {
    this.page = page;
    passages = reader.passages;
    links = reader.links;
  }

  /**
   * An object that has no anchor gets one, so read a page before it is written.
   *
   * @param objects gives the program object that a signature describes, if it describes one
   */
  public static PagePassages of(
      SearchPage page, Element tree, Function<Element, @Nullable InventoryEntry> objects) {
    return new PagePassages(page, new PassageReader(page, tree, objects));
  }
}
