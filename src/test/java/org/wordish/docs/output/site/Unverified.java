package org.wordish.docs.output.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.sphinx.assembly.DocumentSummary;
import org.wordish.docs.sphinx.assembly.Project;
import org.wordish.docs.sphinx.project.Document;

/** Makes the content of a site with no results in it. */
public final class Unverified {
  private Unverified() {}

  public static SiteContent of(Path root, Config config, Diagnostics diagnostics) {
    ScriptNeeds needs = new ScriptNeeds();
    List<DocumentSummary> summaries = new ArrayList<>();
    for (Document document : Project.read(root, config, diagnostics, Progress.NONE)) {
      needs.addAll(ScriptNeeds.of(document.tree()));
      summaries.add(new DocumentSummary(document, config));
    }
    return new SiteContent(
        Project.resolve(root, config, summaries, diagnostics), needs, new BlockCounts());
  }
}
