package org.wordish.docs.output.annotate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Text;
import org.wordish.docs.document.markup.Tables;
import org.wordish.docs.output.report.Failure;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.results.Tally;

/** Makes the nodes that take the place of a {@code test_report}. */
final class ReportTable {
  /**
   * A block, as the table lists it.
   *
   * @param container null for a hidden block that is not shown
   */
  record Row(BlockResult block, @Nullable Element container) {
    String document() {
      return block.block().document();
    }

    /** Empty if its article is just its page. */
    String articleName() {
      Article article = block.article().article();
      return article.name().equals(article.document()) ? "" : article.name();
    }
  }

  /** The shell blocks that are in no article, and the outputs that they show. */
  record NotRun(int blocks, int outputs) {
    static final NotRun NONE = new NotRun(0, 0);

    NotRun plus(NotRun more) {
      return new NotRun(blocks + more.blocks, outputs + more.outputs);
    }
  }

  private static final int MAX_WIDTH = 70;

  private final String page;
  private final Position position;
  private final Map<String, String> titles;
  private final Map<String, List<String>> systems;
  private final Set<String> anchored = new HashSet<>();

  /**
   * Prepares a table.
   *
   * @param page the document that it stands in
   * @param titles of all documents, by name
   * @param systems what each system's run was verified with
   */
  ReportTable(
      String page,
      Position position,
      Map<String, String> titles,
      Map<String, List<String>> systems) {
    this.page = page;
    this.position = position;
    this.titles = titles;
    this.systems = systems;
  }

  /** In the site's own report, the first row of each status has the id that its count links to. */
  List<Node> of(List<Row> all, List<String> mistakes, boolean withAnchors, NotRun notRun) {
    List<Row> rows =
        all.stream()
            .filter(row -> row.container() != null && row.container().has(Attr.STATUS))
            .toList();
    List<Node> nodes =
        new ArrayList<>(
            List.of(
                summary(
                    rows,
                    all.stream()
                        .filter(row -> row.container() == null && !row.block().block().isFile())
                        .count(),
                    notRun)));
    if (!mistakes.isEmpty()) {
      Element box =
          box(
              "wordish-mistakes",
              Words.counted(mistakes.size(), "mistake")
                  + " in the sources may have kept blocks from being run:",
              mistakes.stream().map(text -> paragraph().addText(text)).toList());
      nodes.add(
          withAnchors
              ? box.set(BlockCounts.MISTAKES, mistakes.size()).append(Attr.IDS, "report-mistakes")
              : box);
    }
    List<Element> failing =
        rows.stream()
            .filter(row -> row.block().status().isFailure())
            .map(row -> failure(row, withAnchors))
            .toList();
    if (!failing.isEmpty()) {
      nodes.add(
          box(
              "wordish-failing",
              Words.counted(failing.size(), "block")
                  + (failing.size() == 1 ? " is" : " are")
                  + " failing:",
              failing));
    }
    nodes.add(table(rows, withAnchors));
    boolean ran =
        all.stream()
            .flatMap(row -> row.block().everyResult().stream())
            .anyMatch(result -> result.status().hasRun());
    systems.forEach(
        (label, versions) -> {
          if (ran && !(versions.isEmpty() && label.isEmpty())) {
            String text =
                "Verified"
                    + (label.isEmpty() ? "" : " on " + label)
                    + (versions.isEmpty() ? "" : " with " + String.join("; ", versions))
                    + ".";
            nodes.add(paragraph().addText(Printable.text(text)).addClass("wordish-versions"));
          }
        });
    return nodes;
  }

  private Element summary(List<Row> rows, long hidden, NotRun notRun) {
    BlockCounts counts = new BlockCounts();
    counts.addOnlyShown(notRun.blocks);
    List<Result> commands = rows.stream().flatMap(row -> row.block().results().stream()).toList();
    long shown = commands.stream().filter(Result::hasShownOutput).count();
    long matched = commands.stream().filter(Result::matchedShownOutput).count();
    String outputs =
        shown == 0 ? "" : " " + Coverage.outputsInWords(matched, shown + notRun.outputs) + ".";
    rows.forEach(row -> counts.count(Objects.requireNonNull(row.container())));
    String text =
        rows.isEmpty()
            ? "There is no shell block to report on."
            : counts.sentence() + "." + outputs;
    String more =
        hidden == 0
            ? ""
            : " "
                + Words.counted(hidden, "hidden block")
                + (hidden == 1 ? " is" : " are")
                + " not counted.";
    return paragraph().addText(text + more).addClass("wordish-summary");
  }

