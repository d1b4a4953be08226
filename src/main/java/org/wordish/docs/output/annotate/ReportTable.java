package org.wordish.docs.output.annotate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Text;
import org.wordish.docs.document.markup.Tables;
import org.wordish.docs.output.report.Badge;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.output.report.Failure;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.results.Tally;

/** Makes the table of a report, with a row for each block. */
record ReportTable(ReportNodes report, Position position, Set<String> systems) {
  private static final int MOST_SYSTEM_COLUMNS = 3;

  private record Column(String head, Function<ReportRow, List<Node>> cell) {}

  Element of(List<ReportRow> rows) {
    Map<String, Function<ReportRow, String>> facts = new LinkedHashMap<>();
    facts.put("Commands", ReportTable::commands);
    if (rows.stream().anyMatch(report::isElsewhere)) {
      facts.put("Page", report::titleOf);
    }
    if (rows.stream().anyMatch(row -> !row.articleName().isEmpty())) {
      facts.put("Article", ReportRow::articleName);
    }
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Status", row -> lines(report.anchor(status(row), row))));
    if (systems.size() > 1) {
      // The systems need the room, so the other facts stand below the command.
      columns.add(new Column("Block", row -> lines(link(row), inOneLine(facts.values(), row))));
      columns.addAll(systemColumns());
    } else {
      columns.add(new Column("Block", row -> lines(link(row))));
      facts.forEach(
          (head, fact) -> columns.add(new Column(head, row -> lines(text(fact.apply(row))))));
    }
    List<List<Element>> cells = new ArrayList<>();
    cells.add(columns.stream().map(column -> entry(lines(text(column.head)))).toList());
    for (ReportRow row : rows) {
      cells.add(columns.stream().map(column -> entry(column.cell.apply(row))).toList());
    }
    return Tables.table(Tables.evenWidths(columns.size()), cells, 1, position)
        .addClass("test-report");
  }

  /** One for each system or, if those would not fit a page, one for all. */
  private List<Column> systemColumns() {
    if (systems.size() <= MOST_SYSTEM_COLUMNS) {
      return systems.stream()
          .map(label -> new Column(BlockView.nameOf(label), row -> lines(onSystem(row, label))))
          .toList();
    }
    return List.of(
        new Column(
            "Systems",
            row -> {
              Element all = new Element(Tag.INLINE, position).addClass("wordish-systems");
              systems.forEach(label -> all.add(onSystem(row, label)).addText(" "));
              return lines(all);
            }));
  }

  private Element status(ReportRow row) {
    return row.place() == null && !row.block().status().isFailure()
        ? pill(BlockCounts.NOT_FOUND, Status.IGNORED.word())
        : pill(row.block());
  }

  /** The system's name is shown where the head of a column does not say it. */
  private Element onSystem(ReportRow row, String label) {
    return pill(row.block().on(label))
        .add(
            new Element(Tag.INLINE, position, " on " + BlockView.nameOf(label))
                .addClass("wordish-system"));
  }

  private Element pill(BlockView block) {
    String kind = Badge.kindOf(block);
    return pill(Badge.wordFor(kind), kind);
  }

  private Element pill(String word, String kind) {
    return new Element(Tag.INLINE, position, word)
        .addClass("wordish-status")
        .addClass("wordish-" + kind);
  }

  private Node link(ReportRow row) {
    return row.link(row.telling(), position);
  }

  private static String commands(ReportRow row) {
    List<Result> results = row.block().results();
    String why =
        results.stream()
            .filter(result -> result.status() != Status.UNTESTED)
            .map(Result::reason)
            .filter(reason -> reason != null && !reason.equals(Failure.OUTPUT_DIFFERS))
            .findFirst()
            .map(reason -> " (" + Printable.text(reason) + ")")
            .orElse("");
    return Tally.ofCommands(results)
        + why
        + (row.block().article().reused() ? " (reused from an earlier run)" : "");
  }

  private Node inOneLine(Collection<Function<ReportRow, String>> facts, ReportRow row) {
    return text(
        facts.stream()
            .map(fact -> fact.apply(row))
            .filter(fact -> !fact.isEmpty())
            .collect(Collectors.joining(" · ")));
  }

  private Node text(String text) {
    return new Text(text, position);
  }

  private List<Node> lines(Node... lines) {
    return Stream.of(lines)
        .<Node>map(line -> new Element(Tag.PARAGRAPH, position).add(line))
        .toList();
  }

  private Element entry(List<Node> content) {
    return new Element(Tag.ENTRY, position).addAll(content);
  }
}
