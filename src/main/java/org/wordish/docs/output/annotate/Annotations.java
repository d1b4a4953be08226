package org.wordish.docs.output.annotate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.text.Spelling;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.output.report.ShownRow;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.sphinx.project.Links;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.PageLayout;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.Results;

/**
 * Puts results into the trees: a status on each block, and a table for each {@code test_report}.
 */
public final class Annotations {
  public static final String REPORT_PAGE = "test-report";
  private static final List<String> SCOPES = List.of("article", "page", "site");

  /**
   * A {@code test_report}, with the rows from the article directive before it to the one after it.
   */
  private record Wanted(Element directive, String page, List<ReportRow> near) {}

  private final Results results;
  private final List<String> mistakes;
  private final Diagnostics diagnostics;
  private final Map<BlockId, BlockView> blocks = new HashMap<>();
  private final Set<String> pagesWithBlocks = new HashSet<>();
  private final Map<String, String> titles = new HashMap<>();
  private final List<ReportRow> rows = new ArrayList<>();
  private final List<Wanted> reports = new ArrayList<>();

  private final Map<String, NotRunCount> notRun;
  private final BlockNodes blockNodes;

  /** The label of each block that is typed into an editor. */
  private final Map<BlockId, String> editorTexts = new HashMap<>();

  private boolean anchored;

  private Annotations(
      Path folder, Results results, List<Diagnostic> mistakes, Diagnostics diagnostics) {
    SourceNames names = new SourceNames(folder);
    this.results = results;
    this.mistakes = names.of(mistakes);
    this.diagnostics = diagnostics;
    blockNodes = new BlockNodes(results, names);
    notRun = NotRunCount.byPage(results);
    for (BlockView block : BlockView.allOf(results)) {
      blocks.put(block.block().id(), block);
      pagesWithBlocks.add(block.block().document());
    }
    for (Examples.WithRole block : results.blocks()) {
      if (block.role() instanceof BlockRole.EditorText text) {
        editorTexts.put(block.code().id(), BlockNodes.labelOf(text));
      }
    }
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
    new Annotations(Path.of(""), results, mistakes, diagnostics).annotate(documents);
    documents.forEach(document -> Links.address(document, PageLayout.FILES));
  }

  /** Changes the manual's trees, and returns it with its report page. */
  public static Manual apply(
      Manual manual, Results results, List<Diagnostic> mistakes, Diagnostics diagnostics) {
    List<Document> generated = new ArrayList<>(manual.generated());
    generated.addAll(
        applyToSite(manual.root(), manual.documents(), results, mistakes, diagnostics));
    return manual.withGenerated(generated);
  }

  /** Changes the trees of a source folder, and returns the report page if it had to make one. */
  public static List<Document> applyToSite(
      Path folder,
      List<Document> pages,
      Results results,
      List<Diagnostic> mistakes,
      Diagnostics diagnostics) {
    List<Document> documents = new ArrayList<>(pages);
    Optional<Document> own =
        documents.stream().filter(one -> one.name().equals(REPORT_PAGE)).findFirst();
    boolean needed = !results.articles().isEmpty() || !mistakes.isEmpty();
    if (needed && own.isEmpty()) {
      documents.add(reportPage());
    } else if (needed
        && own.get().tree().findAll(Tag.TEST_REPORT).stream().noneMatch(Annotations::isOfTheSite)) {
      own.get().tree().add(siteReport(own.get().tree().position()));
    }
    new Annotations(folder, results, mistakes, diagnostics).annotate(documents);
    return documents.subList(pages.size(), documents.size());
  }

  /** The page that reports on a whole site, before it has its table. */
  public static Document reportPage() {
    Position position = SourceFile.of(REPORT_PAGE, "").at(1);
    Element section = new Element(Tag.SECTION, position).append(Attr.IDS, REPORT_PAGE);
    section.add(new Element(Tag.TITLE, position, "Test report")).add(siteReport(position));
    return new Document(REPORT_PAGE, new Element(Tag.DOCUMENT, position).add(section));
  }

  private static Element siteReport(Position position) {
    return new Element(Tag.TEST_REPORT, position).set(Attr.OPTIONS, Map.of("scope", "site"));
  }

  private static boolean isOfTheSite(Element report) {
    return report.get(Attr.OPTIONS, Map.of()).getOrDefault("scope", "site").strip().equals("site");
  }

  private void annotate(List<Document> documents) {
    List<Boolean> changing =
        Parallel.map(
            documents,
            document -> {
              CommentRemoval.apply(document.tree());
              return willChange(document);
            });
    for (int i = 0; i < documents.size(); i++) {
      titles.put(documents.get(i).name(), titleOf(documents.get(i)));
      if (changing.get(i)) {
        markBlocks(documents.get(i));
      }
    }
    reports.forEach(this::fill);
    // The blocks of a page that the site lacks are counted on its report.
    int elsewhere =
        notRun.entrySet().stream()
            .filter(entry -> !titles.containsKey(entry.getKey()))
            .mapToInt(entry -> entry.getValue().blocks())
            .sum();
    for (Document document : documents) {
      int count =
          notRun.getOrDefault(document.name(), NotRunCount.NONE).blocks()
              + (document.name().equals(REPORT_PAGE) ? elsewhere : 0);
      if (count > 0) {
        document.tree().set(BlockCounts.NOT_RUN, count);
      }
    }
  }

