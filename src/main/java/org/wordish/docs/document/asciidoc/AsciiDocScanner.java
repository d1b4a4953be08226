package org.wordish.docs.document.asciidoc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.WordishComment;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.FenceLines;
import org.wordish.docs.document.doctree.Notation;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Environment;
import org.wordish.docs.document.markup.Faults;

/**
 * Finds the sections, paragraphs, comments and code blocks of an AsciiDoc page. All other markup is
 * text to it.
 */
public final class AsciiDocScanner {
  /** A section, or a delimited block that holds others. */
  private record Open(Element element, int level, String delimiter) {}

  private static final Pattern TITLE = Pattern.compile("(={1,6}|#{1,6})\\s+(\\S.*?)(?:\\s+\\1)?");
  private static final Pattern DELIMITER =
      Pattern.compile("--|([-.=*_+/])\\1{3,}+|[|,:!]={3,}+|```(?!`).*");
  private static final Pattern ATTRIBUTE = Pattern.compile(":(!?)([\\w-]+)(!?):(?:\\s+(.*))?");
  private static final Pattern BRACKETS = Pattern.compile("\\[(|[\\w.#%{,\"'].*|\\[.*])]");
  private static final Pattern LIST_ITEM =
      Pattern.compile(
          "\\s*(?:-|\\*{1,5}|\\.{1,5}|\\d+\\.|<(?:\\d+|\\.)>)\\s+\\S.*|.*\\S(?::{2,4}|;;)(?:\\s.*)?");
  private static final Pattern EMPHASIS =
      Pattern.compile("(?<!\\w)([`*_+#]{1,2})(\\S|\\S.*?\\S)\\1(?!\\w)");
  private static final Set<String> VERBATIM = Set.of("source", "listing", "literal");
  private static final String UNDERLINES = "=-~^+";

  private final Environment environment;
  private final Preprocessor in;
  private final Deque<Open> open = new ArrayDeque<>();
  private BlockAttributes attributes = new BlockAttributes();

  /** The first line of the next block's markup, if its attributes have begun. */
  private @Nullable Position start;

  private AsciiDocScanner(Element document, List<Line> lines, Environment environment) {
    this.environment = environment;
    open.push(new Open(document, -1, ""));
    in = new Preprocessor(lines, environment, this::add);
  }

  public static void read(Element document, List<Line> lines, Environment environment) {
    AsciiDocScanner scanner = new AsciiDocScanner(document, lines, environment);
    for (Line line = scanner.in.next(false); line != null; line = scanner.in.next(false)) {
      if (!line.isBlank() && !line.text().equals("+")) {
        scanner.take(line);
      }
    }
  }

  private void take(Line line) {
    String text = line.text();
    Matcher attribute = ATTRIBUTE.matcher(text);
    if (attribute.matches()) {
      in.attributes.put(
          attribute.group(2), in.substituted(Objects.requireNonNullElse(attribute.group(4), "")));
      if (!(attribute.group(1) + attribute.group(3)).isEmpty()) {
        in.attributes.remove(attribute.group(2));
      }
    } else if (isComment(text)) {
      lineComment(line);
    } else if (BRACKETS.matcher(text).matches()) {
      attributes.add(
          text.startsWith("[[") ? "" : in.substituted(text.substring(1, text.length() - 1)));
      if (start == null) {
        start = line.position();
      }
    } else if (!text.matches("\\.\\.?[^\\s.].*")) {
      block(line);
      attributes = new BlockAttributes();
      start = null;
    }
  }

  private static boolean isComment(String text) {
    return text.startsWith("//") && !text.startsWith("///");
  }

  private void block(Line line) {
    String text = line.text();
    Matcher title = TITLE.matcher(text);
    Line below = in.peek();
    if (DELIMITER.matcher(text).matches()) {
      delimited(line);
    } else if (title.matches() && !VERBATIM.contains(attributes.style())) {
      section(title.group(2), title.group(1).length() - 1, line.position());
    } else if (below != null && isUnderline(below.text(), text)) {
      section(
          text,
          UNDERLINES.indexOf(Objects.requireNonNull(in.nextAsItStands()).text().charAt(0)),
          line.position());
    } else {
      paragraph(line);
    }
  }

  private boolean isUnderline(String below, String title) {
    return below.length() > 1
        && UNDERLINES.indexOf(below.charAt(0)) >= 0
        && below.chars().allMatch(c -> c == below.charAt(0))
        && Math.abs(below.length() - title.length()) <= 1
        && open.element().delimiter.isEmpty()
        && attributes.style().isEmpty();
  }

  /** In a delimited block a heading starts no section, as in a note of Markdown. */
  private void section(String title, int level, Position position) {
    if (!open.element().delimiter.isEmpty() || attributes.style().matches("discrete|float")) {
      add(new Element(Tag.RUBRIC, position, plain(title)).set(Attr.HEADING_LEVEL, level));
      return;
    }
    while (open.element().level >= level) {
      open.pop();
    }
    Element section =
        new Element(Tag.SECTION, position).add(new Element(Tag.TITLE, position, plain(title)));
    add(section.appendAll(Attr.CLASSES, attributes.classes()));
    open.push(new Open(section, level, ""));
  }

