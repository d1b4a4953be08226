package org.wordish.docs.output.anysite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.annotate.Annotations;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.annotate.NotRunCount;
import org.wordish.docs.output.annotate.ReportNodes;
import org.wordish.docs.output.annotate.ReportRow;
import org.wordish.docs.output.html.HtmlWriter;
import org.wordish.docs.output.site.BadgeSvg;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.verify.results.Results;

/** Writes the files that are about a whole site: its report and its badge. */
final class SiteReport {
  private static final String USUAL_FILE = Annotations.REPORT_PAGE + ".html";
  private static final String BADGE = "badge.svg";
  private static final String IN_THE_BADGE = "aria-label=\"shell blocks: ";
  private static final String TITLE = "Test report";

  /** The report's path in the site; empty if the manual verifies nothing. */
  final String file;

  private final BuiltSite site;
  private final Results results;
  private final List<String> mistakes;

  SiteReport(BuiltSite site, Results results, List<String> mistakes) {
    this.site = site;
    this.results = results;
    this.mistakes = mistakes;
    file = results.articles().isEmpty() && mistakes.isEmpty() ? "" : freeFile();
  }

  /** A page of the site's own keeps its name. */
  private String freeFile() {
    String name = USUAL_FILE;
    while (!site.isFreeOrOurs(name, ThemedPage.SIGN)) {
      name = "wordish-" + name;
    }
    return name;
  }

  boolean isOurs(String other) {
    return other.endsWith(USUAL_FILE) && other.equals(freeFile());
  }

  /**
   * Returns the site's counts.
   *
   * @param model the page whose theme it takes; null if no page has a badge
   */
  BlockCounts write(
      List<ReportRow> rows,
      List<SourcePage> sources,
      @Nullable BuiltPage model,
      Diagnostics diagnostics) {
    NotRunCount notRun = NotRunCount.of(results);
    BlockCounts counts = ReportRow.countsOf(rows, notRun.blocks(), mistakes.size());
    boolean hasBadge = site.isFreeOrOurs(BADGE, IN_THE_BADGE);
    if (file.isEmpty()) {
      site.remove(freeFile());
      if (hasBadge) {
        site.remove(BADGE);
      }
      return counts;
    }
    String content =
        Additions.styleLink(file)
            + Additions.countsLine(counts, "")
            + tableOf(rows, sources, notRun);
    String page =
        model == null
            ? ThemedPage.bare(TITLE, content)
            : ThemedPage.like(model, site.read(model.file()).text(), TITLE, content);
    site.write(file, page.getBytes(UTF_8));
    if (hasBadge) {
      site.write(BADGE, BadgeSvg.svg(counts).getBytes(UTF_8));
    } else {
      diagnostics.warning(
          site.where(BADGE), "this file is the site's own, so ours is not written", BuiltSite.CODE);
    }
    return counts;
  }

  private String tableOf(List<ReportRow> rows, List<SourcePage> sources, NotRunCount notRun) {
    Map<String, String> titles = new HashMap<>();
    sources.forEach(source -> titles.put(source.name(), source.title()));
    Position position = SourceFile.of(file, "").at(1);
    Element report =
        new Element(Tag.CONTAINER, position)
            .addAll(
                new ReportNodes("", position, titles, results.systems())
                    .withAnchors(true)
                    .of(rows, mistakes, notRun));
    for (Element link : report.findAll(Tag.REFERENCE)) {
      DocumentAnchor place = Objects.requireNonNull(link.get(DocumentAnchor.KEY));
      link.set(
          Attr.REFURI, Addresses.withAnchor(Addresses.encode(place.document()), place.anchor()));
    }
    return HtmlWriter.writeParts(report.children());
  }
}
