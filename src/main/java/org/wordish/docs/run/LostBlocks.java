package org.wordish.docs.run;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.doctree.Attr;
import org.wordish.docs.doctree.Element;
import org.wordish.docs.doctree.Tag;
import org.wordish.docs.source.Diagnostics;
import org.wordish.docs.source.InputException;
import org.wordish.docs.source.Line;
import org.wordish.docs.transcript.Option;
import org.wordish.docs.transcript.Prompts;

/** Finds commands that a slip in the markup has kept from being a block. */
final class LostBlocks {
  private LostBlocks() {}

  /** A parser has said so already, in the same words; the reader of a doctree has not. */
  static boolean isMissingText(Element element, Diagnostics diagnostics) {
    if (element.has(Attr.BLOCKING)) {
      Element text = element.child(Tag.PARAGRAPH);
      diagnostics.blocking(element.position(), (text == null ? element : text).text());
    }
    return element.has(Attr.BLOCKING);
  }

  /** Throws an InputException for an option that a blank line has turned into content. */
  static void requireNoStrayOption(List<Line> lines, Prompts prompts) {
    for (Line line : lines) {
      String text = line.text().strip();
      int end = text.indexOf(':', 1);
      if (prompts.start(line.verbatim())) {
        return;
      } else if (text.startsWith(":")
          && end > 0
          && Option.ofBlocks().containsKey(text.substring(1, end).replace('-', '_'))) {
        throw new InputException(
            line.position(),
            text.substring(0, end + 1) + " is no option here; put it directly under its directive");
      }
    }
  }

  /** Reports a prompt in markup that could not be parsed, and says whether there was one. */
  static boolean inFaultyMarkup(Element message, Settings settings, Diagnostics diagnostics) {
    for (Line line : message.get(Attr.UNPARSED, List.of())) {
      String text = line.text();
      for (int at = 0; at < text.length() && at < 400; at++) {
        boolean startsWord = text.charAt(at) != ' ' && (at == 0 || text.charAt(at - 1) == ' ');
        if (startsWord
            && settings.prompts().start(text.substring(at, Math.min(text.length(), at + 200)))) {
          diagnostics.blocking(
              line.position(),
              "this command is lost in faulty markup; a directive needs a blank line before its content");
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Warns of a comment such as {@code .. sourcecode: sh}, or a text such as {@code ..code:: sh}.
   */
  static void inText(Element element, Settings settings, Diagnostics diagnostics) {
    boolean comment = element.tag() == Tag.COMMENT;
    if (!comment && isUnindented(element, settings)) {
      diagnostics.warning(
          element.position(), "this command is not run; indent it under its directive");
    }
    if (element.children().isEmpty()
        || !(comment || element.children().get(0).text().startsWith(".."))) {
      return;
    }
    String text = element.text().substring(comment ? 0 : 2);
    if (!text.regionMatches(true, 0, "source", 0, 6)
        && !text.regionMatches(true, 0, "code", 0, 4)) {
      return;
    }
    Matcher slip =
        Pattern.compile("(?im)(sourcecode|code[-_ ]block|code)(?: *:+ *| +|$)([\\w-]*)$")
            .matcher(text);
    if (slip.lookingAt()
        && (settings.runsLanguage(slip.group(2))
            || text.lines().anyMatch(line -> settings.prompts().start(line.strip())))) {
      diagnostics.warning(
          element.position(),
          "this is no block, and is not run; did you mean \".. %s:: %s\"?"
              .formatted(slip.group(1), slip.group(2).isEmpty() ? "sh" : slip.group(2)));
    }
  }

  /** Whether it starts with a prompt, and follows a code block that is empty. */
  private static boolean isUnindented(Element paragraph, Settings settings) {
    Element parent = paragraph.parent();
    if (parent == null
        || paragraph.childCount() == 0
        || !settings.prompts().start(paragraph.childAt(0).text())) {
      return false;
    }
    int index = parent.children().indexOf(paragraph);
    return index > 0
        && parent.childAt(index - 1) instanceof Element before
        && before.has(Attr.CODE)
        && before.text().isEmpty();
  }
}
