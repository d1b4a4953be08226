package org.wordish.docs.verify.session;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.verify.compare.Screen;

/**
 * The questions that a program asks of the terminal itself: where the cursor is, and what it is.
 */
final class TerminalQueries {
  private static final Pattern QUERY = Pattern.compile("\033\\[(6n|5n|0?c)");

  private TerminalQueries() {}

  static boolean areIn(String printed) {
    return printed.indexOf('\033') >= 0 && QUERY.matcher(printed).find();
  }

  /** The replies to those in the end of what has been printed. */
  static String replies(String printed, String end) {
    StringBuilder replies = new StringBuilder();
    for (Matcher query = QUERY.matcher(end); query.find(); ) {
      String before =
          printed.substring(0, Math.max(0, printed.length() - end.length() + query.start()));
      replies.append(
          switch (query.group(1)) {
            case "6n" -> "\033[" + Screen.cursorAfter(before) + "R";
            case "5n" -> "\033[0n";
            default -> "\033[?1;2c";
          });
    }
    return replies.toString();
  }
}
