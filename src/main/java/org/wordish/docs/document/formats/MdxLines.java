package org.wordish.docs.document.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.document.markdown.MarkdownParser;

/**
 * Makes MyST of MDX, line by line, so that each keeps its place. Components become containers and
 * tabs. Indentation means nothing in MDX outside lists, and so goes.
 */
final class MdxLines {
  private static final Pattern FENCE = Pattern.compile("(`{3,}+(?!.*`)|~{3,}+).*");
  private static final Pattern LIST_MARK = Pattern.compile("(?:[-*+]|\\d{1,9}[.)]) +");
  private static final Pattern LABEL =
      Pattern.compile("\\b(label|title|value)=(?:\"([^\"]*)\"|'([^']*)')");
  private static final Pattern CLASSES = Pattern.compile("\\bclass(?:Name)?=[\"']([^\"']*)");
  private static final Pattern LAST_CLOSER = Pattern.compile("</([A-Z][\\w.]*)>$");

  /** An outer fence needs more colons than any inside it, an author's own included. */
  private static final int MOST_COLONS = 60;

  private final Deque<Line> rest;
  private final List<Line> out = new ArrayList<>();
  private final Deque<String> components = new ArrayDeque<>();

  /** For each open list item: where its content starts in the file, and where it does now. */
  private final NavigableMap<Integer, Integer> margins = new TreeMap<>(Map.of(0, 0));

  private MdxLines(List<Line> lines) {
    rest = new ArrayDeque<>(lines);
  }

  static List<Line> asMyst(List<Line> lines) {
    int body = MarkdownParser.startOfBody(lines);
    MdxLines mdx = new MdxLines(lines.subList(body, lines.size()));
    mdx.out.addAll(lines.subList(0, body));
    while (!mdx.rest.isEmpty()) {
      mdx.take(mdx.rest.pop());
    }
    return mdx.out;
  }

  private void take(Line line) {
    String text = line.text().strip();
    if (text.isEmpty()) {
      out.add(line);
      return;
    }
    margins.tailMap(line.indent(), false).clear();
    int shift = line.indent() - margins.lastEntry().getValue();
    Matcher item = LIST_MARK.matcher(text);
    int mark = item.lookingAt() ? item.end() : 0;
    if (mark > 0) {
      margins.put(line.indent() + mark, line.indent() - shift + mark);
    }
    Matcher fence = FENCE.matcher(text.substring(mark));
    if (fence.matches()) {
      takeFence(line, fence.group(1), shift);
    } else if (line.indent() == 0
        && components.isEmpty()
        && text.matches("(import|export)[ {].*")
        && (out.isEmpty()
            || out.get(out.size() - 1).isBlank()
            || out.get(out.size() - 1).text().equals("---"))) {
      skipCode(line);
    } else if (text.startsWith("{/*")) {
      takeComment(line.dropColumns(shift));
    } else if (text.matches("</?([A-Z].*|>.*)")) {
      takeTag(line);
    } else {
      takeText(line, shift);
    }
  }

  private void takeFence(Line opening, String marks, int shift) {
    out.add(opening.dropColumns(shift));
    while (!rest.isEmpty()) {
      Line line = rest.pop();
      String text = line.text().strip();
      boolean closes = text.startsWith(marks) && text.chars().allMatch(c -> c == marks.charAt(0));
      out.add(closes ? withMargin(line, text) : line.dropColumns(Math.min(shift, line.indent())));
      if (closes) {
        return;
      }
    }
  }

  /** An import or export reaches to a blank line outside its brackets. */
  private void skipCode(Line first) {
    long open = balance(first.text());
    while (!rest.isEmpty() && (open > 0 || !rest.element().isBlank())) {
      open += balance(rest.pop().text());
    }
  }

  private static long balance(String code) {
    return code.chars().map(c -> "({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0).sum();
  }

  private void takeComment(Line first) {
    Line line = first.withText(first.verbatim().replaceFirst("\\{/\\*", "<!--"));
    while (!line.text().contains("*/}") && !rest.isEmpty()) {
      out.add(line);
      line = rest.pop();
      line = line.withText(" ".repeat(first.indent()) + line.verbatim());
    }
    out.add(line.withText(line.verbatim().replaceFirst("\\*/}", "-->")));
  }

  private void takeText(Line line, int shift) {
    Matcher closer = LAST_CLOSER.matcher(line.verbatim());
    if (closer.find()
        && closer.group(1).equals(components.peek())
        && !line.text().contains("<" + closer.group(1))) {
      rest.push(line.withText(" ".repeat(line.indent()) + closer.group()));
      rest.push(line.withText(line.verbatim().substring(0, closer.start())));
    } else {
      Line moved = line.dropColumns(shift);
      out.add(
          moved.text().contains("{/*")
              ? moved.withText(moved.verbatim().replaceAll("(?<!`)\\{/\\*(.*?)\\*/}", "<!--$1-->"))
              : moved);
    }
  }

  private void takeTag(Line first) {
    StringBuilder text = new StringBuilder(first.verbatim().strip());
    Line last = first;
    while (endOfTag(text) < 0
        && !rest.isEmpty()
        && !FENCE.matcher(rest.element().text().strip()).matches()) {
      last = rest.pop();
      text.append(' ').append(last.verbatim().strip());
    }
    int end = endOfTag(text) < 0 ? text.length() : endOfTag(text);
    if (end < text.length()) {
      rest.push(last.withText(" ".repeat(first.indent()) + text.substring(end).strip()));
    }
    String tag = text.substring(0, end);
    String name = tag.replaceFirst("^</?([\\w.]*).*", "$1");
    if (tag.startsWith("</")) {
      while (components.contains(name)) {
        out.add(withMargin(first, colons(components.size())));
        if (components.pop().equals(name)) {
          break;
        }
      }
    } else if (!tag.endsWith("/>")) {
      String head =
          name.equals("Tabs")
              ? "{tab-set}"
              : "Tabs".equals(components.peek())
                  ? "{tab-item} " + labelIn(tag)
                  : " "
                      + name
                      + " "
                      + CLASSES
                          .matcher(tag)
                          .results()
                          .map(found -> found.group(1))
                          .collect(Collectors.joining(" "));
      components.push(name);
      out.add(withMargin(first, colons(components.size()) + head));
      out.add(first.withText(""));
    }
  }

  /** The offset after the {@code >} that stands outside quotes and braces, or -1. */
  private static int endOfTag(CharSequence text) {
    int braces = 0;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == quote || (quote == 0 && braces == 0 && (c == '"' || c == '\''))) {
        quote = quote == 0 ? c : 0;
      } else if (quote == 0) {
        braces += c == '{' ? 1 : c == '}' ? -1 : 0;
        if (c == '>' && braces == 0) {
          return i + 1;
        }
      }
    }
    return -1;
  }

  private static String labelIn(String tag) {
    return LABEL
        .matcher(tag)
        .results()
        .min(Comparator.comparing(found -> found.group(1)))
        .map(found -> Objects.requireNonNullElse(found.group(2), found.group(3)))
        .filter(label -> !label.isBlank())
        .orElse("Tab");
  }

  private static String colons(int depth) {
    return ":".repeat(Math.max(3, MOST_COLONS - depth));
  }

  private Line withMargin(Line place, String text) {
    return place.withText(" ".repeat(margins.lastEntry().getValue()) + text);
  }
}
