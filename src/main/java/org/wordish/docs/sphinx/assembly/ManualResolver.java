package org.wordish.docs.sphinx.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.sphinx.extensions.PythonOnlyDirective;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;
import org.wordish.docs.sphinx.project.NavItem;
import org.wordish.docs.sphinx.refs.Assets;
import org.wordish.docs.sphinx.refs.MarkdownLinks;
import org.wordish.docs.sphinx.refs.PageAnchors;
import org.wordish.docs.sphinx.refs.References;
import org.wordish.docs.sphinx.refs.Targets;
import org.wordish.docs.sphinx.toc.ElementNumbers;
import org.wordish.docs.sphinx.toc.FolderNavigation;
import org.wordish.docs.sphinx.toc.ManualContents;
import org.wordish.docs.sphinx.toc.TocPage;
import org.wordish.docs.sphinx.toc.TocTreeGraph;

/** The steps that make a manual of the summaries of its documents. */
final class ManualResolver {
  private final Path root;
  private final Config config;
  private final String home;
  private final Diagnostics diagnostics;
  private final TocTreeGraph structure;

  /** The order of names decides between two that claim the same thing. */
  private final SortedMap<String, DocumentSummary> byName = new TreeMap<>();

  private final List<DocumentSummary> summaries;

  ManualResolver(
      Path root, Config config, List<DocumentSummary> all, String home, Diagnostics diagnostics) {
    this.root = root;
    this.config = config;
    this.home = home;
    this.diagnostics = diagnostics;
    all.forEach(summary -> byName.put(summary.name(), summary));
    summaries = List.copyOf(byName.values());
    structure =
        new TocTreeGraph(
            all.stream().map(summary -> summary.page).toList(), home, config, diagnostics);
  }

  Manual resolve() {
    OrphanWarnings orphans =
        new OrphanWarnings(
            structure.unlisted().stream().map(page -> summaryOf(page.name())).toList(),
            summaries,
            config);
    if (structure.hasTocTrees()) {
      orphans.report(diagnostics);
    }
    PythonOnlyDirective.report(
        summaries.stream().flatMap(it -> it.needingPython.stream()).toList(), diagnostics);
    ManualContents contents =
        new ManualContents(structure, name -> summaryOf(name).outline, config, diagnostics);
    Targets targets = new Targets();
    Assets assets = new Assets(root);
    NavigableMap<String, PageAnchors> anchors = new TreeMap<>();
    for (DocumentSummary summary : summaries) {
      anchors.put(summary.name(), summary.anchors);
      summary.targets.forEach(target -> targets.add(target, diagnostics));
      summary.images.forEach(image -> assets.place(image, summary.name(), diagnostics));
    }
    ElementNumbers numbers =
        new ElementNumbers(contents, name -> summaryOf(name).countables, config);
    Linker linker =
        new Linker(
            contents,
            numbers,
            new References(targets, numbers, root, config, diagnostics),
            new MarkdownLinks(targets, contents, anchors, assets, root, config),
            assets,
            summaries);
    Parallel.map(summaries, linker::check).forEach(diagnostics::addAll);

    List<NavItem> navigation = contents.navigation(orphans.names());
    Map<String, ManualPage> pages = new LinkedHashMap<>();
    for (TocPage page : structure.documents()) {
      DocumentSummary summary = summaryOf(page.name());
      pages.put(
          page.name(),
          new ManualPage(
              page.name(),
              page.start(),
              contents.title(page.name()),
              summary.anchors.all(),
              unused -> linker.finish(summary)));
    }
    pages.computeIfPresent(
        home,
        (name, page) ->
            page.then((document, unused) -> FolderNavigation.showIn(document.tree(), navigation)));
    List<ManualPage> generated = new ArrayList<>();
    for (ManualPage index : IndexPages.of(summaries, config)) {
      if (pages.computeIfPresent(index.name(), (name, own) -> IndexPages.merge(index, own))
          == null) {
        generated.add(index);
      }
    }
    return new Manual(
        root,
        config,
        home,
        List.copyOf(pages.values()),
        generated,
        contents.readingOrder(navigation),
        navigation,
        assets.files(),
        targets);
  }

  private DocumentSummary summaryOf(String name) {
    return Objects.requireNonNull(byName.get(name));
  }
}
