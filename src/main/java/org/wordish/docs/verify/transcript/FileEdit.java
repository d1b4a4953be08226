package org.wordish.docs.verify.transcript;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Line;

/**
 * A file that the page shows, and that is written in place of running a command.
 *
 * @param path as the page names it
 * @param word the same for the shell
 * @param refusal why it must not be written; null if it may
 */
public record FileEdit(Kind kind, String path, String word, String text, @Nullable String refusal) {
  /** What is done with the text. */
  public enum Kind {
    WRITE,
    APPEND,
    PATCH,
    /** It is the output of {@code cat}: written, unless a command has made or changed the file. */
    SHOW
  }

  /** The lines as the text of a file. */
  public static String textOf(List<Line> lines, Map<String, String> placeholders) {
    return lines.isEmpty() ? "" : Samples.replace(Line.joinVerbatim(lines), placeholders) + "\n";
  }

  /** What the site says above the text. */
  public String label() {
    return labelFor(kind, path);
  }

  public static String labelFor(Kind kind, String path) {
    return switch (kind) {
      case WRITE, SHOW -> "File " + path;
      case APPEND -> "Added to " + path;
      case PATCH -> "Change to " + path;
    };
  }
}