  private void delimited(Line opening) {
    String delimiter = opening.text().startsWith("```") ? "```" : opening.text();
    char mark = delimiter.charAt(0);
    String style = attributes.style();
    if (open.stream().anyMatch(one -> one.delimiter.equals(delimiter))) {
      while (!open.pop().delimiter.equals(delimiter)) {
        // An inner block that was never closed ends here too.
      }
    } else if (mark == '/' || mark == '+' || style.equals("comment")) {
      StringJoiner text = new StringJoiner("\n");
      for (Line line = in.nextAsItStands();
          line != null && !line.text().equals(delimiter);
          line = in.nextAsItStands()) {
        text.add(line.verbatim());
      }
      if (mark != '+' && WordishComment.headOf(text.toString()) != null) {
        add(new Element(Tag.COMMENT, opening.position(), text.toString()));
      }
    } else if (delimiter.equals("--") ? VERBATIM.contains(style) : "-.`".indexOf(mark) >= 0) {
      listing(opening, delimiter);
    } else if (open.size() <= Faults.MAX_NESTING) {
      Element box =
          new Element(Tag.CONTAINER, opening.position())
              .appendAll(Attr.CLASSES, attributes.classes());
      add(style.isEmpty() ? box : box.addClass(style.toLowerCase(Locale.ROOT)));
      open.push(new Open(box, -1, delimiter));
    }
  }

  private void listing(Line opening, String delimiter) {
    List<Line> lines = new ArrayList<>();
    Line line = in.next(true);
    for (; line != null && !line.text().equals(delimiter); line = in.next(true)) {
      lines.add(line);
    }
    if (line == null) {
      add(
          Faults.blocking(
              environment,
              opening.position(),
              "this block is never closed; its last line must be " + delimiter,
              List.of()));
    }
    String named =
        delimiter.equals("```") ? opening.text().substring(3).split(",", -1)[0].strip() : "";
    boolean isSource =
        attributes.style().equals("source")
            || (attributes.style().isEmpty() && delimiter.charAt(0) != '.');
    Element block =
        code(named.isEmpty() && isSource ? language() : named, lines, false, opening.position());
    if (line != null) {
      block.set(Notation.LAST_LINE, line.position().line());
      block.set(
          Attr.FENCES,
          List.of(
              new FenceLines(
                  opening.position(), line.position(), delimiter.charAt(0), delimiter.length())));
    }
    add(block);
  }

  private String language() {
    return attributes.language().isEmpty()
        ? in.attributes.getOrDefault("source-language", "")
        : attributes.language();
  }

  private Element code(String language, List<Line> written, boolean indented, Position first) {
    boolean substitutes = attributes.get("subs").matches("(.*[,+])?(attributes|normal)([,+].*)?");
    List<Line> lines =
        written.stream()
            .map(
                line ->
                    line.withText(
                        Listings.shownText(
                            substitutes ? in.substituted(line.verbatim()) : line.verbatim())))
            .toList();
    return new Element(Tag.LITERAL_BLOCK, start == null ? first : start, Line.joinVerbatim(lines))
        .set(Attr.CODE, new Code(language, Map.of(), lines, indented))
        .set(Attr.LANGUAGE, indented ? "none" : language)
        .set(Notation.KEY, Notation.ASCIIDOC)
        .appendAll(Attr.CLASSES, attributes.classes());
  }

  private void paragraph(Line first) {
    boolean verbatim = VERBATIM.contains(attributes.style());
    boolean indented = first.indent() > 0 && !LIST_ITEM.matcher(first.text()).matches();
    List<Line> lines = new ArrayList<>(List.of(first));
    for (Line next = in.peek();
        next != null && goesOn(next.text(), verbatim, indented);
        next = in.peek()) {
      Optional.ofNullable(in.next(verbatim)).ifPresent(lines::add);
    }
    if (verbatim || indented) {
      add(
          code(
              attributes.style().equals("source") ? language() : "",
              Line.dedent(lines),
              !verbatim,
              first.position()));
    } else if (!attributes.style().equals("comment")) {
      add(
          new Element(
              Tag.PARAGRAPH,
              first.position(),
              plain(Line.join(lines).replaceFirst("^\\s*([-*.]+|\\d+\\.)\\s+", ""))));
    }
  }

  private static boolean goesOn(String next, boolean verbatim, boolean indented) {
    if (next.isEmpty() || next.equals("+")) {
      return false;
    }
    return verbatim
        || !(DELIMITER.matcher(next).matches()
            || BRACKETS.matcher(next).matches()
            || Listings.DIRECTIVE.matcher(next).matches()
            || (!indented
                && (isComment(next) || next.matches("\\s*(-|\\*+|\\.+|\\d+\\.)\\s+\\S.*"))));
  }

  /** The commands of a set-up stand on the comment's further lines. */
  private void lineComment(Line first) {
    StringBuilder text = new StringBuilder(first.verbatim().substring(2));
    MatchResult head = WordishComment.headOf(text.toString());
    for (Line next = in.peek();
        head != null
            && head.group(1) != null
            && next != null
            && isComment(next.text())
            && WordishComment.headOf(next.text().substring(2)) == null;
        next = in.peek()) {
      text.append('\n').append(Objects.requireNonNull(in.nextAsItStands()).verbatim().substring(2));
    }
    if (head != null) {
      add(new Element(Tag.COMMENT, first.position(), text.toString()));
    }
  }

  private String plain(String markup) {
    return EMPHASIS
        .matcher(EMPHASIS.matcher(in.substituted(markup)).replaceAll("$2"))
        .replaceAll("$2");
  }

  private void add(Element element) {
    open.element().element.add(element);
  }
}
