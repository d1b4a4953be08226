package org.wordish.docs.sphinx.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.markup.TitleAndTarget;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.sphinx.project.GeneratedPage;
import org.wordish.docs.sphinx.project.SourceSuffixes;

/** The documents that no toctree lists, though nothing says that they are meant to stay out. */
final class OrphanWarnings {
  private final List<DocumentSummary> documents = new ArrayList<>();

  OrphanWarnings(List<DocumentSummary> unlisted, List<DocumentSummary> summaries, Config config) {
    SourceSuffixes suffixes = new SourceSuffixes(config);
    Set<String> included = new HashSet<>();
    Set<String> listedForOthers = new HashSet<>();
    for (DocumentSummary summary : summaries) {
      summary.included.forEach(file -> included.add(file.name()));
      for (Line line : summary.leftOut) {
        String written = line.text().strip().replace(".. include::", "").strip();
        String entry = suffixes.strip(TitleAndTarget.ofMarked(written).target());
        listedForOthers.add(Addresses.resolve(summary.name(), entry));
      }
    }
    for (DocumentSummary document : unlisted) {
      boolean excused =
          document.isOrphan
              || included.contains(document.page.start().file().name())
              || listedForOthers.contains(document.name())
              || document.name().equals(GeneratedPage.NOT_FOUND)
              || GeneratedPage.labelled(document.name()) != null;
      if (!excused) {
        documents.add(document);
      }
    }
  }

  List<String> names() {
    return documents.stream().map(DocumentSummary::name).toList();
  }

  void report(Diagnostics diagnostics) {
    for (DocumentSummary document : documents) {
      Position start = document.page.start();
      // A README.md is for those who browse the sources, and Sphinx would pass it over.
      if (!start.file().name().endsWith("README.md")) {
        diagnostics.warning(start, "this document is in no toctree", "toc.not_included");
      }
    }
  }
}
