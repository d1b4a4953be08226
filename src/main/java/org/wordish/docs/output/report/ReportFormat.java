package org.wordish.docs.output.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.verify.results.Results;

/** The forms that a report takes. */
public enum ReportFormat {
  TEXT(TextReport::write),
  CLASSIC(ClassicReport::write),
  JSON(JsonReport::write),
  JUNIT(JunitReport::write),
  JUNIT_STRICT(JunitReport::writeStrict),
  TAP(TapReport::write),
  GITHUB(GithubReport::write);

  /** Writes one format. */
  @FunctionalInterface
  interface Renderer {
    void write(Results results, List<Diagnostic> messages, Style style, Writer out)
        throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
  private final Renderer renderer;

  ReportFormat(Renderer renderer) {
    this.renderer = renderer;
  }

  /** Throws an IllegalArgumentException if no format has the name. */
  public static ReportFormat named(String name) {
    for (ReportFormat format : values()) {
      if (format.toString().equals(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException("\"" + name + "\" is none of " + names());
  }

  public static String names() {
    StringJoiner names = new StringJoiner(", ");
    for (ReportFormat format : values()) {
      names.add(format.toString());
    }
    return names.toString();
  }

  public void write(Results results, List<Diagnostic> messages, Style style, Writer out)
      throws IOException {
    // JSON also counts blocks, and so parts the dialects itself.
    renderer.write(this == JSON ? results : results.perDialect(), messages, style, out);
    out.flush();
  }

  /** A report that lists only tests must not look green after one of these. */
  static List<Diagnostic> errorsAmong(List<Diagnostic> messages) {
    return messages.stream().filter(Diagnostic::isError).toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
