package org.wordish.docs.output.man;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.sphinx.project.Copyright;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;

/** Writes the manual pages of one manual. It serves all threads. */
public final class ManPages {
  static final String DESCRIPTION = "DESCRIPTION";

  private final Config config;
  private final Map<String, ManualPage> pages = new HashMap<>();

  public ManPages(Manual manual) {
    config = manual.config();
    manual.documents().forEach(document -> pages.put(document.name(), document));
  }

  /** An entry's document as roff, with those of its toctrees in their places. */
  public String roff(ManEntry entry, Diagnostics diagnostics) {
    Roff roff = new Roff();
    ParagraphFlow flow = new ParagraphFlow(roff);
    // As in Sphinx, an empty description says that the document has its own NAME.
    if (!entry.description().isBlank()) {
      section("NAME", List.of(entry.name() + " - " + entry.description()), flow);
    }
    flow.headingUnlessOneFollows(DESCRIPTION);
    new ManWriter(
            roff,
            flow,
            name -> Objects.requireNonNull(pages.get(name)).finish(diagnostics).tree(),
            config)
        .startAt(entry.document());
    section("AUTHOR", entry.authors(), flow);
    section("COPYRIGHT", Copyright.lines(config), flow);
    return roff.page(
        entry.name().toUpperCase(Locale.ROOT),
        entry.section(),
        config.string("today", ""),
        config.string("version", ""),
        config.string("project", ""));
  }

  private static void section(String title, List<String> paragraphs, ParagraphFlow flow) {
    if (!paragraphs.isEmpty()) {
      flow.heading("SH", title);
      paragraphs.forEach(text -> flow.paragraph(new StyledText().add(text, StyledText.ROMAN)));
    }
  }
}
