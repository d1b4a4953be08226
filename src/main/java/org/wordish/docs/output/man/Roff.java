package org.wordish.docs.output.man;

import java.util.Set;
import java.util.TreeSet;

/**
 * A manual page being written. No text can become a request. It is ASCII, so that no reader has to
 * guess its encoding, but for the section that names the page.
 */
public final class Roff {
  private static final int CONTROL_PICTURES = 0x2400;

  private final StringBuilder body = new StringBuilder();
  private final Set<Integer> beyondAscii = new TreeSet<>();
  private boolean hasTable;
  private boolean hasUtf8;

  /** whatis and apropos index that section, and know no escape for an accent or for a break. */
  private boolean inName;

  void setInName(boolean inName) {
    this.inName = inName;
  }

  boolean isInName() {
    return inName;
  }

  /** A request or a macro, such as {@code SH}, with each argument as text. */
  public Roff request(String name, String... arguments) {
    hasTable |= name.equals("TS");
    return raw(call(name, arguments));
  }

  /** A line of plain text. */
  public Roff line(String text) {
    return escapedLine(escape(text));
  }

  /** A line that is roff already. */
  Roff raw(String roff) {
    body.append(roff).append('\n');
    return this;
  }

  /** A line of escaped text, which may hold changes of font. */
  Roff escapedLine(String text) {
    // A dot starts a request, and "T}" ends a table's cell.
    boolean guarded = text.isEmpty() || text.startsWith(".") || text.startsWith("T}");
    return raw(guarded ? "\\&" + text : text);
  }

  /** The text for one line or one quoted argument. */
  String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints().forEach(c -> escaped.append(escape(c)));
    return escaped.toString();
  }

  String escape(int c) {
    return switch (c) {
      case '\\' -> "\\e";
      // A formatter may set these as their typographic cousins, which a shell would not take.
      case '-' -> "\\-";
      case '\'' -> "\\(aq";
      case '"' -> "\\(dq";
      case '`' -> "\\(ga";
      case '~' -> "\\(ti";
      case '^' -> "\\(ha";
      case '\n', '\t' -> " ";
      case '\u00a0' -> "\\ ";
      case '\u00ad', '\u200b', '\ufeff' -> "";
      default ->
          c < ' ' ? named(CONTROL_PICTURES + c) : c <= '~' ? Character.toString(c) : named(c);
    };
  }

  /**
   * The whole page.
   *
   * @param title its name, section, date, source and manual
   */
  public String page(String... title) {
    inName = false;
    String heading = call("TH", title);
    StringBuilder page = new StringBuilder();
    if (hasTable || hasUtf8) {
      page.append("'\\\"")
          .append(hasTable ? " t" : "")
          .append(hasUtf8 ? " -*- coding: UTF-8 -*-\n" : "\n");
    }
    for (int c : beyondAscii) {
      // On a terminal that lacks the character, groff would warn and leave it out.
      page.append(".if !c%1$s .char %1$s %2$s\n".formatted(name(c), escape(AsciiStandIns.of(c))));
    }
    // No hyphens are added and no spaces stretched, in older and newer versions of groff.
    page.append(".nr HY 0\n.ds AD l\n").append(heading).append("\n.nh\n.ad l\n");
    return page.append(body).toString();
  }

  private String call(String name, String... arguments) {
    StringBuilder call = new StringBuilder(".").append(name);
    for (String argument : arguments) {
      String text = escape(argument);
      call.append(' ').append(text.matches("\\w+") ? text : '"' + text + '"');
    }
    return call.toString();
  }

  private String named(int c) {
    int type = Character.getType(c);
    int shown = type == Character.CONTROL || type == Character.SURROGATE ? 0xFFFD : c;
    beyondAscii.add(shown);
    hasUtf8 |= inName;
    return inName ? Character.toString(shown) : name(shown);
  }

  private static String name(int c) {
    return "\\[u%04X]".formatted(c);
  }
}
