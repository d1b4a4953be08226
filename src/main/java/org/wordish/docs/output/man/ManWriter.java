package org.wordish.docs.output.man;

import static org.wordish.docs.output.man.StyledText.BOLD;
import static org.wordish.docs.output.man.StyledText.ITALIC;
import static org.wordish.docs.output.man.StyledText.ROMAN;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.Translations;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.toc.ManualContents;

/** Chooses the roff for each kind of block. */
final class ManWriter {
  private final Roff roff;
  private final ParagraphFlow flow;
  private final ManInlines inlines;
  private final ManLists lists;
  private final ManTables tables;
  private final Translations words;
  private final Function<String, Element> trees;
  private final Set<String> written = new HashSet<>();
  private int sectionDepth;

  /**
   * Makes one for one page.
   *
   * @param trees makes the tree of a document
   */
  ManWriter(Roff roff, ParagraphFlow flow, Function<String, Element> trees, Config config) {
    this.roff = roff;
    this.flow = flow;
    this.trees = trees;
    words = config.words();
    inlines = new ManInlines(config.flag("man_show_urls", false));
    lists = new ManLists(this, flow, inlines);
    tables = new ManTables(this, roff, flow, inlines);
  }

  /** Writes the page's own document. Its title gives way to the page's name. */
  void startAt(String document) {
    written.add(document);
    Element tree = trees.apply(document);
    Element titled = tree.child(Tag.SECTION);
    for (Element part : tree.elements()) {
      if (part.equals(titled)) {
        blocksBut(Tag.TITLE, part);
      } else {
        block(part);
      }
    }
  }

  void blocks(Element parent) {
    parent.elements().forEach(this::block);
  }

  void blocksBut(Tag skipped, Element parent) {
    parent.elements().stream().filter(part -> part.tag() != skipped).forEach(this::block);
  }

  void block(Element e) {
    switch (e.tag()) {
      case SECTION -> section(e);
      case PARAGRAPH, MATH, ADDRESS -> flow.paragraph(inlines.of(e, ROMAN));
      case TITLE, SUBTITLE, RUBRIC, LABEL -> flow.paragraph(inlines.of(e, BOLD));
      case CAPTION -> flow.paragraph(inlines.of(e, ITALIC));
      case ATTRIBUTION -> attribution(e);
      case LITERAL_BLOCK, DOCTEST_BLOCK, MATH_BLOCK -> flow.code(inlines.of(e, ROMAN));
      case LINE_BLOCK -> lineBlock(e);
      case BLOCK_QUOTE -> flow.indented(() -> blocks(e));
      case TRANSITION -> flow.paragraph(new StyledText().add("* * *", ROMAN));
      case BULLET_LIST -> lists.bullets(e);
      case ENUMERATED_LIST -> lists.enumerated(e);
      case DEFINITION_LIST_ITEM, FIELD, OPTION_LIST_ITEM, DESC, TAB -> lists.definition(e);
      case FOOTNOTE, CITATION -> lists.note(e);
      case ATTENTION, CAUTION, DANGER, ERROR, HINT, IMPORTANT, NOTE, TIP, WARNING, ADMONITION ->
          box(e);
      // A table of contents is no use where nothing can be clicked.
      case TOPIC, SIDEBAR -> {
        if (!e.hasClass("contents")) {
          box(e);
        }
      }
      case TGROUP -> tables.table(e);
      case RAW -> raw(e);
      // The message is for the author; the reader gets the text that could not be parsed.
      case SYSTEM_MESSAGE -> blocksBut(Tag.PARAGRAPH, e);
      case META, COMMENT, SUBSTITUTION_DEFINITION, PENDING, INDEX, ARTICLE, TEST_REPORT -> {}
      default -> other(e);
    }
  }

  private void other(Element element) {
    if (element.has(ManualContents.LISTED_DOCUMENTS)) {
      for (String document : element.list(ManualContents.LISTED_DOCUMENTS)) {
        if (written.add(document)) {
          blocks(trees.apply(document));
        }
      }
    } else if (element.has(Attr.STATUS)) {
      verifiedBlock(element);
    } else if (element.has(Attr.UNKNOWN_DIRECTIVE) && element.child(Tag.TITLE) != null) {
      box(element);
    } else if (element.tag() == Tag.IMAGE || holdsText(element)) {
      StyledText text = new StyledText();
      inlines.add(element, ROMAN, text);
      flow.paragraph(text);
    } else {
      blocks(element);
    }
  }

  /** A link can also stand around blocks, as in a card. */
  private static boolean holdsText(Element element) {
    for (Node child : element.children()) {
      if (!(child instanceof Element inner) || inner.tag() == Tag.IMAGE || inner.tag().isInline()) {
        return element.tag().isInline() || !(child instanceof Element);
      }
    }
    return false;
  }

  /** The man macros have two levels of heading. A deeper one is a bold line. */
  private void section(Element section) {
    Element title = section.child(Tag.TITLE);
    StyledText text = title == null ? new StyledText() : inlines.of(title, BOLD);
    if (sectionDepth > 1 || !flow.isAtMargin()) {
      flow.paragraph(text);
    } else if (sectionDepth == 1) {
      flow.heading("SS", text.plain());
    } else {
      flow.heading("SH", text.plain().toUpperCase(Locale.ROOT));
    }
    sectionDepth++;
    blocksBut(Tag.TITLE, section);
    sectionDepth--;
  }

  private void attribution(Element attribution) {
    StyledText text = new StyledText().add("— ", ROMAN);
    inlines.addChildren(attribution, ROMAN, text);
    flow.paragraph(text);
  }

  private void lineBlock(Element block) {
    flow.startBlock();
    lines(block, "");
  }

  private void lines(Element block, String indent) {
    for (Element line : block.elements()) {
      if (line.tag() == Tag.LINE_BLOCK) {
        lines(line, indent + "\u00a0\u00a0");
      } else {
        StyledText text = new StyledText().add(indent, ROMAN);
        inlines.addChildren(line, ROMAN, text);
        flow.nextLine(text);
      }
    }
  }

  private void box(Element box) {
    Element title = box.child(Tag.TITLE);
    String kind = words.of(Words.capitalized(box.tag().xmlName()));
    StyledText tag =
        title == null ? new StyledText().add(kind + ":", BOLD) : inlines.of(title, BOLD);
    flow.item(List.of(tag), ParagraphFlow.STEP, () -> blocksBut(Tag.TITLE, box));
  }

  /** The status and any note on it stand on one line above the block. */
  private void verifiedBlock(Element block) {
    List<String> remarks = new ArrayList<>();
    List<Element> content = new ArrayList<>();
    for (Element part : block.elements()) {
      if (part.hasClass("wordish-badge")
          || part.hasClass("wordish-note")
          || part.hasClass("wordish-allowances")) {
        remarks.add(part.text());
      } else {
        content.add(part);
      }
    }
    String status = remarks.isEmpty() ? block.get(Attr.STATUS, "") : String.join(": ", remarks);
    flow.item(
        List.of(new StyledText().add("[" + status + "]", ITALIC)),
        0,
        () -> content.forEach(this::block));
  }

  private void raw(Element raw) {
    if (Words.of(raw.get(Attr.FORMAT, "").toLowerCase(Locale.ROOT)).contains("manpage")) {
      roff.raw(raw.text());
    }
  }
}
