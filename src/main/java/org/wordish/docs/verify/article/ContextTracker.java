package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.verify.article.BlockContext.Gap;

/** Follows a walk through a page, and knows what stands around the place that it has reached. */
final class ContextTracker {
  /**
   * A heading in a div or a note. It holds up to the next of its rank, or to the end of its parent.
   */
  private record Heading(Section section, @Nullable Element parent, int level) {}

  /** An HTML element that has begun in raw text, and has not yet ended. */
  private record OpenTag(String name, List<String> classes) {}

  private static final Pattern TAG =
      Pattern.compile("<!--.*?-->|<(/?)([A-Za-z][\\w.-]*+)([^<>]*+)>", Pattern.DOTALL);
  private static final Pattern CLASSES =
      Pattern.compile("(?i)\\sclass(?:Name)?\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([\\w-]++))");
  private static final Set<String> NEVER_CLOSED =
      Set.of("br", "hr", "img", "input", "source", "meta", "link", "p", "li");

  private final List<Element> path = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();
  private final List<OpenTag> openTags = new ArrayList<>();
  private @Nullable Element paragraph;
  private Gap gap = Gap.MORE;
  private int sectionCount;

  void enter(Element element) {
    path.add(element);
    switch (element.tag()) {
      case SECTION -> headings.add(new Heading(sectionOf(element.child(Tag.TITLE)), element, 0));
      case RUBRIC -> {
        int level = element.get(Attr.HEADING_LEVEL, 1);
        headings.removeIf(open -> element.parent() == open.parent && open.level >= level);
        headings.add(new Heading(sectionOf(element), element.parent(), level));
        interrupt();
      }
      case PARAGRAPH -> {
        gap = gap == Gap.NOTHING && leadsIn(element) ? Gap.LEAD_IN : Gap.MORE;
        paragraph = element;
      }
      case RAW -> follow(element.text());
      case IMAGE -> gap = Gap.MORE;
      case TITLE, TERM, LINE, TRANSITION, MATH_BLOCK, TABLE, LABEL -> interrupt();
      default -> {}
    }
  }

  void leave() {
    Element element = path.remove(path.size() - 1);
    while (!headings.isEmpty() && headings.get(headings.size() - 1).parent == element) {
      headings.remove(headings.size() - 1);
    }
  }

  private void interrupt() {
    gap = Gap.MORE;
    paragraph = null;
  }

  /** Takes note that a code block has been passed. */
  void passBlock() {
    gap = Gap.NOTHING;
    paragraph = null;
  }

  @Nullable String unknownDirective() {
    for (Element above : path.subList(0, path.size() - 1)) {
      if (above.has(Attr.UNKNOWN_DIRECTIVE)) {
        return above.get(Attr.UNKNOWN_DIRECTIVE);
      }
    }
    return null;
  }

  BlockContext here() {
    Set<String> classes = new LinkedHashSet<>();
    for (Element element : path) {
      classes.addAll(element.list(Attr.CLASSES));
      if (element.tag().isAdmonition()) {
        classes.add(element.tag().xmlName());
      }
    }
    openTags.forEach(tag -> classes.addAll(tag.classes));
    return new BlockContext(
        headings.stream().map(Heading::section).toList(),
        classes,
        paragraph == null ? "" : Section.plainTitle(plainText(paragraph)),
        caption(),
        gap,
        unknownDirective());
  }

  private String caption() {
    Element wrapper = path.size() < 2 ? null : path.get(path.size() - 2);
    Element caption =
        wrapper == null || wrapper.tag() != Tag.CONTAINER ? null : wrapper.child(Tag.CAPTION);
    return caption == null ? "" : Section.plainTitle(plainText(caption));
  }

  private void follow(String html) {
    for (Matcher tag = TAG.matcher(html); tag.find(); ) {
      String name = tag.group(2) == null ? "br" : tag.group(2).toLowerCase(Locale.ROOT);
      if (NEVER_CLOSED.contains(name) || tag.group(3).endsWith("/")) {
        continue;
      }
      if (tag.group(1).isEmpty()) {
        Matcher classes = CLASSES.matcher(tag.group(3));
        openTags.add(
            new OpenTag(
                name,
                classes.find()
                    ? Words.of(CLASSES.matcher(classes.group()).replaceFirst("$1$2$3"))
                    : List.of()));
      } else {
        int at = openTags.stream().map(OpenTag::name).toList().lastIndexOf(name);
        openTags.subList(at < 0 ? openTags.size() : at, openTags.size()).clear();
      }
    }
  }

  private static boolean leadsIn(Element paragraph) {
    Node last =
        paragraph.childCount() == 0 ? paragraph : paragraph.childAt(paragraph.childCount() - 1);
    String text = last.text().stripTrailing();
    return text.endsWith(":") || text.endsWith("：");
  }

  private Section sectionOf(@Nullable Element title) {
    return new Section(title == null ? "" : Section.plainTitle(plainText(title)), ++sectionCount);
  }

  private static String plainText(Node node) {
    if (!(node instanceof Element element)) {
      return node.text();
    }
    // A build numbers the sections, and a check does not.
    if (element.tag() == Tag.RAW
        || element.tag() == Tag.GENERATED
        || element.hasClass("section-number")
        || element.hasClass("caption-number")) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < element.childCount(); i++) {
      text.append(plainText(element.childAt(i)));
    }
    return text.toString();
  }
}
