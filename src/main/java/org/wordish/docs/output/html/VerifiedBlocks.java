package org.wordish.docs.output.html;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.verify.results.Status;

/** Writes a block that has a status: its badge, its session, and what went wrong. */
record VerifiedBlocks(HtmlWriter writer, Html html) {
  private static final List<String> IN_THE_BAR =
      List.of("wordish-badge", "wordish-note", "wordish-allowances");

  Html block(Element block) {
    html.begin("div", block, "").attribute("data-wordish-status", block.get(Attr.STATUS, ""));
    html.raw(block.has(Attr.PARTIAL) ? " data-wordish-partial" : "").finish(block);
    html.raw("\n<div class=\"wordish-bar\">");
    badge(block);
    parts(block, "wordish-note").forEach(writer::node);
    html.raw("</div>\n");
    for (Element part : block.elements()) {
      if (part.hasClass("wordish-failure")) {
        failure(part);
      } else if (IN_THE_BAR.stream().noneMatch(part::hasClass)) {
        writer.node(part);
      }
    }
    return html.raw("</div>\n");
  }

  /** It unfolds to its meaning, since a phone shows no tooltip. */
  private void badge(Element block) {
    String meaning =
        meaning(block)
            + parts(block, "wordish-allowances")
                .map(part -> " " + part.text())
                .collect(Collectors.joining());
    String word =
        parts(block, "wordish-badge")
            .map(Element::text)
            .findFirst()
            .orElse(block.get(Attr.STATUS, ""));
    html.raw("<details class=\"wordish-meaning\"><summary class=\"wordish-badge\"")
        .attribute("title", meaning)
        .raw(">")
        .text(word);
    html.raw("</summary>\n<p>").text(meaning);
    for (String id : block.list(Attr.IDS).stream().limit(1).toList()) {
      html.raw(" <a").attribute("href", "#" + id).raw(">Link to this block</a>");
    }
    html.raw("</p></details>\n");
  }

  private static Stream<Element> parts(Element block, String className) {
    return block.elements().stream().filter(part -> part.hasClass(className));
  }

  private void failure(Element failure) {
    html.beginAfterAnchors("details", failure, "").raw("><summary>");
    Element caption = failure.child(Tag.CAPTION);
    (caption == null ? html.raw("What went wrong") : writer.children(caption)).raw("</summary>\n");
    writer.childrenBut(Tag.CAPTION, failure).raw("</details>\n");
  }

  private static String meaning(Element block) {
    return switch (Objects.requireNonNullElse(BlockCounts.statusOf(block), Status.UNTESTED)) {
      case PASSED ->
          block.has(Attr.PARTIAL)
              ? "Only some of these commands were compared with their output; the others are marked."
              : "These commands were run, and their output was as shown.";
      case UNCHECKED -> "This block was run, but its output was not compared.";
      case FAILED -> "This block was run, and its output differs from what is shown.";
      case ABORTED -> "A command in this block did not end as expected.";
      case KNOWN -> "This block is not verified: it is known to fail where the manual is tested.";
      case IGNORED -> "This block was left out of the run.";
      case UNTESTED -> "This block was not run.";
    };
  }
}