  private Element box(String className, String lead, List<Element> items) {
    Element list = new Element(Tag.BULLET_LIST, position).set(Attr.BULLET, "*");
    items.forEach(item -> list.add(new Element(Tag.LIST_ITEM, position).add(item)));
    return new Element(Tag.CONTAINER, position)
        .addClass(className)
        .add(paragraph().addText(lead))
        .add(list);
  }

  private Element failure(Row row, boolean withAnchor) {
    Result result = telling(row);
    String where = row.document().equals(page) ? "" : " in “" + titleOf(row) + "”";
    return anchor(paragraph(), row, withAnchor)
        .add(link(row))
        .addText(
            where
                + " "
                + result.status().word()
                + ": "
                + Printable.text(Failure.summaryOf(result)));
  }

  private Element table(List<Row> rows, boolean withAnchors) {
    Map<String, Function<Row, Node>> columns = new LinkedHashMap<>();
    columns.put(
        "Status",
        row -> anchor(status(row.block().results(), row.block().isPartial()), row, withAnchors));
    columns.put("Block", this::link);
    columns.put("Commands", this::counts);
    if (rows.stream().anyMatch(row -> !row.document().equals(page))) {
      columns.put("Page", row -> new Text(titleOf(row), position));
    }
    if (rows.stream().anyMatch(row -> !row.articleName().isEmpty())) {
      columns.put("Article", row -> new Text(row.articleName(), position));
    }
    List<String> heads = new ArrayList<>(columns.keySet());
    List<Function<Row, Node>> makers = new ArrayList<>(columns.values());
    for (String label : systems.size() > 1 ? systems.keySet() : Set.<String>of()) {
      heads.add(BlockResult.nameOf(label));
      makers.add(row -> onSystem(row, BlockResult.nameOf(label)));
    }
    List<List<Element>> cells = new ArrayList<>();
    cells.add(heads.stream().map(head -> cell(new Text(head, position))).toList());
    rows.forEach(row -> cells.add(makers.stream().map(maker -> cell(maker.apply(row))).toList()));
    return Tables.table(Tables.evenWidths(heads.size()), cells, 1, position)
        .addClass("test-report");
  }

  /** The system's name is for a narrow screen, which shows no heads of columns. */
  private Node onSystem(Row row, String name) {
    List<Result> there = row.block().bySystem().getOrDefault(name, row.block().results());
    return status(there, BlockResult.isPartial(there))
        .add(new Element(Tag.INLINE, position, " on " + name).addClass("wordish-system"));
  }

  private Element anchor(Element element, Row row, boolean wanted) {
    String word = BlockCounts.wordOf(Objects.requireNonNull(row.container()));
    return wanted && anchored.add(word) ? element.append(Attr.IDS, "report-" + word) : element;
  }

  private Element status(List<Result> results, boolean partial) {
    Status status = Status.of(results);
    return new Element(Tag.INLINE, position, BlockResult.wordFor(results, partial))
        .addClass("wordish-status")
        .addClass(
            "wordish-"
                + (partial && status == Status.PASSED ? BlockCounts.PARTIAL : status.word()));
  }

  /** The command that gave a block its status. */
  private static Result telling(Row row) {
    return row.block().results().stream()
        .filter(result -> result.status() == row.block().status())
        .findFirst()
        .orElseThrow();
  }

  private Node link(Row row) {
    String text = telling(row).command().headline();
    String anchor = Objects.requireNonNull(row.container()).list(Attr.IDS).get(0);
    return new Element(Tag.REFERENCE, position)
        .set(DocumentAnchor.KEY, new DocumentAnchor(row.document(), anchor))
        .add(
            new Element(
                Tag.LITERAL,
                position,
                Printable.text(
                    text.length() > MAX_WIDTH ? text.substring(0, MAX_WIDTH) + "…" : text)));
  }

  private Node counts(Row row) {
    List<Result> results = row.block().results();
    String why =
        results.stream()
            .filter(result -> result.status() != Status.UNTESTED)
            .map(Result::reason)
            .filter(Objects::nonNull)
            .findFirst()
            .map(reason -> " (" + Printable.text(reason) + ")")
            .orElse("");
    return new Text(
        Tally.ofCommands(results)
            + why
            + (row.block().article().reused() ? " (reused from an earlier run)" : ""),
        position);
  }

  private String titleOf(Row row) {
    return titles.getOrDefault(row.document(), row.document());
  }

  private Element paragraph() {
    return new Element(Tag.PARAGRAPH, position);
  }

  private Element cell(Node content) {
    return new Element(Tag.ENTRY, position).add(paragraph().add(content));
  }
}
