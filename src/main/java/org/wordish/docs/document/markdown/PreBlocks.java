package org.wordish.docs.document.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Notation;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Withheld;
import org.wordish.docs.document.markup.Environment;
import org.wordish.docs.document.markup.Faults;

/** Makes a code block of each {@code <pre>} in a piece of HTML. */
final class PreBlocks {
  private static final Pattern PRE =
      Pattern.compile(
          "(?is)<!--.*?(?:-->|\\z)|(<pre(?:\\s[^>]*+)?>(?:<(?:code|samp)\\b[^>]*+>)*+)(.*?)(</pre\\s*+>|\\z)");
  private static final String LANGUAGE = "language-";

  private PreBlocks() {}

  /**
   * The blocks, and the HTML between them.
   *
   * @param places gives the place of the line that is so many below the first
   */
  static List<Element> split(String html, IntFunction<Position> places, Environment environment) {
    List<Element> parts = new ArrayList<>();
    int copied = 0;
    int line = 0;
    for (Matcher pre = PRE.matcher(html); pre.find(); ) {
      if (pre.group(1) != null) {
        addHtml(html.substring(copied, pre.start()), places.apply(line), parts);
        line += lineEnds(html.substring(copied, pre.start()));
        int first = line;
        if (pre.group(3).isEmpty()) {
          parts.add(
              Faults.blocking(
                  environment, places.apply(line), "this <pre> is never closed", List.of()));
        }
        parts.add(block(pre, below -> places.apply(first + below)));
        line += lineEnds(pre.group());
        copied = pre.end();
      }
    }
    addHtml(html.substring(copied), places.apply(line), parts);
    return parts;
  }

  /**
   * Notes the blocks that {@link #split} would make.
   *
   * @param later the lines after the HTML, which a blank line may have cut off in the middle of a
   *     block
   */
  static void withhold(
      String html, List<Line> later, IntFunction<Position> places, MarkdownContext context) {
    StringBuilder whole = new StringBuilder(html);
    boolean isCut = html.lastIndexOf("<pre") > html.lastIndexOf("</pre");
    for (int i = 0; isCut && i < later.size(); i++) {
      String line = later.get(i).verbatim();
      isCut = !line.contains("</pre") && !line.contains("<pre");
      whole.append(isCut ? line + "\n" : line.replaceFirst("</?pre.*", "</pre>"));
    }
    for (Element part :
        split(whole.toString(), places, context.environment().reportingTo(new Diagnostics()))) {
      if (part.has(Attr.CODE)) {
        new Withheld(ExtraFormat.PRE, part).attachTo(context.document());
      }
    }
  }

  private static void addHtml(String html, Position place, List<Element> parts) {
    if (!html.isBlank()) {
      parts.add(InlineConverter.html(html, place));
    }
  }

  private static Element block(MatchResult pre, IntFunction<Position> places) {
    // The mark keeps the parser from dropping a first line end, so that the lines can be counted.
    org.jsoup.nodes.Element parsed =
        Jsoup.parseBodyFragment(pre.group(1) + "." + pre.group(2) + "</pre>").body().child(0);
    List<Line> lines = new ArrayList<>();
    int first = lineEnds(pre.group(1));
    int last = lineEnds(pre.group());
    for (String text : parsed.wholeText().substring(1).split("\n", -1)) {
      lines.add(Line.of(text, places.apply(Math.min(first + lines.size(), last))));
    }
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
      lines.remove(lines.size() - 1);
    }
    List<Line> filled = lines.stream().dropWhile(Line::isBlank).toList();
    List<String> classes =
        parsed.select("pre, pre > code, pre > samp").stream()
            .flatMap(one -> one.classNames().stream())
            .toList();
    String language =
        classes.stream()
            .filter(name -> name.startsWith(LANGUAGE))
            .map(name -> name.substring(LANGUAGE.length()))
            .findFirst()
            .orElse("");
    return new Element(Tag.LITERAL_BLOCK, places.apply(0), Line.joinVerbatim(filled))
        .set(Attr.CODE, new Code(language, Map.of(), filled, false))
        .set(Attr.LANGUAGE, language)
        .appendAll(
            Attr.CLASSES, classes.stream().filter(name -> !name.startsWith(LANGUAGE)).toList())
        .set(Notation.KEY, Notation.HTML)
        .set(Notation.LAST_LINE, places.apply(last).line());
  }

  private static int lineEnds(String text) {
    return (int) text.chars().filter(c -> c == '\n').count();
  }
}
