package org.wordish.docs.output.anysite;

import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * Where a block stands in its page, with all that a theme has put around its {@code <pre>}: line
 * numbers, a title, a copy button.
 *
 * @param afterName the offset after the name in its start tag
 * @param inside for the panel of a tab, the offset before its end tag; otherwise -1. Themes find a
 *     panel by its number, so it must get no neighbour.
 */
record Frame(int start, int afterName, int inside, int end) {
  private static final Set<String> WRAPPERS = Set.of("div", "figure", "table", "tbody", "tr", "td");
  private static final Set<String> CONTENT =
      Set.of("p", "h1", "h2", "h3", "h4", "h5", "h6", "ul", "ol", "dl", Additions.GAP);
  private static final Pattern OF_CODE =
      Pattern.compile("(?i)highlight|code|language-|listing|literal|chroma|shiki|prism|terminal");
  private static final Pattern OF_TABS = Pattern.compile("(?i)(?<![a-z])tab(?!le)|group");

  private static final Pattern ASSET =
      Pattern.compile(
          "(?s)<link [^<>]*+>|<style[ >].*?</style>|<script [^<>]*src=[^<>]*+></script>");

  /** Some highlighters put the styles and scripts for all of a page's blocks into the first. */
  String assetsIn(String page) {
    return ASSET
        .matcher(page)
        .region(start, end)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining());
  }

  /** The offset is that in the page at which the parser began. */
  static Frame around(Element pre, int offset) {
    Element frame = pre;
    for (Element inner = pre; pre.nameIs("pre") && wrapsOnly(inner); ) {
      inner = Objects.requireNonNull(inner.parent());
      if (inner.nameIs("figure") || OF_CODE.matcher(inner.className()).find()) {
        frame = inner;
      }
    }
    int start = offset + frame.sourceRange().startPos();
    return new Frame(
        start,
        start + 1 + frame.tagName().length(),
        isPanel(frame) ? offset + frame.endSourceRange().startPos() : -1,
        offset + frame.endSourceRange().endPos());
  }

  /** Whether a {@code <pre>} stands in a table beside a block, and numbers its lines. */
  static boolean isBesideTheCode(Element pre) {
    return Stream.iterate(pre.parent(), Objects::nonNull, Element::parent)
        .limit(2)
        .anyMatch(above -> above.nameIs("td") && CodeText.isLineNumbers(above));
  }

  /** Whether an element's parent holds none of the page's content but that. */
  private static boolean wrapsOnly(Element inner) {
    Element parent = inner.parent();
    if (parent == null
        || !WRAPPERS.contains(parent.normalName())
        || (parent.sourceRange().isImplicit() && parent.nameIs("div"))
        || OF_TABS.matcher(parent.className() + " " + parent.attr("role")).find()) {
      return false;
    }
    for (Element other = parent.firstElementChild();
        other != null;
        other = other.nextElementSibling()) {
      if (!other.equals(inner)
          && !other.nameIs("figcaption")
          && other.stream().anyMatch(Frame::isContent)) {
        return false;
      }
    }
    return parent.ownText().isEmpty();
  }

  private static boolean isContent(Element element) {
    return CONTENT.contains(element.normalName())
        || (element.nameIs("pre") && !isBesideTheCode(element));
  }

  private static boolean isPanel(Element frame) {
    Element parent = frame.parent();
    Element first = parent == null ? null : parent.firstElementChild();
    return frame.nameIs("div")
        && first != null
        && (frame.attr("role").equals("tabpanel")
            || (first.hasClass("active") && OF_CODE.matcher(first.className()).find()));
  }
}
