package org.wordish.docs.output.site;

import java.util.List;
import org.wordish.docs.base.config.python.Conditions;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.output.man.ManEntry;
import org.wordish.docs.output.man.ManPages;
import org.wordish.docs.sphinx.project.Manual;

/** Writes the manual pages that {@code man_pages} lists. */
final class ManBuilder implements Builder {
  @Override
  public String name() {
    return "man";
  }

  @Override
  public String description() {
    return "manual pages";
  }

  @Override
  public List<String> tags() {
    return Conditions.tagsOf(name(), "man");
  }

  @Override
  public void addFiles(SiteContent content, SiteFiles files, Diagnostics diagnostics) {
    Manual manual = content.manual();
    ManPages pages = new ManPages(manual);
    ManEntry.byFile(manual, diagnostics)
        .forEach((file, entry) -> files.text(file, faults -> pages.roff(entry, faults)));
  }
}
