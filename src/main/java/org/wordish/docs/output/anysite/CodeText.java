package org.wordish.docs.output.anysite;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The text that a reader sees in a {@code <pre>}, whatever a highlighter has made of it. */
final class CodeText {
  /** A part of the page's HTML that lies within one text node. */
  record Range(int start, int end) {}

  private static final Set<String> NO_CODE = Set.of("button", "script", "style", "svg", "template");
  private static final Set<String> LINE_TAGS = Set.of("div", "p", "li", "tr");
  private static final Pattern LINE_CLASS = Pattern.compile("(?:^|[ -])line(?: |$)");
  private static final Pattern NUMBER_CLASS =
      Pattern.compile("(?i)line-?n[ou]|gutter|(?:^|[ -])(?:lnt?|gl)(?:[ -]|$)");
  private static final Pattern NUMBERS = Pattern.compile("[\\s\\h]*+\\d[\\d\\s\\h]*+");
  private static final Pattern SIGN_OF_A_CALL_OUT = Pattern.compile("(?://|#|--|;;) ?$");
  final String text;

  /** Four numbers for each text node: its start and end in the text, and those in the page. */
  private final int[] nodes;

  /** The offset is that in the page at which the parser began. */
  CodeText(Element pre, int offset) {
    Reading reading = new Reading(offset);
    reading.children(pre);
    text = reading.text.toString();
    nodes = reading.nodes.build().toArray();
  }

  /** Whether an element only numbers the lines of a block. */
  static boolean isLineNumbers(Element element) {
    boolean mayBe;
    if (element.nameIs("td")) {
      Element next = element.nextElementSibling();
      mayBe = next != null && (next.selectFirst("pre") != null || element.closest("pre") != null);
    } else {
      String className = element.className();
      mayBe =
          (className.length() > 1 && NUMBER_CLASS.matcher(className).find())
              || element.attr("style").contains("user-select");
    }
    // The class of a whole block or line may say that it is numbered.
    return mayBe
        && !element.nameIs("code")
        && !hasTheClassOfALine(element)
        && NUMBERS.matcher(element.wholeText()).matches();
  }

  private static boolean hasTheClassOfALine(Element element) {
    return element.className().contains("line") && LINE_CLASS.matcher(element.className()).find();
  }

  TextPlaces placesIn(String page) {
    return new TextPlaces(nodes, page);
  }

  private static final class Reading {
    final StringBuilder text = new StringBuilder();
    final IntStream.Builder nodes = IntStream.builder();
    private final int offset;

    /**
     * Whether an element has ended a line, so that a line end in the text would be one too many.
     */
    private boolean lineIsOver;

    Reading(int offset) {
      this.offset = offset;
    }

    void children(Element parent) {
      for (int i = 0; i < parent.childNodeSize(); i++) {
        Node child = parent.childNode(i);
        if (child instanceof Element element) {
          element(element);
        } else if (child instanceof TextNode node && !node.getWholeText().isEmpty()) {
          String words = node.getWholeText();
          if (lineIsOver && !words.startsWith("\n") && !words.startsWith("\r\n")) {
            text.append('\n');
          }
          lineIsOver = false;
          nodes.add(text.length()).add(text.append(words).length());
          nodes
              .add(offset + node.sourceRange().startPos())
              .add(offset + node.sourceRange().endPos());
        }
      }
    }

    private void element(Element element) {
      if (element.nameIs("br")) {
        text.append('\n');
        lineIsOver = false;
      } else if (isCallOut(element)) {
        Matcher sign =
            SIGN_OF_A_CALL_OUT.matcher(text).region(Math.max(0, text.length() - 3), text.length());
        if (sign.find()) {
          text.replace(sign.start(), sign.end(), " ".repeat(sign.group().length()));
        }
      } else if (!NO_CODE.contains(element.normalName()) && !isLineNumbers(element)) {
        boolean isLine = LINE_TAGS.contains(element.normalName()) || hasTheClassOfALine(element);
        if (isLine && lineIsOver) {
          text.append('\n');
          lineIsOver = false;
        }
        int start = text.length();
        children(element);
        lineIsOver |= isLine && (text.length() == start || text.charAt(text.length() - 1) != '\n');
      }
    }

    /** With icons, Asciidoctor writes the number once more after the icon. */
    private static boolean isCallOut(Element element) {
      return element.hasClass("conum")
          || (element.nameIs("b")
              && element.previousSibling() instanceof Element icon
              && icon.hasClass("conum"));
    }
  }
}
