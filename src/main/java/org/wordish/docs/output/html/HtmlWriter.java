package org.wordish.docs.output.html;

import java.util.List;
import java.util.Locale;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.annotate.SessionNodes;

/** Chooses the HTML for each kind of element. Its class names are Sphinx's, where it has them. */
public final class HtmlWriter {
  private static final int LOWEST_HEADING = 6;
  private static final int LONGEST_UNBROKEN = 28;

  private final Html html = new Html();
  private final HtmlOptions options;
  private final LinkWriter links;
  private final ListWriter lists = new ListWriter(this, html);
  private final TableWriter tables = new TableWriter(this, html);
  private final FigureWriter figures = new FigureWriter(this, html);
  private final FootnoteWriter footnotes = new FootnoteWriter(this, html);
  private final LiteralBlocks literalBlocks = new LiteralBlocks(this, html);
  private final VerifiedBlocks verifiedBlocks = new VerifiedBlocks(this, html);
  private final AdmonitionWriter admonitions;
  private int sectionDepth;

  private HtmlWriter(HtmlOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.admonitions = new AdmonitionWriter(this, html, options.words());
    this.links = new LinkWriter(this, html, diagnostics);
  }

  public static String write(Element tree, HtmlOptions options, Diagnostics diagnostics) {
    return new HtmlWriter(options, diagnostics).node(tree).toString();
  }

  /** For the nodes that show results, where they go into another generator's page. */
  public static String writeParts(List<? extends Node> nodes) {
    HtmlWriter writer = forParts().writer();
    nodes.forEach(writer::node);
    return writer.html.toString();
  }

  static VerifiedBlocks forParts() {
    return new HtmlWriter(HtmlOptions.ENGLISH, new Diagnostics()).verifiedBlocks;
  }

  Html node(Node node) {
    return node instanceof Element element ? element(element) : html.text(node.text());
  }

  Html children(Element parent) {
    for (int i = 0; i < parent.childCount(); i++) {
      node(parent.childAt(i));
    }
    return html;
  }

  /** The children other than those with this tag. */
  Html childrenBut(Tag skipped, Element parent) {
    for (Node child : parent.children()) {
      if (!(child instanceof Element element && element.tag() == skipped)) {
        node(child);
      }
    }
    return html;
  }

  Html inline(String tag, Element element, String ownClasses) {
    html.start(tag, element, ownClasses);
    return children(element).end(tag);
  }

  private Html span(Element element) {
    html.begin("span", element, "")
        .attribute("style", element.get(SessionNodes.CSS))
        .finish(element);
    return children(element).end("span");
  }

  Html block(String tag, Element element, String ownClasses) {
    return inline(tag, element, ownClasses).raw("\n");
  }

