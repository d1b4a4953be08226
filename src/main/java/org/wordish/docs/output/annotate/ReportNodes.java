package org.wordish.docs.output.annotate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.report.Badge;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.output.report.Failure;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Result;

/** Makes the nodes that take the place of a {@code test_report}. */
public final class ReportNodes {
  private final String page;
  private final Position position;
  private final Map<String, String> titles;
  private final Map<String, List<String>> systems;
  private final Set<String> anchored = new HashSet<>();
  private boolean withAnchors;

  /**
   * Prepares a report.
   *
   * @param page the document that it stands in
   * @param titles of all documents, by name
   * @param systems what each system's run was verified with
   */
  public ReportNodes(
      String page,
      Position position,
      Map<String, String> titles,
      Map<String, List<String>> systems) {
    this.page = page;
    this.position = position;
    this.titles = titles;
    this.systems = systems;
  }

  /** In the site's own report, the first row of each kind has the id that its count links to. */
  public ReportNodes withAnchors(boolean wanted) {
    withAnchors = wanted;
    return this;
  }

  public List<Node> of(List<ReportRow> all, List<String> mistakes, NotRunCount notRun) {
    List<ReportRow> rows = all.stream().filter(row -> row.block().hasBadge()).toList();
    List<Node> nodes = new ArrayList<>(List.of(summary(all, rows, notRun)));
    if (!mistakes.isEmpty()) {
      Element box =
          box(
              "wordish-mistakes",
              Words.counted(mistakes.size(), "mistake")
                  + " in the sources may have kept blocks from being run:",
              mistakes.stream().map(text -> paragraph().addText(text)).toList());
      if (withAnchors) {
        box.set(BlockCounts.MISTAKES, mistakes.size()).append(Attr.IDS, "report-mistakes");
      }
      nodes.add(box);
    }
    List<Element> failing =
        rows.stream().filter(row -> row.block().status().isFailure()).map(this::failure).toList();
    if (!failing.isEmpty()) {
      String verb = failing.size() == 1 ? " is" : " are";
      nodes.add(
          box(
              "wordish-failing",
              Words.counted(failing.size(), "block") + verb + " failing:",
              failing));
    }
    nodes.add(new ReportTable(this, position, systems.keySet()).of(rows));
    addVersions(all, nodes);
    return nodes;
  }

  private void addVersions(List<ReportRow> all, List<Node> nodes) {
    Set<String> ran = new HashSet<>();
    all.forEach(row -> ran.addAll(row.block().ranOn(systems.keySet())));
    systems.forEach(
        (label, versions) -> {
          if (ran.contains(label) && !(versions.isEmpty() && label.isEmpty())) {
            String text =
                "Verified"
                    + (label.isEmpty() ? "" : " on " + label)
                    + (versions.isEmpty() ? "" : " with " + String.join("; ", versions))
                    + ".";
            nodes.add(paragraph().addText(Printable.text(text)).addClass("wordish-versions"));
          }
        });
  }

  private Element summary(List<ReportRow> all, List<ReportRow> rows, NotRunCount notRun) {
    List<Result> commands = rows.stream().flatMap(row -> row.block().results().stream()).toList();
    long shown = commands.stream().filter(Result::hasShownOutput).count();
    long matched = commands.stream().filter(Result::matchedShownOutput).count();
    long hidden =
        all.stream().filter(row -> !row.block().isShown() && !row.block().block().isFile()).count();
    StringJoiner text = new StringJoiner(". ", "", ".");
    text.add(
        rows.isEmpty()
            ? "There is no shell block to report on"
            : ReportRow.countsOf(rows, notRun.blocks(), 0).sentence());
    if (shown > 0) {
      text.add(Coverage.outputsInWords(matched, shown + notRun.outputs()));
    }
    if (hidden > 0) {
      text.add(
          Words.counted(hidden, "hidden block") + (hidden == 1 ? " is" : " are") + " not counted");
    }
    return paragraph().addText(text.toString()).addClass("wordish-summary");
  }

  private Element box(String className, String lead, List<Element> items) {
    Element list = new Element(Tag.BULLET_LIST, position).set(Attr.BULLET, "*");
    items.forEach(item -> list.add(new Element(Tag.LIST_ITEM, position).add(item)));
    return new Element(Tag.CONTAINER, position)
        .addClass(className)
        .add(paragraph().addText(lead))
        .add(list);
  }

  /** Says what first went wrong on each system, and names those together that failed alike. */
  private Element failure(ReportRow row) {
    List<Result> failures = row.block().failures();
    Result first = failures.get(0);
    Map<List<String>, String> systemsByFault = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Result result : failures) {
      if (seen.add(result.system())) {
        boolean same = result.command().position().equals(first.command().position());
        String command = same ? "" : Words.quote(result.command().headline()) + " ";
        systemsByFault.merge(
            List.of(command + result.status().word(), Failure.reasonOf(result)),
            BlockView.nameOf(result.system()),
            (old, one) -> old + ", " + one);
      }
    }
    StringJoiner text =
        new StringJoiner("; ", isElsewhere(row) ? " in “" + titleOf(row) + "” " : " ", "");
    systemsByFault.forEach(
        (fault, names) ->
            text.add(
                fault.get(0)
                    + (row.block().bySystem().isEmpty() ? "" : " on " + names)
                    + ": "
                    + fault.get(1)));
    return anchor(paragraph(), row)
        .add(row.link(first, position))
        .addText(Printable.text(text.toString()));
  }

  /** Gives an element the id that a count links to, if it is the first for a row of its kind. */
  Element anchor(Element element, ReportRow row) {
    String kind = Badge.kindOf(row.block());
    return withAnchors && anchored.add(kind) ? element.append(Attr.IDS, "report-" + kind) : element;
  }

  boolean isElsewhere(ReportRow row) {
    return !row.document().equals(page);
  }

  String titleOf(ReportRow row) {
    return titles.getOrDefault(row.document(), row.document());
  }

  private Element paragraph() {
    return new Element(Tag.PARAGRAPH, position);
  }
}
