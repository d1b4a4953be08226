package org.wordish.docs.output.annotate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.text.Spelling;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.sphinx.project.Links;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;
import org.wordish.docs.sphinx.project.PageLayout;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.results.Results;

/**
 * Puts results into trees: a status on each block, and a table for each {@code test_report}. Once
 * made, it serves any page alone, on any thread.
 */
public final class Annotations {
  public static final String REPORT_PAGE = "test-report";
  private static final String REPORT_TITLE = "Test report";
  private static final List<String> SCOPES = List.of("article", "page", "site");

  private final Results results;
  private final List<String> mistakes;

  private final Map<BlockId, ReportRow> rowsById = new HashMap<>();
  private final Map<String, List<ReportRow>> rowsByPage = new HashMap<>();
  private final Map<String, String> titles = new HashMap<>();
  private final List<ReportRow> rows = new ArrayList<>();

  private final Map<String, NotRunCount> notRun;
  private final BlockNodes blockNodes;
  private final BlockMarks marks;

  /**
   * Prepares for the pages of a site, in their order.
   *
   * @param mistakes the messages that say that a block may have been lost
   */
  public Annotations(
      Path folder, List<ManualPage> pages, Results results, List<Diagnostic> mistakes) {
    SourceNames names = new SourceNames(folder);
    this.results = results;
    this.mistakes = names.of(mistakes);
    blockNodes = new BlockNodes(results, names);
    notRun = NotRunCount.byPage(results);
    Map<String, List<BlockView>> blocks =
        BlockView.allOf(results).stream()
            .sorted(Comparator.comparingInt(block -> block.block().id().number()))
            .collect(Collectors.groupingBy(block -> block.block().document()));
    for (ManualPage page : pages) {
      titles.put(page.name(), page.titleOrName());
      if (blocks.containsKey(page.name())) {
        addRows(page, blocks.get(page.name()));
      }
    }
    marks = new BlockMarks(results, rowsById, blockNodes);
  }

  private void addRows(ManualPage page, List<BlockView> blocks) {
    Set<String> taken = new HashSet<>(page.anchors());
    List<ReportRow> own = new ArrayList<>();
    for (BlockView block : blocks) {
      String anchor = "block-" + (own.size() + 1);
      while (taken.contains(anchor)) {
        anchor += "-sh";
      }
      ReportRow row =
          new ReportRow(block, block.isShown() ? new DocumentAnchor(page.name(), anchor) : null);
      own.add(row);
      rowsById.put(block.block().id(), row);
    }
    rowsByPage.put(page.name(), own);
    rows.addAll(own);
  }

  /**
   * Changes trees that no builder will write. Their links get the addresses of HTML files.
   *
   * @param mistakes the messages that say that a block may have been lost
   */
  public static void apply(
      List<Document> documents,
      Results results,
      List<Diagnostic> mistakes,
      Diagnostics diagnostics) {
    Annotations annotations = new Annotations(Path.of(""), asPages(documents), results, mistakes);
    for (Document document : documents) {
      annotations.annotate(document, diagnostics);
      Links.address(document, PageLayout.FILES);
    }
  }

  /**
   * The manual with its report page, and with pages that get their results when they are finished.
   */
  public Manual applyTo(Manual manual) {
    List<ManualPage> generated = new ArrayList<>(manual.generated());
    if (lacksReportPage()) {
      generated.add(
          ManualPage.generated(REPORT_PAGE, REPORT_TITLE, Annotations::reportPage)
              .then(this::annotateInSite));
    }
    return manual.withPages(
        manual.documents().stream().map(page -> page.then(this::annotateInSite)).toList(),
        generated);
  }

  /** Those of the whole site. */
  public BlockCounts counts() {
    BlockCounts counts =
        ReportRow.countsOf(rows, NotRunCount.of(results).blocks(), mistakes.size());
    rows.stream()
        .map(ReportRow::block)
        .filter(block -> block.isShown() && block.hasBadge())
        .forEach(block -> counts.addRanOn(blockNodes.systemsOf(block)));
    return counts;
  }

  /** Changes the trees of a source folder, and returns the report page if it had to make one. */
  public static List<Document> applyToSite(
      Path folder,
      List<Document> pages,
      Results results,
      List<Diagnostic> mistakes,
      Diagnostics diagnostics) {
    Annotations annotations = new Annotations(folder, asPages(pages), results, mistakes);
    List<Document> generated = annotations.lacksReportPage() ? List.of(reportPage()) : List.of();
    Stream.concat(pages.stream(), generated.stream())
        .forEach(page -> annotations.annotateInSite(page, diagnostics));
    return generated;
  }

