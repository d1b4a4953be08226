package org.wordish.docs.verify.compare;

import java.text.Normalizer;
import java.util.List;

/** Makes output what a reader would see of it in a terminal. */
public final class Screen {
  public static final int COLUMNS = 80;
  private static final int ENDLESS = Integer.MAX_VALUE;
  private static final char ESCAPE = '\033';

  private Screen() {}

  /** Without white space at line ends, or blank lines around; the first line keeps its indent. */
  public static String of(String output) {
    return trimmed(rendered(output, ENDLESS, false));
  }

  /** The same, but that tabs stay. */
  static String withTabs(String output) {
    return trimmed(rendered(output, ENDLESS, true));
  }

  /** Its lines without white space at their ends, blank ones included. */
  static List<String> lines(String output) {
    return rendered(output, ENDLESS, false).lines().map(String::stripTrailing).toList();
  }

  /** The text that a terminal shows for these bytes, in which each wrapped line is whole. */
  public static String ofTerminal(String output) {
    return rendered(withoutFullScreens(output), COLUMNS, true);
  }

  /** The same with its styles as SGR sequences; empty if it has none. */
  public static String ofTerminalWithStyles(String output) {
    String styled =
        hasCodes(output)
            ? drawn(withoutFullScreens(output), new ScreenGrid(COLUMNS, true, true)).finish()
            : "";
    return hasCodes(styled) ? styled : "";
  }

  /** The text in which no sequence is left but those of {@link TextStyle#sequence}. */
  static String withStyles(String output) {
    return drawn(output, new ScreenGrid(ENDLESS, false, true)).finish();
  }

  static boolean hasCodes(String output) {
    return output.indexOf(ESCAPE) >= 0;
  }

  /** The row and the column of the cursor after these bytes, from 1, as in {@code 3;17}. */
  public static String cursorAfter(String output) {
    return drawn(output, new ScreenGrid(COLUMNS, true, false)).cursor();
  }

  /** What a program draws on the full screen is gone once it has switched back. */
  private static String withoutFullScreens(String output) {
    StringBuilder kept = new StringBuilder();
    int from = 0;
    while (true) {
      int on = output.indexOf(ESCAPE + "[?1049h", from);
      int off = on < 0 ? -1 : output.indexOf(ESCAPE + "[?1049l", on);
      if (off < 0) {
        return from == 0 ? output : kept.append(output, from, output.length()).toString();
      }
      kept.append(output, from, on);
      from = off;
    }
  }

  private static String trimmed(String text) {
    StringBuilder lines = new StringBuilder(text.length());
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      lines.append(text.substring(start, end).stripTrailing());
      lines.append(lines.isEmpty() ? "" : "\n");
    }
    return lines.toString().stripTrailing();
  }

  private static String rendered(String output, int width, boolean keepsTabs) {
    return isPlain(output)
        ? output
        : Normalizer.normalize(
            drawn(output, new ScreenGrid(width, keepsTabs, false)).finish(), Normalizer.Form.NFC);
  }

  private static ScreenGrid drawn(String output, ScreenGrid grid) {
    int at = 0;
    while (at < output.length()) {
      int character = output.codePointAt(at);
      at += Character.charCount(character);
      if (character == ESCAPE) {
        at = escape(output, at, grid);
      } else {
        grid.put(character);
      }
    }
    return grid;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '~' || (c < ' ' && c != '\n')) {
        return false;
      }
    }
    return true;
  }

  /** Carries out the sequence that goes on at an offset, and returns its end. */
  private static int escape(String output, int start, ScreenGrid grid) {
    int at = start + 1;
    if (output.startsWith("[", start)) {
      at = skip(output, at, ' ', '?');
      if (at < output.length() && output.charAt(at) >= '@' && output.charAt(at) <= '~') {
        if (skip(output, start + 1, '0', ';') == at) {
          control(output.charAt(at), output.substring(start + 1, at), grid);
        }
        return at + 1;
      }
    } else if (start < output.length() && "]P_^X".indexOf(output.charAt(start)) >= 0) {
      // A title, a link's address or a message to the terminal. One that is never ended must not
      // swallow what follows.
      at = skip(output, at, ' ', Character.MAX_VALUE);
      if (output.startsWith("\007", at) || output.startsWith(ESCAPE + "\\", at)) {
        return at;
      }
    } else {
      at = skip(output, start, ' ', '/');
      if (at < output.length() && output.charAt(at) >= '0' && output.charAt(at) <= '~') {
        if (at == start) {
          grid.escape(output.charAt(at));
        }
        return at + 1;
      }
    }
    return start;
  }

  private static void control(char letter, String parameters, ScreenGrid grid) {
    if (letter == 'm') {
      grid.changeStyle(parameters);
    } else {
      String[] numbers = (parameters + ";").split(";", -1);
      grid.control(letter, number(numbers[0]), number(numbers[1]));
    }
  }

  static int number(String digits) {
    return digits.isEmpty() || digits.length() > 6 || digits.contains(":")
        ? 0
        : Integer.parseInt(digits);
  }

  private static int skip(String text, int from, char lowest, char highest) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= lowest && text.charAt(at) <= highest) {
      at++;
    }
    return at;
  }
}
