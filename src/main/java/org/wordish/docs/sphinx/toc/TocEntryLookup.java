package org.wordish.docs.sphinx.toc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.markup.TitleAndTarget;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.sphinx.project.GeneratedPage;
import org.wordish.docs.sphinx.project.SourceSuffixes;

/** Looks up what the lines of toctrees name. */
final class TocEntryLookup {
  private final NavigableMap<String, TocPage> documents;
  private final SourceSuffixes suffixes;
  private final Config config;
  private final Diagnostics diagnostics;

  TocEntryLookup(NavigableMap<String, TocPage> documents, Config config, Diagnostics diagnostics) {
    this.documents = documents;
    this.config = config;
    this.diagnostics = diagnostics;
    suffixes = new SourceSuffixes(config);
  }

  List<TocEntry> of(TocTree tree, String owner) {
    List<TocEntry> entries = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    for (Line line : tree.entries()) {
      TitleAndTarget written = TitleAndTarget.ofMarked(line.text().strip());
      String target = written.target();
      String title = written.explicit() ? written.title() : "";
      if (target.contains("://") || target.startsWith("mailto:")) {
        entries.add(new TocEntry(TocEntry.Kind.URL, written.title(), target, line.position()));
      } else if (target.equals("self")) {
        entries.add(new TocEntry(TocEntry.Kind.PAGE, title, owner, line.position()));
      } else if (tree.has("glob") && !written.explicit() && Glob.isPattern(target)) {
        addMatches(line, owner, listed, entries);
      } else if (!line.isBlank()) {
        String name = Addresses.document(owner, suffixes.strip(target));
        addNamed(
            new TocEntry(TocEntry.Kind.DOCUMENT, title, name, line.position()), listed, entries);
      }
    }
    if (tree.has("reversed")) {
      Collections.reverse(entries);
    }
    return entries;
  }

  private void addNamed(TocEntry entry, Set<String> listed, List<TocEntry> entries) {
    String name = entry.target();
    GeneratedPage page = GeneratedPage.labelled(name);
    if (documents.containsKey(name)) {
      if (!listed.add(name)) {
        warn(
            entry.position(),
            "the toctree lists " + Words.quote(name) + " twice",
            "duplicate_entry");
      }
      entries.add(entry);
    } else if (page != null) {
      String title = entry.title().isEmpty() ? page.title() : entry.title();
      entries.add(new TocEntry(TocEntry.Kind.PAGE, title, page.pageName(), entry.position()));
    } else if (isExcluded(name)) {
      warn(
          entry.position(),
          "the toctree lists the excluded document " + Words.quote(name),
          "excluded");
    } else {
      warn(
          entry.position(),
          "the toctree lists the missing document " + Words.quote(name),
          "not_readable");
    }
  }

  private void addMatches(Line line, String owner, Set<String> listed, List<TocEntry> entries) {
    String pattern = Addresses.resolve(owner, line.text().strip());
    int fixed = 0;
    while (fixed < pattern.length() && "*?[".indexOf(pattern.charAt(fixed)) < 0) {
      fixed++;
    }
    String prefix = pattern.substring(0, fixed);
    boolean found = false;
    for (String name : documents.subMap(prefix, prefix + Character.MAX_VALUE).keySet()) {
      if (!name.equals(owner) && Glob.matches(pattern, name)) {
        found = true;
        if (listed.add(name)) {
          entries.add(new TocEntry(TocEntry.Kind.DOCUMENT, "", name, line.position()));
        }
      }
    }
    if (!found) {
      warn(line.position(), "no document matches " + Words.quote(line.text()), "empty_glob");
    }
  }

  private boolean isExcluded(String name) {
    List<String> patterns = config.strings("exclude_patterns", List.of());
    return suffixes.all().stream().anyMatch(suffix -> Glob.matchesAny(patterns, name + suffix));
  }

  private void warn(Position position, String text, String code) {
    diagnostics.warning(position, text, "toc." + code);
  }
}
