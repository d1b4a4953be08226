package org.wordish.docs.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.wordish.docs.run.Results;
import org.wordish.docs.source.Diagnostic;

/** The forms that a report takes. */
public enum Format {
  TEXT,
  CLASSIC,
  JSON,
  JUNIT,
  TAP,
  GITHUB;

  public void write(Results results, List<Diagnostic> diagnostics, Style style, Writer out)
      throws IOException {
    switch (this) {
      case TEXT -> TextReport.write(results, style, out);
      case CLASSIC -> ClassicReport.write(results, style, out);
      case JSON -> JsonReport.write(results, diagnostics, out);
      case JUNIT -> JunitReport.write(results, out);
      case TAP -> TapReport.write(results, out);
      case GITHUB -> GithubReport.write(results, diagnostics, out);
    }
    out.flush();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
