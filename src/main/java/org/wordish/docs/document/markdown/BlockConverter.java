package org.wordish.docs.document.markdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.FenceLines;
import org.wordish.docs.document.doctree.Names;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markdown.syntax.MystBlock;
import org.wordish.docs.document.markdown.syntax.MystInline;
import org.wordish.docs.document.markup.FaultKind;
import org.wordish.docs.document.markup.Faults;

/** Turns commonmark-java's blocks into elements, and adds them at one place. */
final class BlockConverter {
  private final MarkdownContext context;
  private final ParsedLines origin;

  /** The attributes from a line such as <code>{.class #name}</code>, for the block after it. */
  private final Map<String, String> attributes = new LinkedHashMap<>();

  BlockConverter(MarkdownContext context, ParsedLines origin) {
    this.context = context;
    this.origin = origin;
  }

  void addChildren(Node container) {
    MarkdownState page = context.page();
    page.depth++;
    try {
      for (Node block = container.getFirstChild(); block != null; block = block.getNext()) {
        if (page.depth > Faults.MAX_NESTING + 1) {
          context
              .parent()
              .add(
                  Faults.tooDeep(
                      context.environment(), origin.position(block), origin.source(block)));
        } else if (is(block, MystBlock.Kind.ATTRIBUTES)) {
          attributes.putAll(FenceInfo.options(((MystBlock) block).head()));
        } else {
          convert(block, origin.position(block));
          attributes.clear();
        }
      }
    } finally {
      page.depth--;
    }
  }

  private void convert(Node block, Position position) {
    if (block instanceof Paragraph) {
      paragraph(block, position);
    } else if (block instanceof Heading heading) {
      heading(heading, position);
    } else if (block instanceof FencedCodeBlock fenced) {
      FencedBlock fence = codeFence(fenced);
      FenceWarnings.inOpenFence(fenced, fence, context.environment());
      fence.addAsCode(attributes);
    } else if (block instanceof IndentedCodeBlock code) {
      List<Line> lines = List.copyOf(origin.content(code, 0, code.getLiteral().lines().toList()));
      FenceWarnings.inMkDocsNote(code, position, context.environment());
      Element literal =
          new Element(Tag.LITERAL_BLOCK, position, context.environment().codeText(lines));
      add(literal.set(Attr.CODE, new Code("", Map.of(), lines, true)).set(Attr.LANGUAGE, "none"));
    } else if (block instanceof ListBlock list) {
      add(list(list, position));
    } else if (block instanceof BlockQuote) {
      add(filled(new Element(GitHubMarks.takeAlert(block), position), block));
    } else if (block instanceof ThematicBreak) {
      add(new Element(Tag.TRANSITION, position));
    } else if (block instanceof HtmlBlock html) {
      html(html.getLiteral() + "\n", block);
    } else if (block instanceof TableBlock) {
      add(PipeTable.convert(block, context, origin));
    } else if (block instanceof FootnoteDefinition note) {
      context
          .page()
          .footnotes
          .define(filled(new Element(Tag.FOOTNOTE, position), note), note.getLabel());
    } else if (block instanceof MystBlock myst) {
      myst(myst, position);
    }
  }

  private void myst(MystBlock block, Position position) {
    String text = String.join("\n", block.lines());
    switch (block.kind()) {
      case COLON_FENCE -> colonFence(block).addAsContainer(attributes);
      case COMMENT -> add(new Element(Tag.COMMENT, position, text.strip()));
      case BREAK -> add(new Element(Tag.COMMENT, position, block.head()).addClass("block_break"));
      case LABEL -> add(named(new Element(Tag.TARGET, position), block.head()));
      case MATH -> formula(block, text.strip(), position);
      case HTML -> {
        if (!block.head().isEmpty()) {
          Faults.warn(
              context.environment(),
              FaultKind.SYNTAX,
              position,
              "an HTML comment never ends, and hides what follows");
        }
        html(text + (block.head().isEmpty() ? "\n" : "-->\n"), block);
      }
      case DEFINITION -> {
        Element list = lastOrNew(Tag.DEFINITION_LIST, position);
        lastOrNew(Tag.DEFINITION_LIST_ITEM, list, position)
            .add(filled(new Element(Tag.DEFINITION, position), block));
      }
      case FIELD ->
          lastOrNew(Tag.FIELD_LIST, position)
              .add(
                  new Element(Tag.FIELD, position)
                      .add(
                          new Element(Tag.FIELD_NAME, position)
                              .addAll(context.parseInline(block.head(), position)))
                      .add(filled(new Element(Tag.FIELD_BODY, position), block)));
      case MKDOCS_NOTE -> add(filled(MkDocsBlocks.note(block.head(), position, context), block));
      case MKDOCS_TAB -> {
        if (MkDocsBlocks.startsTabSet(block.head())
            || !is(block.getPrevious(), MystBlock.Kind.MKDOCS_TAB)) {
          add(new Element(Tag.TAB_SET, position));
        }
        lastOrNew(Tag.TAB_SET, position)
            .add(filled(MkDocsBlocks.tab(block.head(), position, context), block));
      }
      case ATTRIBUTES -> {}
    }
  }

  private void html(String markup, Node block) {
    if (context.page().readsPre) {
      PreBlocks.split(markup, below -> origin.position(block, below), context.environment())
          .forEach(this::add);
    } else {
      add(InlineConverter.html(markup, origin.position(block)));
      if (ExtraFormat.PRE.mayStandIn(markup)
          && !context.environment().config().reads(ExtraFormat.PRE)) {
        PreBlocks.withhold(
            markup, origin.after(block), below -> origin.position(block, below), context);
      }
    }
  }

