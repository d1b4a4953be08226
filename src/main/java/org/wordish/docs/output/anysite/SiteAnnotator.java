package org.wordish.docs.output.anysite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.BundledText;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.annotate.BlockNodes;
import org.wordish.docs.output.annotate.SourceNames;
import org.wordish.docs.output.html.VerifiedBlocks;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.results.Results;

/**
 * Annotates a site in two passes, so that only a few files are in memory at a time. The first finds
 * the blocks of all pages, and the second changes each file.
 */
public final class SiteAnnotator {
  private final BuiltSite site;
  private final Results results;
  private final Diagnostics diagnostics;
  private final List<SourcePage> sources;
  private final BlockKeys keys;
  private final HiddenBlocks hidden;
  private final Copies copies;
  private final SiteReport report;
  private final BlockNodes nodes;

  /**
   * Keeps what it needs of the documents, but not their trees.
   *
   * @param mistakes the messages that say that a block may have been lost
   */
  public SiteAnnotator(
      BuiltSite site,
      SourceNames names,
      List<Document> documents,
      Results results,
      List<Diagnostic> mistakes,
      Diagnostics diagnostics) {
    this.site = site;
    this.results = results;
    this.diagnostics = diagnostics;
    sources = SourcePage.allOf(documents, results);
    keys = new BlockKeys(sources);
    hidden = new HiddenBlocks(sources, keys);
    copies = new Copies(documents, sources);
    report = new SiteReport(site, results, names.of(mistakes));
    nodes = new BlockNodes(results, names);
  }

  public Results results() {
    return results;
  }

  /**
   * Returns the site's counts.
   *
   * @throws InputException if a file cannot be read or written; each is then whole, old or new
   */
  public BlockCounts annotate() {
    List<String> files = site.files(false, diagnostics);
    files.removeIf(report::isOurs);
    List<Placement> placements = place(files.stream().filter(BuiltSite::isHtml).toList());
    for (Placement placement : placements) {
      placement.page.blocks().stream()
          .filter(
              block ->
                  placement.sourceOf(block) == null && hidden.gapFor(block, placement).isEmpty())
          .forEach(block -> copies.keep(block.code().text));
    }
    boolean hasResults = !report.file.isEmpty();
    boolean withScript =
        hasResults
            && placements.stream().anyMatch(one -> one.page.isRedrawn() && !one.sources.isEmpty());
    writeOurs(Additions.STYLE, hasResults, VerifiedBlocks::styleForAnyTheme);
    writeOurs(
        Additions.SCRIPT, withScript, () -> BundledText.of(SiteAnnotator.class, "redrawn.js"));
    changeOtherFiles(files, new PageScripts(placements, hidden, keys));
    List<Map<BlockId, String>> anchors = Parallel.map(placements, one -> change(one, withScript));
    Whereabouts found = new Whereabouts(placements, anchors);
    found.warnOfMissing(sources, diagnostics);
    return report.write(found.rowsOf(results), sources, found.plainestPage(), diagnostics);
  }

  private List<Placement> place(List<String> files) {
    List<BuiltPage> pages = new ArrayList<>();
    List<Optional<BuiltPage>> read = Parallel.map(files, this::read);
    for (int i = 0; i < files.size(); i++) {
      if (read.get(i).isEmpty()) {
        diagnostics.warning(
            site.where(files.get(i)),
            "this page was built with its badges, and is left as it is",
            BuiltSite.CODE);
      }
      read.get(i).ifPresent(pages::add);
    }
    PageMatcher matcher = new PageMatcher(sources, pages, keys);
    return Parallel.map(pages, page -> new Placement(page, matcher.shownIn(page), keys));
  }

  /** Empty for a page of our own builder or of the Sphinx extension. */
  private Optional<BuiltPage> read(String file) {
    String html = site.read(file).text();
    return html.contains("<div class=\"wordish-bar") && !html.contains("<wordish-docs")
        ? Optional.empty()
        : Optional.of(PageReader.read(file, Additions.undo(html)));
  }

  private void writeOurs(String file, boolean needed, Supplier<String> text) {
    if (needed) {
      site.write(file, text.get().getBytes(UTF_8));
    } else if (site.isFreeOrOurs(file, "wordish-docs")) {
      site.remove(file);
    }
  }

  private Map<BlockId, String> change(Placement placement, boolean withScript) {
    BuiltPage page = placement.page;
    SiteText read = site.read(page.file());
    String html = Additions.undo(read.text());
    if (html.hashCode() != page.hash()) {
      throw new InputException(
          site.where(page.file()), "it has changed meanwhile; let its generator finish first");
    }
    Splice splice = new Splice();
    page.comments().forEach(comment -> splice.replace(comment.start(), comment.end(), ""));
    for (BuiltBlock block : page.blocks()) {
      String gap = hidden.gapFor(block, placement);
      if (!gap.isEmpty()) {
        Frame frame = block.frame();
        splice.replace(frame.start(), frame.end(), frame.assetsIn(html) + Additions.gap(gap));
      }
    }
    copies.cutFromPage(html, splice);
    PageEditor editor = new PageEditor(placement, html, nodes, splice);
    editor.edit(report.file);
    if (withScript && page.isRedrawn()) {
      int end = html.lastIndexOf("</body>");
      splice.insert(end < 0 ? html.length() : end, Additions.script(page.file()));
    }
    read.replaceBy(splice.applyTo(html), page.file(), site);
    return editor.anchors;
  }

  private void changeOtherFiles(List<String> files, PageScripts scripts) {
    for (String file : files) {
      boolean drawsPages = scripts.hasWork() && file.endsWith(".js");
      if ((drawsPages || copies.mayBeIn(file)) && !file.equals(Additions.SCRIPT)) {
        SiteText read = site.read(file);
        String text = drawsPages ? scripts.withGaps(read.text()) : read.text();
        read.replaceBy(copies.cutFrom(file, text), file, site);
      }
    }
    for (String page : scripts.unchangedPages()) {
      diagnostics.warning(
          site.where(page),
          "a hidden block stays in the scripts that draw this page; a wordish-setup comment would not",
          BuiltSite.CODE);
    }
  }
}
