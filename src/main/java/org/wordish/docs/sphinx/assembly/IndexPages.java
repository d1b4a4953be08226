package org.wordish.docs.sphinx.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.Translations;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.index.GeneralIndex;
import org.wordish.docs.sphinx.index.ModuleIndex;
import org.wordish.docs.sphinx.project.GeneratedPage;
import org.wordish.docs.sphinx.project.ManualPage;

/** The general index and the module index. Each is made only when it is finished. */
final class IndexPages {
  private IndexPages() {}

  static List<ManualPage> of(List<DocumentSummary> summaries, Config config) {
    List<ManualPage> pages = new ArrayList<>();
    Translations words = config.words();
    if (config.flag("html_use_index", true)) {
      pages.add(
          ManualPage.generated(
              GeneratedPage.INDEX.pageName(),
              words.of(GeneratedPage.INDEX.title()),
              () -> {
                GeneralIndex index = new GeneralIndex(words);
                fill(summaries, index::add);
                return index.document();
              }));
    }
    List<String> prefixes = config.strings("modindex_common_prefix", List.of());
    if (summaries.stream().anyMatch(summary -> summary.needsModuleIndex)) {
      pages.add(
          ManualPage.generated(
              GeneratedPage.MODULE_INDEX.pageName(),
              ModuleIndex.TITLE,
              () -> {
                ModuleIndex index = new ModuleIndex(prefixes);
                fill(summaries, index::add);
                return index.document();
              }));
    }
    return pages;
  }

  private static void fill(List<DocumentSummary> summaries, BiConsumer<Element, String> index) {
    for (DocumentSummary summary : summaries) {
      summary.indexed.forEach(element -> index.accept(element, summary.name()));
    }
  }

  /** The author's page of an index's name, with that index in it. */
  static ManualPage merge(ManualPage index, ManualPage own) {
    return own.then(
        (page, diagnostics) -> {
          List<Node> content = index.finish(diagnostics).tree().elements().get(0).removeChildren();
          Objects.requireNonNullElse(page.tree().child(Tag.SECTION), page.tree())
              .addAll(content.subList(1, content.size()));
        });
  }
}
