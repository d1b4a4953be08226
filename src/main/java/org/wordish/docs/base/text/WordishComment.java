package org.wordish.docs.base.text;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows the comments that are addressed to us. They may hold passwords, so none reaches a built
 * file.
 */
public final class WordishComment {
  /**
   * Its first group is there for a set-up, and its second for a word that follows with no colon.
   */
  private static final Pattern HEAD =
      Pattern.compile("\\s*(?i:wordish(?:([-_ ]set-?up)\\b\\h*:?|\\h*:|\\h+(\\w+)\\s*$))");

  private WordishComment() {}

  /** The match of the start of a comment's text; null if it is another's. */
  public static @Nullable MatchResult headOf(String comment) {
    Matcher head = HEAD.matcher(comment);
    return head.lookingAt() ? head : null;
  }

  /** Where the next one starts in HTML, or -1. */
  public static int startIn(String html, int from) {
    for (int start = html.indexOf("<!--", from);
        start >= 0;
        start = html.indexOf("<!--", endIn(html, start))) {
      if (headOf(textIn(html, start)) != null) {
        return start;
      }
    }
    return -1;
  }

  /** The text of the HTML comment that starts at an offset. */
  public static String textIn(String html, int start) {
    int end = html.indexOf("-->", start + 4);
    return html.substring(start + 4, end < 0 ? html.length() : end);
  }

  public static int endIn(String html, int start) {
    return Math.min(html.length(), start + textIn(html, start).length() + "<!---->".length());
  }

  public static String removedFrom(String html) {
    StringBuilder rest = new StringBuilder();
    int copied = 0;
    for (int start = startIn(html, 0); start >= 0; start = startIn(html, copied)) {
      rest.append(html, copied, start);
      copied = endIn(html, start);
    }
    return copied == 0 ? html : rest.append(html, copied, html.length()).toString();
  }
}
