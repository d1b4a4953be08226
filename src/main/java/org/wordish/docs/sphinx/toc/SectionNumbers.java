package org.wordish.docs.sphinx.toc;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.ElementId;

/** Numbers the sections below toctrees that ask for it. */
final class SectionNumbers {
  private final TocTreeGraph structure;
  private final Function<String, Outline> outlines;
  private final Diagnostics diagnostics;
  private final IdentityHashMap<ElementId, String> numbers = new IdentityHashMap<>();
  private final Set<String> numbered = new HashSet<>();

  /** Hands out the numbers of one level. */
  private static final class Level {
    private final String prefix;
    private final int levelsLeft;
    private int count;

    Level(String prefix, int levelsLeft) {
      this.prefix = prefix;
      this.levelsLeft = levelsLeft;
    }
  }

  SectionNumbers(
      TocTreeGraph structure, Function<String, Outline> outlines, Diagnostics diagnostics) {
    this.structure = structure;
    this.outlines = outlines;
    this.diagnostics = diagnostics;
    for (TocPage document : structure.documents()) {
      for (TocTree tocTree : structure.tocTrees(document.name())) {
        int levels = tocTree.numbered();
        if (levels > 0) {
          numberEntries(tocTree, new Level("", levels));
        }
      }
    }
  }

  /** Such as {@code 1.2}; empty if the section has no number. */
  String of(ElementId section) {
    return numbers.getOrDefault(section, "");
  }

  private void numberEntries(TocTree tocTree, Level level) {
    for (TocEntry entry : structure.entries(tocTree)) {
      if (entry.kind() != TocEntry.Kind.DOCUMENT) {
        continue;
      }
      if (numbered.add(entry.target())) {
        numberItems(outlines.apply(entry.target()).items(), level);
      } else {
        String text = Words.quote(entry.target()) + " has section numbers from another toctree";
        diagnostics.warning(entry.position(), text, "toc.secnum");
      }
    }
  }

  private void numberItems(List<Outline.Item> items, Level level) {
    for (Outline.Item item : items) {
      if (item.tocTree() != null) {
        numberEntries(item.tocTree(), level);
      } else if (item.is(Tag.SECTION)) {
        String number = level.prefix + ++level.count;
        numbers.put(item.source(), number);
        if (level.levelsLeft > 1) {
          numberItems(item.children(), new Level(number + ".", level.levelsLeft - 1));
        }
      }
    }
  }
}
