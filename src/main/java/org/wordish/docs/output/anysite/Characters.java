package org.wordish.docs.output.anysite;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.wordish.docs.base.text.Words;

/**
 * Reads a text as the characters that it stands for, whether HTML, XML, JSON or a script holds it.
 * Tags are passed over, and backslashes and entities are undone as often as they were applied.
 */
final class Characters {
  static final char SPACE = ' ';
  static final char TAG = '\0';

  /** What no copied text reaches across, such as the quote that ends a string of JSON. */
  static final char BORDER = '\uffff';

  /** What holds the text. */
  enum Holder {
    /** The code that it shows is a border, and so is its navigation. */
    PAGE,
    /** JSON or a script. */
    STRINGS,
    OTHER
  }

  private static final String[] LEFT_ALONE = {"pre", "code", "nav"};
  private static final Pattern HEX = Pattern.compile("u\\p{XDigit}{4}|x\\p{XDigit}{2}");
  private static final Pattern ENTITY = Pattern.compile("(?:amp;)*+(#?\\w{1,8};)?");
  private static final Pattern REST_OF_A_TAG =
      Pattern.compile(
          "\\\\*+/?[a-zA-Z][\\w-]*+(?: [\\w:-]++=(?:(?!&[gl]t;|\\\\u003[cCeE])[^<>]){0,400}+)?/?(?:>|&gt;|\\\\u003[eE])");

  private final String text;
  private final Holder holder;
  private final Matcher hex;
  private final Matcher entity;
  private final Matcher tag;

  /** The offset after what was last read. */
  int end;

  Characters(String text, Holder holder) {
    this.text = text;
    this.holder = holder;
    hex = HEX.matcher(text);
    entity = ENTITY.matcher(text);
    tag = REST_OF_A_TAG.matcher(text);
  }

  /** The characters of a text, without its spaces and tags. */
  static String of(String text) {
    Characters characters = new Characters(text, Holder.OTHER);
    StringBuilder all = new StringBuilder();
    while (characters.end < text.length()) {
      char c = characters.read(characters.end);
      if (c != SPACE && c != TAG) {
        all.append(c);
      }
    }
    return all.toString();
  }

  /** The character at an offset, or one of the constants. */
  char read(int at) {
    char c = text.charAt(at);
    end = at + 1;
    if (c <= SPACE) {
      while (end < text.length() && text.charAt(end) <= SPACE) {
        end++;
      }
      return SPACE;
    } else if (c == '<' && holder == Holder.PAGE) {
      return tagOfThePage(at);
    } else if (c == '"' && holder == Holder.STRINGS) {
      return BORDER;
    } else if (c == '\\') {
      c = escaped();
    }
    if (c == '&' && entity.region(end, text.length()).lookingAt()) {
      end = entity.end();
      if (entity.group(1) != null) {
        c = Parser.unescapeEntities("&" + entity.group(1), false).charAt(0);
      }
    }
    if (c == '<' && tag.region(end, text.length()).lookingAt()) {
      end = tag.end();
      return TAG;
    }
    return Words.isSpace(c) ? SPACE : c;
  }

  private char escaped() {
    while (end < text.length() && text.charAt(end) == '\\') {
      end++;
    }
    if (end == text.length()) {
      return SPACE;
    } else if (hex.region(end, text.length()).lookingAt()) {
      end = hex.end();
      return (char) Integer.parseInt(hex.group().substring(1), 16);
    }
    char c = text.charAt(end++);
    return "nrt".indexOf(c) >= 0 ? SPACE : c;
  }

  /** The attributes of a meta tag are read as text, since they may sum the page up. */
  private char tagOfThePage(int at) {
    if (text.startsWith("<meta", at)) {
      return BORDER;
    }
    for (String name : LEFT_ALONE) {
      if (text.startsWith(name, at + 1)) {
        int closing = text.indexOf("</" + name, at);
        end = closing < 0 ? text.length() : closing;
        return BORDER;
      }
    }
    end = Math.max(end, text.indexOf('>', at) + 1);
    return TAG;
  }
}
