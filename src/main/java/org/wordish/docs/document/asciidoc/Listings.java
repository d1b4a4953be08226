package org.wordish.docs.document.asciidoc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows what AsciiDoc makes of a line in a listing. */
public final class Listings {
  private static final String CALL_OUT = "<!?(?:--)?(?:\\d+|\\.)(?:--)?>";

  /** The sign of a comment before them is hidden too. */
  private static final Pattern CALL_OUTS =
      Pattern.compile("(?<! ) *+(?:(?://|#|--|;;) ?)?(?:(?<!\\\\)" + CALL_OUT + " ?)++$");

  private static final Pattern ESCAPED_CALL_OUT = Pattern.compile("\\\\(" + CALL_OUT + ")$");
  private static final Pattern LAST_CALL_OUT = Pattern.compile(CALL_OUT + "$");
  static final Pattern DIRECTIVE =
      Pattern.compile("(\\\\?)(include|ifdef|ifndef|ifeval|endif)::([^\\[]*+)\\[(.*)]");

  private Listings() {}

  /** What a reader sees of a line, and would type. */
  public static String shownText(String written) {
    String text = written.stripTrailing();
    if (text.endsWith(">")) {
      text = ESCAPED_CALL_OUT.matcher(CALL_OUTS.matcher(text).replaceFirst("")).replaceFirst("$1");
    }
    return text.startsWith("\\") && DIRECTIVE.matcher(text).matches() ? text.substring(1) : text;
  }

  /** The line that shows this text. */
  public static String escaped(String text) {
    return DIRECTIVE.matcher(text).matches()
        ? "\\" + text
        : LAST_CALL_OUT.matcher(text).replaceFirst("\\\\$0");
  }

  /** Those at a line's end, with the space before them; empty if it has none. */
  public static String callOutsOf(String written) {
    Matcher found = CALL_OUTS.matcher(written.stripTrailing());
    return found.find() ? found.group() : "";
  }
}