  /** Calls the {@code math} directive, since that numbers a formula which has a label. */
  private void formula(MystBlock block, String text, Position position) {
    List<Line> lines = new ArrayList<>();
    if (!block.head().isEmpty()) {
      lines.add(
          Line.of(
              (context.environment().sphinx() ? ":label: " : ":name: ") + block.head(), position));
    }
    lines.add(Line.of("", position));
    text.lines().forEach(line -> lines.add(Line.of(line, position)));
    new FencedBlock("{math}", lines, origin.source(block), context).addAsCode(attributes);
  }

  private FencedBlock codeFence(FencedCodeBlock block) {
    List<String> content = block.getLiteral().lines().toList();
    index(
        block,
        content.size(),
        block.getClosingFenceLength() != null,
        block.getFenceCharacter().charAt(0),
        block.getOpeningFenceLength());
    return fence(block, block.getInfo(), content);
  }

  private FencedBlock colonFence(MystBlock block) {
    index(block, block.lines().size(), block.isClosed(), ':', block.colons());
    return fence(block, block.head(), block.lines());
  }

  private void index(Node block, int contentLines, boolean closed, char mark, int length) {
    Position last = origin.position(block, contentLines + (closed ? 1 : 0));
    context
        .page()
        .fences
        .add(
            new FenceLines(origin.position(block), closed ? last : null, mark, length),
            last.line());
  }

  private FencedBlock fence(Node block, String info, List<String> content) {
    return new FencedBlock(
        info.strip(), origin.content(block, 1, content), origin.source(block), context);
  }

  private void paragraph(Node paragraph, Position position) {
    if (is(paragraph.getNext(), MystBlock.Kind.DEFINITION)) {
      Element item = new Element(Tag.DEFINITION_LIST_ITEM, position);
      lastOrNew(Tag.DEFINITION_LIST, position).add(item.add(inline(Tag.TERM, paragraph)));
    } else if (paragraph.getFirstChild() instanceof MystInline only
        && only.kind() == MystInline.Kind.SUBSTITUTION
        && only.getNext() == null) {
      context.page().substitutions.addBlocks(only.name(), position, context);
    } else {
      add(inline(Tag.PARAGRAPH, paragraph));
    }
  }

  private void heading(Heading heading, Position position) {
    HeadingStack outline = context.outline();
    Element title = inline(outline == null ? Tag.RUBRIC : Tag.TITLE, heading);
    if (outline == null) {
      add(
          named(title, InlineConverter.plainText(title))
              .set(Attr.IMPLICIT, true)
              .set(Attr.HEADING_LEVEL, heading.getLevel()));
      return;
    }
    if (attributes.containsKey("name")) {
      context.parent().add(named(new Element(Tag.TARGET, position), attributes.remove("name")));
    }
    Element section =
        named(new Element(Tag.SECTION, position), InlineConverter.plainText(title)).add(title);
    outline.open(withAttributes(section), heading.getLevel() + context.inclusion().headingOffset());
  }

  private Element list(ListBlock block, Position position) {
    Element list =
        new Element(block instanceof BulletList ? Tag.BULLET_LIST : Tag.ENUMERATED_LIST, position);
    if (block instanceof BulletList bullets) {
      list.set(Attr.BULLET, bullets.getMarker());
    } else if (block instanceof OrderedList numbers) {
      list.set(Attr.ENUMTYPE, "arabic")
          .set(Attr.PREFIX, "")
          .set(Attr.SUFFIX, numbers.getMarkerDelimiter());
      if (numbers.getMarkerStartNumber() != 1) {
        list.set(Attr.START, numbers.getMarkerStartNumber());
      }
    }
    for (Node item = block.getFirstChild(); item != null; item = item.getNext()) {
      Element element = new Element(Tag.LIST_ITEM, origin.position(item));
      if (GitHubMarks.makeCheckbox(item)) {
        element.addClass("task-list-item");
        list.set(Attr.CLASSES, List.of("contains-task-list"));
      }
      list.add(filled(element, item));
    }
    return list;
  }

  private Element filled(Element element, Node container) {
    new BlockConverter(context.within(element), origin).addChildren(container);
    return element;
  }

  private Element inline(Tag tag, Node block) {
    return new InlineConverter(context, origin)
        .addChildren(block, new Element(tag, origin.position(block)));
  }

  private void add(Element element) {
    context.parent().add(withAttributes(element));
  }

  private Element withAttributes(Element element) {
    element.appendAll(Attr.CLASSES, Words.of(attributes.getOrDefault("class", "")));
    return named(element, attributes.getOrDefault("name", ""));
  }

  private Element lastOrNew(Tag tag, Position position) {
    Element list = lastOrNew(tag, context.parent(), position);
    return list.children().isEmpty() ? withAttributes(list) : list;
  }

  private static Element lastOrNew(Tag tag, Element parent, Position position) {
    int count = parent.children().size();
    if (count > 0
        && parent.children().get(count - 1) instanceof Element last
        && last.tag() == tag) {
      return last;
    }
    Element added = new Element(tag, position);
    parent.add(added);
    return added;
  }

  private static Element named(Element element, String name) {
    return name.isBlank() ? element : element.append(Attr.NAMES, Names.normalize(name));
  }

  private static boolean is(@Nullable Node block, MystBlock.Kind kind) {
    return block instanceof MystBlock myst && myst.kind() == kind;
  }
}
