package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.annotate.BlockNodes;
import org.wordish.docs.output.html.HtmlWriter;
import org.wordish.docs.output.html.VerifiedBlocks;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.CodeBlock;

/** Works out the changes to one built page. */
final class PageEditor {
  /** It waits for the line of counts, which comes first where both have the same place. */
  private record Box(int at, String markup) {}

  /** The id of the badge of each block that has got one. */
  final Map<BlockId, String> anchors = new HashMap<>();

  private final Placement placement;
  private final BuiltPage page;
  private final String html;
  private final BlockNodes nodes;
  private final Splice splice;
  private final BlockCounts counts = new BlockCounts();
  private final List<Box> boxes = new ArrayList<>();

  PageEditor(Placement placement, String html, BlockNodes nodes, Splice splice) {
    this.placement = placement;
    this.page = placement.page;
    this.html = html;
    this.nodes = nodes;
    this.splice = splice;
  }

  /**
   * Adds them to the splice.
   *
   * @param report the report's path in the site; empty if there is none
   */
  void edit(String report) {
    for (BuiltBlock built : page.blocks()) {
      SourceBlock source = placement.sourceOf(built);
      if (source != null) {
        edit(source, built);
      }
    }
    for (SourcePage source : placement.sources) {
      for (SourceBlock block : source.blocks()) {
        if (block.isOnlyShown()) {
          counts.addOnlyShown(1);
        } else if (block.view != null && !block.isOutput() && !placement.shows(block.view)) {
          counts.addNotFound(block.view);
        }
      }
    }
    boolean counted = counts.total() + counts.broken() > 0 && !report.isEmpty();
    if (counted || !boxes.isEmpty()) {
      String line =
          counted ? Additions.countsLine(counts, Addresses.relative(page.file(), report)) : "";
      splice.insert(
          page.top(), Additions.box("wordish-top", "", Additions.styleLink(page.file()) + line));
    }
    boxes.forEach(box -> splice.insert(box.at, box.markup));
  }

  private void edit(SourceBlock source, BuiltBlock built) {
    int[] lines = source.isHidden() ? null : source.linesIn(built);
    if (lines != null) {
      new RowEdits(built.code(), html, page.isRedrawn(), splice).apply(source.rows, lines);
    }
    BlockView view = source.view;
    if (source.read.role() instanceof BlockRole.EditorText text) {
      label(
          BlockNodes.ofFile(BlockNodes.labelOf(text), source.code().position(), List.of()), built);
    } else if (view != null && !source.isOutput() && view.isShown() && placement.shows(view)) {
      String anchor = "wordish-block-" + (anchors.size() + 1);
      Element container = nodes.of(view, List.of(), anchor);
      if (view.hasBadge()) {
        anchors.put(view.block().id(), anchor);
        counts.count(container);
        badge(view, container, anchor, built);
      } else {
        label(container, built);
      }
    }
  }

  private void label(Element file, BuiltBlock built) {
    add(built.frame(), true, "", HtmlWriter.writeParts(file.children()));
  }

  private void badge(BlockView view, Element container, String anchor, BuiltBlock built) {
    String bar = VerifiedBlocks.barOf(container);
    String below = VerifiedBlocks.realOutputOf(container) + VerifiedBlocks.failuresOf(container);
    String attributes = VerifiedBlocks.attributesOf(container);
    if (view.isHidden()) {
      // The page has lost its text, which is shown only now that it fails.
      String text =
          BlockNodes.textOf(view).stream()
              .map(VerifiedBlocks::plainCode)
              .collect(Collectors.joining());
      String whole = "<div" + attributes + ">" + bar + text + below + "</div>";
      boxes.add(new Box(built.frame().end(), Additions.box("wordish-below", anchor, whole)));
      return;
    }
    splice.insert(built.frame().afterName(), attributes);
    add(built.frame(), true, anchor, bar);
    CodeBlock output = view.block().outputBlock();
    BuiltBlock last = output == null ? null : placement.placeOf(output);
    if (!below.isEmpty()) {
      add((last == null ? built : last).frame(), false, "", below);
    }
  }

  private void add(Frame frame, boolean above, String id, String markup) {
    if (frame.inside() >= 0) {
      boxes.add(new Box(frame.inside(), Additions.box("wordish-inside", id, markup)));
    } else if (above) {
      boxes.add(new Box(frame.start(), Additions.box("wordish-above", id, markup)));
    } else {
      boxes.add(new Box(frame.end(), Additions.box("wordish-below", id, markup)));
    }
  }
}
