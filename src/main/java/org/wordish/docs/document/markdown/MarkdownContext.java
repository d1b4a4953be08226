package org.wordish.docs.document.markdown;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Context;
import org.wordish.docs.document.markup.DocumentState;
import org.wordish.docs.document.markup.Environment;
import org.wordish.docs.document.rst.RstParser;

/** A place in a Markdown document, to which blocks are added. */
final class MarkdownContext implements Context {
  private final Environment environment;
  private final Element document;
  private final Element target;
  private final IncludeOptions inclusion;
  private final MarkdownState page;

  /** Null where there may be no sections. */
  private final @Nullable HeadingStack outline;

  /** What the directive that is running asked to have read next. */
  private final List<Line> spliced = new ArrayList<>();

  private MarkdownContext(
      Environment environment,
      Element document,
      Element target,
      @Nullable HeadingStack outline,
      IncludeOptions inclusion,
      MarkdownState page) {
    this.environment = environment;
    this.document = document;
    this.target = target;
    this.outline = outline;
    this.inclusion = inclusion;
    this.page = page;
  }

  static MarkdownContext around(Element document, Environment environment) {
    return new MarkdownContext(
        environment,
        document,
        document,
        null,
        IncludeOptions.NONE,
        DocumentState.get(
            document, MarkdownState.class, () -> new MarkdownState(environment.config())));
  }

  MarkdownContext within(Element parent) {
    return within(parent, environment);
  }

  MarkdownContext within(Element parent, Environment other) {
    return new MarkdownContext(other, document, parent, null, inclusion, page);
  }

  MarkdownState page() {
    return page;
  }

  IncludeOptions inclusion() {
    return inclusion;
  }

  @Nullable HeadingStack outline() {
    return outline;
  }

  @Override
  public Environment environment() {
    return environment;
  }

  @Override
  public SourceFormat format() {
    return SourceFormat.MARKDOWN;
  }

  @Override
  public Element document() {
    return document;
  }

  @Override
  public Element parent() {
    return outline == null ? target : outline.current();
  }

  @Override
  public void parseInto(Element into, List<Line> lines) {
    within(into).read(lines);
  }

  @Override
  public void parseSectionsInto(Element into, List<Line> lines) {
    new MarkdownContext(environment, document, into, new HeadingStack(into), inclusion, page)
        .read(lines);
  }

  /** A last paragraph that starts with dashes is the attribution. */
  @Override
  public void parseQuotesInto(Element into, List<Line> lines) {
    int start = lines.size() - 1;
    while (start > 0 && !lines.get(start - 1).isBlank()) {
      start--;
    }
    String last = Line.join(lines.subList(start, lines.size()));
    String name = last.replaceFirst("^(---?|—) *(?=[^-])", "");
    boolean attributed = start > 0 && name.length() < last.length();
    Element quote = new Element(Tag.BLOCK_QUOTE, lines.get(0).position());
    parseInto(quote, attributed ? lines.subList(0, start) : lines);
    if (attributed) {
      Position position = lines.get(start).position();
      quote.add(new Element(Tag.ATTRIBUTION, position).addAll(parseInline(name, position)));
    }
    into.add(quote);
  }

  @Override
  public List<Node> parseInline(String text, Position position) {
    Element holder = new Element(Tag.INLINE, position);
    InlineConverter inlines = new InlineConverter(this, ParsedLines.at(position));
    for (var part = page.syntax.parseInline(text).getFirstChild();
        part != null;
        part = part.getNext()) {
      inlines.addChildren(part, holder.addText(part.getPrevious() == null ? "" : "\n\n"));
    }
    return holder.removeChildren();
  }

  @Override
  public void splice(List<Line> lines) {
    spliced.addAll(lines);
  }

  /** Reads what a directive spliced in, in the format of the file that it is from. */
  void readSpliced(IncludeOptions how) {
    List<Line> lines = List.copyOf(spliced);
    spliced.clear();
    if (!lines.isEmpty() && lines.get(0).position().file().format() == SourceFormat.RST) {
      readRst(lines);
    } else {
      new MarkdownContext(environment, document, target, outline, how, page)
          .read(FrontMatter.of(lines).body());
    }
  }

  void readRst(List<Line> lines) {
    if (outline == null) {
      RstParser.parseInto(target, lines, document, environment);
    } else {
      RstParser.parseSectionsInto(parent(), lines, document, environment);
    }
  }

  /** Adds the blocks in some lines here. */
  void read(List<Line> lines) {
    if (!lines.isEmpty()) {
      page.parses++;
      List<String> typed = new ArrayList<>(lines.size());
      for (Line line : lines) {
        typed.add(page.typed(line));
      }
      Position start = lines.get(0).position();
      var root = page.syntax.parse(typed, limit -> environment.diagnostics().error(start, limit));
      new BlockConverter(this, new ParsedLines(lines)).addChildren(root);
    }
  }
}
