package org.wordish.docs.output.man;

import java.util.BitSet;
import java.util.List;
import org.wordish.docs.base.text.Tabs;
import org.wordish.docs.base.text.Widths;
import org.wordish.docs.base.text.Words;

/** The text of a paragraph or a code block, with the font of each character. */
final class StyledText {
  static final int ROMAN = 0;
  static final int BOLD = 1;
  static final int ITALIC = 2;

  /** Ends a line inside a paragraph. */
  static final String BREAK = "\u2028";

  private static final List<String> FONT_ESCAPES = List.of("\\fR", "\\fB", "\\fI", "\\f(BI");

  private final StringBuilder text = new StringBuilder();
  private final BitSet bold = new BitSet();
  private final BitSet italic = new BitSet();

  /** The font is {@link #ROMAN}, or any of the others joined by {@code |}. */
  StyledText add(String more, int font) {
    int start = text.length();
    text.append(more);
    bold.set(start, text.length(), (font & BOLD) != 0);
    italic.set(start, text.length(), (font & ITALIC) != 0);
    return this;
  }

  /** Turns its breaks into spaces, for a macro that takes only the next line. */
  StyledText onOneLine() {
    for (int at = text.indexOf(BREAK); at >= 0; at = text.indexOf(BREAK, at)) {
      text.setCharAt(at, ' ');
    }
    return this;
  }

  boolean isBlank() {
    return text.toString().isBlank();
  }

  /** Its words, with one space between them. */
  String plain() {
    return Words.collapse(text.toString());
  }

  /** The columns of its longest part that a line cannot end in. */
  int widestWord() {
    int widest = 0;
    for (int at = 0; at < text.length(); at = Math.max(at + 1, wordEnd(at))) {
      widest = Math.max(widest, Widths.of(text.substring(at, wordEnd(at))));
    }
    return widest;
  }

  /** Writes it as one line for the formatter to fill, into lines of so many columns. */
  void fill(Roff roff, int room) {
    Output line = new Output(roff);
    boolean gap = false;
    for (int at = 0; at < text.length(); at = Math.max(at + 1, wordEnd(at))) {
      int end = wordEnd(at);
      if (text.charAt(at) == BREAK.charAt(0) && !line.escaped.isEmpty()) {
        line.end();
        roff.request("br");
      } else if (end == at) {
        gap = true;
      } else {
        if (gap) {
          line.separate(" ");
        } else {
          line.allowBreak(room);
        }
        addWord(at, end, room, line);
        gap = false;
      }
    }
    line.end();
  }

  /** Writes its lines as they are. */
  void keepLines(Roff roff) {
    Output line = new Output(roff);
    int column = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      if (text.charAt(at) == '\n') {
        line.end();
        column = 0;
      } else if (text.charAt(at) == '\t') {
        line.escaped.append(" ".repeat(Tabs.nextStop(column) - column));
        column = Tabs.nextStop(column);
      } else {
        line.add(at);
        column += Widths.of(text.codePointAt(at));
      }
    }
    line.end();
  }

  /** A word that fits on no line may break behind punctuation or, failing that, anywhere. */
  private void addWord(int start, int end, int room, Output line) {
    boolean tooLong = Widths.of(text.substring(start, end)) > room;
    int unbroken = 0;
    for (int at = start; at < end; at = text.offsetByCodePoints(at, 1)) {
      boolean behindPunctuation = at > start && "/|,&?_-.".indexOf(text.charAt(at - 1)) >= 0;
      if (tooLong && (behindPunctuation || unbroken + 2 > room)) {
        line.allowBreak(room);
        unbroken = 0;
      }
      line.add(at);
      unbroken += Widths.of(text.codePointAt(at));
    }
  }

  /** At a space, the index itself. In scripts with no spaces, each wide character ends a word. */
  private int wordEnd(int start) {
    int at = start;
    while (at < text.length() && (" \t\n" + BREAK).indexOf(text.charAt(at)) < 0) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (Widths.of(c) > 1) {
        break;
      }
    }
    return at;
  }

  /** The line that is being written. Each starts and ends in the roman font. */
  private final class Output {
    private final Roff roff;
    private final StringBuilder escaped = new StringBuilder();
    private int font = ROMAN;

    /** The columns since the last place at which the line may break. */
    private int unparted;

    Output(Roff roff) {
      this.roff = roff;
    }

    void add(int index) {
      use((bold.get(index) ? BOLD : ROMAN) | (italic.get(index) ? ITALIC : ROMAN));
      escaped.append(roff.escape(text.codePointAt(index)));
      unparted += Widths.of(text.codePointAt(index));
    }

    /** In the page's name only a space can do that, so one is added only where it is needed. */
    void allowBreak(int room) {
      if (!roff.isInName()) {
        separate("\\:");
      } else if (unparted > room / 2) {
        separate(" ");
      }
    }

    void separate(String separator) {
      escaped.append(escaped.isEmpty() ? "" : separator);
      unparted = 0;
    }

    void end() {
      use(ROMAN);
      roff.escapedLine(escaped.toString());
      escaped.setLength(0);
    }

    private void use(int wanted) {
      if (wanted != font) {
        escaped.append(FONT_ESCAPES.get(wanted));
        font = wanted;
      }
    }
  }
}
