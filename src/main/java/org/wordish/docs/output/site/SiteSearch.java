package org.wordish.docs.output.site;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.output.search.PagePassages;
import org.wordish.docs.output.search.SearchIndex;
import org.wordish.docs.output.search.SearchPage;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.Metadata;
import org.wordish.docs.sphinx.project.PageLayout;

/**
 * Gathers the text of the author's pages as they are written, and adds the search index to a site.
 */
final class SiteSearch {
  private final Manual manual;
  private final PageLayout layout;

  private final Set<String> documents = new HashSet<>();
  private final Map<String, Optional<PagePassages>> passages = new ConcurrentHashMap<>();

  SiteSearch(Manual manual, PageLayout layout) {
    this.manual = manual;
    this.layout = layout;
    manual.documents().forEach(document -> documents.add(document.name()));
  }

  /** On any thread, and before the page is written, since it may add anchors. */
  void read(Page page) {
    if (documents.contains(page.name)) {
      passages.put(page.name, passagesOf(page));
    }
  }

  void addTo(SiteFiles files) {
    files.addLast(
        SearchIndex::mayHave,
        () -> {
          Map<String, SiteFiles.Content> scripts = new HashMap<>();
          index()
              .files()
              .forEach((path, script) -> scripts.put(path, (out, unused) -> script.writeTo(out)));
          return scripts;
        });
  }

  private Optional<PagePassages> passagesOf(Page page) {
    if (page.tree.get(Metadata.NO_SEARCH, false)) {
      return Optional.empty();
    }
    SearchPage searched = new SearchPage(page.name, page.address, page.titleOrName());
    return Optional.of(PagePassages.of(searched, page.tree, page.objects::of));
  }

  /** It finishes the pages that nobody has asked for. */
  private SearchIndex index() {
    List<Optional<PagePassages>> all =
        Parallel.map(
            manual.documents(),
            page -> {
              Optional<PagePassages> known = passages.get(page.name());
              return known != null
                  ? known
                  : passagesOf(
                      new Page(page.finish(new Diagnostics()), layout, manual.inventory()));
            });
    return new SearchIndex(all.stream().flatMap(Optional::stream).toList());
  }
}
