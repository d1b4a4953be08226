package org.wordish.docs.output.annotate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.verify.compare.Allowances;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Tally;
import org.wordish.docs.verify.transcript.FileEdit;

/** Makes the container that shows a block with its badge, and with what went wrong. */
final class BlockNodes {
  private final BlockResult block;
  private final Position position;

  private BlockNodes(BlockResult block) {
    this.block = block;
    this.position = block.block().code().position();
  }

  /** The container that takes the place of the block's node. */
  static Element of(BlockResult block, Element node, String anchor) {
    return new BlockNodes(block).container(node).append(Attr.IDS, anchor);
  }

  /** The container of a file's text, which bears the file's name and no status. */
  static Element ofFile(String label, Element text) {
    Position position = text.position();
    return new Element(Tag.CONTAINER, position)
        .addClass(BlockCounts.FILE)
        .add(
            new Element(Tag.PARAGRAPH, position, Printable.text(label))
                .addClass("wordish-file-name"))
        .add(text);
  }

  private Element container(Element node) {
    FileEdit file = block.block().isFile() ? block.block().last().edit() : null;
    if (file != null && !block.status().isFailure()) {
      return ofFile(file.label(), SessionNodes.of(block, node));
    }
    Element container =
        new Element(Tag.CONTAINER, position)
            .addClass("wordish-block")
            .set(Attr.STATUS, block.status().word());
    if (file != null) {
      container.addClass(BlockCounts.FILE);
    }
    if (block.isPartial()) {
      container.set(Attr.PARTIAL, true);
    }
    container.add(
        paragraph(BlockResult.wordFor(block.results(), block.isPartial()), "wordish-badge"));
    String note = note();
    if (!note.isEmpty()) {
      container.add(paragraph(note, "wordish-note"));
    }
    List<String> allowances =
        block.everyResult().stream()
            .flatMap(result -> result.outcome().howCompared().allowances().stream())
            .distinct()
            .toList();
    if (!allowances.isEmpty()) {
      container.add(paragraph(Allowances.inSentences(allowances), "wordish-allowances"));
    }
    container.add(SessionNodes.of(block, node));
    for (Result result : block.everyResult()) {
      if (result.status().isFailure()) {
        container.add(FailureNodes.of(result, position));
      }
    }
    return container;
  }

  /** What the badge alone does not say: a file's name, the systems, and what was not run. */
  private String note() {
    List<Result> results = block.results();
    Set<String> parts = new LinkedHashSet<>();
    for (Result result : results) {
      FileEdit edit = result.command().edit();
      if (edit != null && !BlockResult.wasCompared(result)) {
        parts.add(edit.label());
      }
    }
    if (!block.bySystem().isEmpty()) {
      Map<String, List<String>> systems = new LinkedHashMap<>();
      block
          .bySystem()
          .forEach(
              (name, there) ->
                  systems
                      .computeIfAbsent(
                          BlockResult.wordFor(there, BlockResult.isPartial(there)),
                          word -> new ArrayList<>())
                      .add(name));
      systems.forEach((word, names) -> parts.add(word + " on " + String.join(", ", names)));
    } else if (results.stream().anyMatch(result -> result.status() != results.get(0).status())) {
      parts.add("Commands: " + Tally.ofCommands(results));
    }
    for (Result result : block.everyResult()) {
      if (!result.status().hasRun() && result.reason() != null) {
        parts.add(result.reason());
      }
    }
    return String.join("; ", parts);
  }

  private Element paragraph(String text, String className) {
    return new Element(Tag.PARAGRAPH, position, Printable.text(text)).addClass(className);
  }
}
