package org.wordish.docs.output.html;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.base.files.BundledText;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.annotate.BlockNodes;
import org.wordish.docs.output.report.Badge;

/**
 * Writes a block that has a status: its badge, its session, and what went wrong. Other generators'
 * pages get the parts one by one, and all of them are also valid XHTML.
 */
public record VerifiedBlocks(HtmlWriter writer, Html html) {
  private static final List<String> IN_THE_BAR =
      List.of("wordish-badge", "wordish-note", "wordish-allowances");

  /** The style sheet that makes those parts look at home in any theme. */
  public static String styleForAnyTheme() {
    return BundledText.of(VerifiedBlocks.class, "/org/wordish/docs/themes/default/styles/ansi.css")
        + "\n"
        + BundledText.of(VerifiedBlocks.class, "any-theme.css");
  }

  /** The badge of a block's container, with its note. */
  public static String barOf(Element block) {
    return HtmlWriter.forParts().bar(block).toString();
  }

  /** What went wrong in a block; empty if nothing did. */
  public static String failuresOf(Element block) {
    VerifiedBlocks blocks = HtmlWriter.forParts();
    parts(block, "wordish-failure").forEach(failure -> blocks.failure(failure, " open=\"\""));
    return blocks.html.toString();
  }

  /** The block of real output in a block's container; empty if it has none. */
  public static String realOutputOf(Element block) {
    return parts(block, "wordish-output")
        .map(VerifiedBlocks::plainCode)
        .collect(Collectors.joining());
  }

  /** A literal block, in markup that no theme's script takes for code to colour or to copy. */
  public static String plainCode(Element code) {
    return HtmlWriter.forParts().pre(code).toString();
  }

  /** The attributes that say what became of a block, each after a space. */
  public static String attributesOf(Element block) {
    return new Html()
        .attribute("data-wordish-status", block.get(Attr.STATUS, ""))
        .raw(block.has(Attr.PARTIAL) ? " data-wordish-partial=\"\"" : "")
        .toString();
  }

  /** Whether a child of a block's container is in its bar or among its failures. */
  public static boolean isOfTheResult(Element part) {
    return part.hasClass("wordish-failure") || IN_THE_BAR.stream().anyMatch(part::hasClass);
  }

  Html block(Element block) {
    html.begin("div", block, "").raw(attributesOf(block)).finish(block).raw("\n");
    bar(block);
    block.elements().stream().filter(part -> !isOfTheResult(part)).forEach(writer::node);
    parts(block, "wordish-failure").forEach(failure -> failure(failure, ""));
    return html.raw("</div>\n");
  }

  /** The badge unfolds to its meaning, since a phone shows no tooltip. */
  private Html bar(Element block) {
    String meaning =
        (block.get(BlockNodes.MEANING, "") + " " + textOf(block, "wordish-allowances")).strip();
    String kind = BlockCounts.kindOf(block);
    html.raw("<div").attribute("class", "wordish-bar wordish-" + kind).raw(">");
    html.raw("<details class=\"wordish-meaning\"><summary class=\"wordish-badge\"")
        .attribute("title", meaning)
        .raw(">")
        .text(Badge.wordFor(kind));
    html.raw("</summary>\n<p>").text(meaning);
    for (String id : block.list(Attr.IDS).stream().limit(1).toList()) {
      html.raw(" <a").attribute("href", "#" + id).raw(">Link to this block</a>");
    }
    html.raw("</p></details>\n");
    parts(block, "wordish-note").forEach(writer::node);
    return html.raw("</div>\n");
  }

  private void failure(Element failure, String attributes) {
    html.beginAfterAnchors("details", failure, "").raw(attributes).raw("><summary>");
    Element caption = failure.child(Tag.CAPTION);
    (caption == null ? html.raw("What went wrong") : writer.children(caption)).raw("</summary>\n");
    for (Element part : failure.elements()) {
      if (part.tag() == Tag.LITERAL_BLOCK) {
        pre(part);
      } else if (part.tag() != Tag.CAPTION) {
        writer.node(part);
      }
    }
    html.raw("</details>\n");
  }

  private Html pre(Element code) {
    // A browser drops a line end that follows the start tag, but not one inside a span.
    html.start("pre", code, "").raw("<span>");
    return writer.children(code).raw("</span></pre>\n");
  }

  private static String textOf(Element block, String className) {
    return parts(block, className).map(Element::text).collect(Collectors.joining(" "));
  }

  private static Stream<Element> parts(Element block, String className) {
    return block.elements().stream().filter(part -> part.hasClass(className));
  }
}