  private static List<ManualPage> asPages(List<Document> documents) {
    List<ManualPage> pages = new ArrayList<>();
    for (Document document : documents) {
      Element tree = document.tree();
      List<String> ids = new ArrayList<>();
      tree.walk(element -> ids.addAll(element.list(Attr.IDS)));
      pages.add(
          new ManualPage(document.name(), tree.position(), titleOf(document), ids, unused -> tree));
    }
    return pages;
  }

  private boolean needsReport() {
    return !results.articles().isEmpty() || !mistakes.isEmpty();
  }

  private boolean lacksReportPage() {
    return needsReport() && !titles.containsKey(REPORT_PAGE);
  }

  /** The page that reports on a whole site, before it has its table. */
  public static Document reportPage() {
    Position position = SourceFile.of(REPORT_PAGE, "").at(1);
    Element section = new Element(Tag.SECTION, position).append(Attr.IDS, REPORT_PAGE);
    section.add(new Element(Tag.TITLE, position, REPORT_TITLE)).add(siteReport(position));
    return new Document(REPORT_PAGE, new Element(Tag.DOCUMENT, position).add(section));
  }

  private static Element siteReport(Position position) {
    return new Element(Tag.TEST_REPORT, position).set(Attr.OPTIONS, Map.of("scope", "site"));
  }

  private static boolean isOfTheSite(Element report) {
    return report.get(Attr.OPTIONS, Map.of()).getOrDefault("scope", "site").strip().equals("site");
  }

  /** An author's own report page gets the site's table, if it has none. */
  private void annotateInSite(Document document, Diagnostics diagnostics) {
    Element tree = document.tree();
    if (document.name().equals(REPORT_PAGE)
        && needsReport()
        && tree.findAll(Tag.TEST_REPORT).stream().noneMatch(Annotations::isOfTheSite)) {
      tree.add(siteReport(tree.position()));
    }
    annotate(document, diagnostics);
  }

  private void annotate(Document document, Diagnostics diagnostics) {
    String page = document.name();
    CommentRemoval.apply(document.tree());
    boolean anchored = !page.equals(REPORT_PAGE);
    for (BlockMarks.Wanted report : marks.putInto(document)) {
      String scope = scope(report.directive(), diagnostics);
      boolean ofSite =
          scope.equals("site")
              || (!SCOPES.contains(scope)
                  && (rowsByPage.getOrDefault(page, List.of()).isEmpty()
                      || page.equals(REPORT_PAGE)));
      fill(report, page, ofSite ? "site" : scope, ofSite && !anchored);
      anchored |= ofSite;
    }
    int count = notRun.getOrDefault(page, NotRunCount.NONE).blocks();
    if (page.equals(REPORT_PAGE)) {
      // The blocks of a page that the site lacks are counted on its report.
      count +=
          notRun.entrySet().stream()
              .filter(entry -> !titles.containsKey(entry.getKey()) && !entry.getKey().equals(page))
              .mapToInt(entry -> entry.getValue().blocks())
              .sum();
    }
    if (count > 0) {
      document.tree().set(BlockCounts.NOT_RUN, count);
    }
  }

  public static String titleOf(Document document) {
    Element section = document.tree().child(Tag.SECTION);
    Element title = (section == null ? document.tree() : section).child(Tag.TITLE);
    return title == null ? document.name() : title.text();
  }

  private void fill(BlockMarks.Wanted report, String page, String scope, boolean withAnchors) {
    ReportNodes table =
        new ReportNodes(page, report.directive().position(), titles, results.systems())
            .withAnchors(withAnchors);
    List<Node> nodes = new ArrayList<>(BlockMarks.targetsIn(report.directive()));
    nodes.addAll(
        switch (scope) {
          case "site" -> table.of(rows, mistakes, NotRunCount.of(results));
          case "article" ->
              table.of(
                  report.near().isEmpty() ? report.near() : rowsOf(report.near().get(0)),
                  List.of(),
                  NotRunCount.NONE);
          default ->
              table.of(
                  rowsByPage.getOrDefault(page, List.of()),
                  List.of(),
                  notRun.getOrDefault(page, NotRunCount.NONE));
        });
    Objects.requireNonNull(report.directive().parent()).replace(report.directive(), nodes);
  }

  private List<ReportRow> rowsOf(ReportRow one) {
    return one.block().article().article().blocks().stream()
        .map(block -> rowsById.get(block.id()))
        .filter(Objects::nonNull)
        .toList();
  }

  private static String scope(Element report, Diagnostics diagnostics) {
    Map<String, String> options = report.get(Attr.OPTIONS, Map.of());
    options.forEach(
        (name, value) -> {
          if (!name.equals("scope")) {
            diagnostics.warning(
                report.position(),
                "unknown option :" + name + ":" + Spelling.suggestion(name, List.of("scope")));
          } else if (!SCOPES.contains(value.strip())) {
            diagnostics.warning(report.position(), ":scope: takes article, page or site");
          }
        });
    return options.getOrDefault("scope", "").strip();
  }
}
