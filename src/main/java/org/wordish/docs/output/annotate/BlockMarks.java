package org.wordish.docs.output.annotate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.output.report.ShownRow;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.Results;

/** Puts each block's result into its page's tree, and takes the hidden blocks out. */
final class BlockMarks {
  /**
   * A {@code test_report}, with the rows from the article directive before it to the one after it.
   */
  record Wanted(Element directive, List<ReportRow> near) {}

  private final Map<BlockId, ReportRow> rowsById;
  private final BlockNodes blockNodes;
  private final Set<String> pagesWithBlocks = new HashSet<>();

  /**
   * The blocks that run in a page which includes theirs. They are shown as there, but with no
   * badge.
   */
  private final Map<BlockId, BlockView> twins = new HashMap<>();

  /** The label of each block that is typed into an editor. */
  private final Map<BlockId, String> editorTexts = new HashMap<>();

  BlockMarks(Results results, Map<BlockId, ReportRow> rowsById, BlockNodes blockNodes) {
    this.rowsById = rowsById;
    this.blockNodes = blockNodes;
    rowsById.values().forEach(row -> pagesWithBlocks.add(row.block().block().document()));
    for (Examples.WithRole block : results.blocks()) {
      if (block.role() instanceof BlockRole.EditorText text) {
        editorTexts.put(block.code().id(), BlockNodes.labelOf(text));
      } else if (block.role() instanceof BlockRole.RunElsewhere included
          && rowsById.containsKey(included.twin())) {
        twins.put(block.code().id(), rowsById.get(included.twin()).block());
        pagesWithBlocks.add(block.code().id().document());
      }
    }
  }

  /** Returns the reports that the page asks for. */
  List<Wanted> putInto(Document document) {
    Element tree = document.tree();
    Map<BlockId, Element> nodes =
        pagesWithBlocks.contains(document.name()) ? BlockId.allIn(document.name(), tree) : Map.of();
    Map<Element, ReportRow> own = new HashMap<>();
    Map<Element, List<Node>> replacements = new HashMap<>();
    nodes.forEach(
        (id, node) -> {
          Optional.ofNullable(rowsById.get(id)).ifPresent(row -> own.put(node, row));
          Optional.ofNullable(twins.get(id))
              .ifPresent(twin -> showTwin(twin, node, nodes.values(), replacements));
          String label = editorTexts.get(id);
          if (label != null) {
            replacements.put(
                node, List.of(BlockNodes.ofFile(label, node.position(), List.of(node.copy()))));
          }
        });
    List<Wanted> reports = new ArrayList<>();
    List<ReportRow> near = new ArrayList<>();
    for (Element mark :
        tree.findAll(
            element ->
                element.tag() == Tag.ARTICLE
                    || element.tag() == Tag.TEST_REPORT
                    || element.has(Attr.SESSION)
                    || (!own.isEmpty() && own.containsKey(element)))) {
      ReportRow row = own.get(mark);
      if (row != null) {
        CodeBlock output = row.block().block().outputBlock();
        show(row, mark, output == null ? null : nodes.get(output.id()), replacements);
        near.add(row);
      } else if (mark.tag() == Tag.ARTICLE) {
        near = new ArrayList<>();
      } else if (mark.tag() == Tag.TEST_REPORT) {
        reports.add(new Wanted(mark, near));
      } else {
        replacements.putIfAbsent(mark, List.of(SessionNodes.ofDirective(mark)));
      }
    }
    if (!replacements.isEmpty()) {
      tree.rewrite(replacements::get);
    }
    return reports;
  }

  private void show(
      ReportRow row,
      Element node,
      @Nullable Element output,
      Map<Element, List<Node>> replacements) {
    BlockView block = row.block();
    DocumentAnchor place = row.place();
    if (place == null) {
      Stream.of(node, output)
          .filter(Objects::nonNull)
          .forEach(hidden -> hide(hidden, replacements));
      return;
    }
    if (output != null) {
      output.addClass("wordish-output");
      List<ShownRow> outputRows = block.outputRows();
      if (outputRows.stream().anyMatch(ShownRow::isMarked)) {
        replacements.put(output, List.of(SessionNodes.ofText(outputRows, output)));
      }
    }
    replacements.put(
        node, List.of(blockNodes.of(block, List.of(SessionNodes.of(block, node)), place.anchor())));
  }

  private static void showTwin(
      BlockView twin,
      Element node,
      Collection<Element> others,
      Map<Element, List<Node>> replacements) {
    CodeBlock output = twin.block().outputBlock();
    if (twin.isShown()) {
      replacements.put(node, List.of(SessionNodes.of(twin, node)));
    } else {
      others.stream()
          .filter(
              one ->
                  one.equals(node)
                      || (output != null
                          && one.position().location().equals(output.position().location())))
          .forEach(hidden -> hide(hidden, replacements));
    }
  }

  private static void hide(Element block, Map<Element, List<Node>> replacements) {
    Element parent = block.parent();
    Element gone = parent != null && parent.hasClass("literal-block-wrapper") ? parent : block;
    replacements.put(gone, targetsIn(gone));
  }

  /** What keeps the links to an element working once it is gone. */
  static List<Node> targetsIn(Element element) {
    List<String> ids = element.list(Attr.IDS);
    return ids.isEmpty()
        ? List.of()
        : List.of(new Element(Tag.TARGET, element.position()).set(Attr.IDS, ids));
  }
}