  private boolean willChange(Document document) {
    return pagesWithBlocks.contains(document.name())
        || !document
            .tree()
            .findAll(element -> element.tag() == Tag.TEST_REPORT || element.has(Attr.SESSION))
            .isEmpty();
  }

  public static String titleOf(Document document) {
    Element section = document.tree().child(Tag.SECTION);
    Element title = (section == null ? document.tree() : section).child(Tag.TITLE);
    return title == null ? document.name() : title.text();
  }

  private void markBlocks(Document document) {
    Element tree = document.tree();
    Map<BlockId, Element> nodes =
        pagesWithBlocks.contains(document.name()) ? BlockId.allIn(document.name(), tree) : Map.of();
    Map<Element, BlockView> own = new HashMap<>();
    nodes.forEach(
        (id, node) -> Optional.ofNullable(blocks.get(id)).ifPresent(block -> own.put(node, block)));
    Set<String> ids = new HashSet<>();
    Map<Element, List<Node>> replacements = new HashMap<>();
    nodes.forEach(
        (id, node) -> {
          String label = editorTexts.get(id);
          if (label != null) {
            replacements.put(
                node, List.of(BlockNodes.ofFile(label, node.position(), List.of(node.copy()))));
          }
        });
    List<Element> marks = new ArrayList<>();
    tree.walk(
        element -> {
          if (element.has(Attr.SESSION) && !own.containsKey(element)) {
            replacements.put(element, List.of(SessionNodes.ofDirective(element)));
          }
          if (!own.isEmpty()) {
            ids.addAll(element.list(Attr.IDS));
          }
          if (element.tag() == Tag.ARTICLE
              || element.tag() == Tag.TEST_REPORT
              || own.containsKey(element)) {
            marks.add(element);
          }
        });

    List<ReportRow> near = new ArrayList<>();
    int number = 0;
    for (Element mark : marks) {
      BlockView block = own.get(mark);
      if (mark.tag() == Tag.ARTICLE) {
        near = new ArrayList<>();
      } else if (block == null) {
        reports.add(new Wanted(mark, document.name(), near));
      } else {
        String anchor = "block-" + ++number;
        while (ids.contains(anchor)) {
          anchor += "-sh";
        }
        CodeBlock output = block.block().outputBlock();
        near.add(
            show(
                block, mark, output == null ? null : nodes.get(output.id()), anchor, replacements));
        rows.add(near.get(near.size() - 1));
      }
    }
    if (!replacements.isEmpty()) {
      tree.rewrite(replacements::get);
    }
  }

  private ReportRow show(
      BlockView block,
      Element node,
      @Nullable Element output,
      String anchor,
      Map<Element, List<Node>> replacements) {
    if (!block.isShown()) {
      for (Element hidden : output == null ? List.of(node) : List.of(node, output)) {
        Element parent = hidden.parent();
        Element gone = parent != null && parent.hasClass("literal-block-wrapper") ? parent : hidden;
        replacements.put(gone, targetsIn(gone));
      }
      return new ReportRow(block, null);
    }
    if (output != null) {
      output.addClass("wordish-output");
      List<ShownRow> outputRows = block.outputRows();
      if (outputRows.stream().anyMatch(ShownRow::isMarked)) {
        replacements.put(output, List.of(SessionNodes.ofText(outputRows, output)));
      }
    }
    replacements.put(
        node, List.of(blockNodes.of(block, List.of(SessionNodes.of(block, node)), anchor)));
    return new ReportRow(block, new DocumentAnchor(block.block().document(), anchor));
  }

  /** What keeps the links to an element working once it is gone. */
  private static List<Node> targetsIn(Element element) {
    List<String> ids = element.list(Attr.IDS);
    return ids.isEmpty()
        ? List.of()
        : List.of(new Element(Tag.TARGET, element.position()).set(Attr.IDS, ids));
  }

  private void fill(Wanted report) {
    List<ReportRow> onPage =
        rows.stream().filter(row -> row.document().equals(report.page)).toList();
    String scope = scope(report.directive);
    boolean ofSite =
        scope.equals("site")
            || (!SCOPES.contains(scope) && (onPage.isEmpty() || report.page.equals(REPORT_PAGE)));
    List<ReportRow> chosen =
        ofSite
            ? rows
            : !scope.equals("article")
                ? onPage
                : report.near.isEmpty() ? report.near : rowsOf(report.near.get(0));
    boolean withAnchors = ofSite && report.page.equals(REPORT_PAGE) && !anchored;
    anchored |= withAnchors;
    List<Node> nodes = new ArrayList<>(targetsIn(report.directive));
    NotRunCount unrun = NotRunCount.NONE;
    if (ofSite) {
      unrun = NotRunCount.of(results);
    } else if (!scope.equals("article")) {
      unrun = notRun.getOrDefault(report.page, NotRunCount.NONE);
    }
    nodes.addAll(
        new ReportNodes(report.page, report.directive.position(), titles, results.systems())
            .withAnchors(withAnchors)
            .of(chosen, ofSite ? mistakes : List.of(), unrun));
    Objects.requireNonNull(report.directive.parent()).replace(report.directive, nodes);
  }

  private List<ReportRow> rowsOf(ReportRow one) {
    Set<BlockId> ofArticle =
        one.block().article().article().blocks().stream()
            .map(Block::id)
            .collect(Collectors.toSet());
    return rows.stream().filter(row -> ofArticle.contains(row.block().block().id())).toList();
  }

  private String scope(Element report) {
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