  private Html element(Element e) {
    return switch (e.tag()) {
      case DOCUMENT, DECORATION, TGROUP -> {
        html.anchors(e, 0);
        yield children(e);
      }
      case SECTION -> section(e);
      case TITLE -> title(e);
      case SUBTITLE, RUBRIC, ATTRIBUTION -> block("p", e, e.tag().xmlName());
      case TOPIC -> block(e.hasClass("contents") ? "nav" : "aside", e, "topic");
      case SIDEBAR -> block("aside", e, "sidebar");
      case TRANSITION -> html.beginAfterAnchors("hr", e, "").raw(">\n");
      case HEADER, FOOTER, COMPOUND, LEGEND -> block("div", e, e.tag().xmlName());

      case DOCINFO -> lists.definitions(e, "field-list docinfo");
      case AUTHOR, AUTHORS, ORGANIZATION, ADDRESS, CONTACT -> lists.bibliographic(e);
      case VERSION, REVISION, STATUS, DATE, COPYRIGHT -> lists.bibliographic(e);

      case PARAGRAPH -> block("p", e, "");
      case CONTAINER ->
          e.has(Attr.STATUS)
              ? verifiedBlocks.block(e)
              : block("div", e, e.has(Attr.UNKNOWN_DIRECTIVE) ? "unknown-directive" : "");
      case LITERAL_BLOCK, DOCTEST_BLOCK -> literalBlocks.block(e);
      case MATH_BLOCK -> mathBlock(e);
      case LINE_BLOCK -> block("div", e, "line-block");
      case LINE -> block("div", e, "line");
      case BLOCK_QUOTE -> block("blockquote", e, "");
      case RAW -> raw(e);
      case IMAGE -> figures.image(e);
      case FIGURE -> figures.figure(e);
      case CAPTION -> figures.caption(e);
      case FOOTNOTE, CITATION -> footnotes.note(e);
      case LABEL -> block("p", e, "label");
      case TARGET -> e.children().isEmpty() ? html.anchors(e, 0) : inline("span", e, "target");
      case SYSTEM_MESSAGE -> systemMessage(e);

      case BULLET_LIST -> lists.bullets(e);
      case ENUMERATED_LIST -> lists.enumerated(e);
      case LIST_ITEM -> block("li", e, "");
      case DEFINITION_LIST -> lists.definitions(e, "");
      case FIELD_LIST -> lists.definitions(e, "field-list");
      case OPTION_LIST -> lists.definitions(e, "option-list");
      case DEFINITION_LIST_ITEM, FIELD, OPTION_LIST_ITEM -> lists.item(e);
      case TERM, FIELD_NAME -> block("dt", e, "");
      case CLASSIFIER -> inline("span", e, "classifier");
      case DEFINITION, FIELD_BODY, DESCRIPTION, DESC_CONTENT -> block("dd", e, "");
      case OPTION_GROUP -> lists.optionGroup(e);
      case OPTION -> inline("code", e, "option");
      case OPTION_STRING -> inline("span", e, "");
      case OPTION_ARGUMENT -> {
        html.text(e.get(Attr.DELIMITER, " "));
        yield inline("var", e, "");
      }

      case ATTENTION, CAUTION, DANGER, ERROR, HINT, IMPORTANT, NOTE, TIP, WARNING, ADMONITION ->
          admonitions.admonition(e);

      case TABLE -> tables.table(e);
      case THEAD, TBODY -> tables.rows(e.tag().xmlName(), e);
      case ROW -> tables.rows("tr", e);
      case ENTRY -> tables.cell(e, false);

      case EMPHASIS -> inline("em", e, "");
      case STRONG -> inline("strong", e, "");
      case LITERAL -> literal(e);
      case REFERENCE -> links.reference(e);
      case FOOTNOTE_REFERENCE, CITATION_REFERENCE -> footnotes.reference(e);
      case TITLE_REFERENCE -> inline("cite", e, "");
      case ABBREVIATION, ACRONYM -> {
        html.begin("abbr", e, "").attribute("title", e.get(Attr.EXPLANATION)).finish(e);
        yield children(e).end("abbr");
      }
      case SUBSCRIPT -> inline("sub", e, "");
      case SUPERSCRIPT -> inline("sup", e, "");
      case MATH -> {
        html.start("span", e, "math");
        yield tex("\\(", e.text(), "\\)").end("span");
      }
      case INLINE, GENERATED, PENDING_XREF -> span(e);
      case PROBLEMATIC, SUBSTITUTION_REFERENCE -> inline("span", e, "problematic");

      case DESC -> lists.definitions(e, "desc");
      case DESC_SIGNATURE -> {
        html.start("dt", e, "sig");
        yield children(e).permalink(e).raw("</dt>\n");
      }
      case TAB_SET -> block("div", e, "tab-set");
      case TAB -> {
        html.begin("div", e, "tab").attribute("data-sync", e.get(Attr.NAME)).finish(e);
        yield children(e).raw("</div>\n");
      }

      // These show nothing, but a link may lead to them.
      case META, COMMENT, SUBSTITUTION_DEFINITION, PENDING, COLSPEC -> html.anchors(e, 0);
      case TOCTREE, INDEX, ARTICLE, TEST_REPORT -> html.anchors(e, 0);
    };
  }

  private Html section(Element section) {
    sectionDepth++;
    block("section", section, "");
    sectionDepth--;
    return html;
  }

  private Html title(Element title) {
    Element parent = title.parent();
    if (parent != null && parent.tag() != Tag.SECTION && parent.tag() != Tag.DOCUMENT) {
      return block("p", title, parent.tag().xmlName() + "-title");
    }
    String tag = "h" + Math.max(1, Math.min(sectionDepth, LOWEST_HEADING));
    html.start(tag, title, "");
    return children(title).permalink(parent).end(tag).raw("\n");
  }

  private Html literal(Element literal) {
    if (literal.hasClass("kbd")) {
      return inline("kbd", literal, "");
    }
    String language = Languages.of(literal);
    if (!language.isEmpty()) {
      return inline("code", literal, "language-" + language);
    }
    // The class "pre" keeps a browser from breaking a short literal such as "--dry-run".
    String text = literal.text();
    boolean breakable = text.indexOf('-') >= 0 || text.indexOf(' ') >= 0;
    return inline("code", literal, breakable && text.length() <= LONGEST_UNBROKEN ? "pre" : "");
  }

  private Html raw(Element raw) {
    html.anchors(raw, 0);
    if (!Words.of(raw.get(Attr.FORMAT, "").toLowerCase(Locale.ROOT)).contains("html")) {
      return html;
    } else if (raw.list(Attr.CLASSES).isEmpty()) {
      return html.raw(raw.text());
    }
    Element parent = raw.parent();
    String tag = parent != null && parent.tag() == Tag.PARAGRAPH ? "span" : "div";
    html.raw("<").raw(tag).attribute("class", String.join(" ", raw.list(Attr.CLASSES)));
    return html.raw(">").raw(raw.text()).end(tag);
  }

  private Html mathBlock(Element math) {
    String display = Tex.display(math.text());
    // KaTeX takes its formula from the attribute, and a reader without scripts sees what was
    // written.
    boolean differs = !options.texRenderer() && !display.equals(math.text());
    html.begin("div", math, "math").attribute("data-tex", differs ? display : null).finish(math);
    return tex("\\[", options.texRenderer() ? display : math.text(), "\\]").raw("</div>\n");
  }

  private Html tex(String open, String tex, String close) {
    return html.text(options.texRenderer() ? open + tex + close : tex);
  }

  /** The message is for the author; the reader gets the text that could not be parsed. */
  private Html systemMessage(Element message) {
    html.start("div", message, options.keepWarnings() ? "system-message" : "");
    return (options.keepWarnings() ? children(message) : childrenBut(Tag.PARAGRAPH, message))
        .raw("</div>\n");
  }
}
