package org.wordish.docs.app.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.output.report.ReportFormat;
import org.wordish.docs.output.report.Style;
import org.wordish.docs.verify.results.Results;

/** A report that is to be written to a file. */
public record ReportFile(ReportFormat format, Path file) {
  /** Throws an IllegalArgumentException for a file that is named like one of a manual's own. */
  public ReportFile {
    if (SourceFormat.bySuffix(file.toString()).isMarkup()
        || file.toString().endsWith(".py")
        || file.toString().endsWith(".toml")) {
      throw new IllegalArgumentException(file + " is named like a source, and is not overwritten");
    }
  }

  /** Reads {@code FORMAT:FILE}, and throws an IllegalArgumentException if it is anything else. */
  public static ReportFile parse(String text) {
    int colon = text.indexOf(':');
    if (colon < 0 || colon + 1 == text.length()) {
      throw new IllegalArgumentException("give FORMAT:FILE, such as json:results.json");
    }
    return new ReportFile(
        ReportFormat.named(text.substring(0, colon)), Path.of(text.substring(colon + 1)));
  }

  /** Whether it holds what the results were verified with. */
  public boolean namesVersions() {
    return format == ReportFormat.JSON;
  }

  /** A file that cannot be written is reported. */
  public void write(Results results, MessageLog log, boolean verbose) {
    try {
      Path folder = file.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (Writer out = new OutputStreamWriter(Files.newOutputStream(file), UTF_8)) {
        format.write(results, log.flush(), new Style(false, false, verbose), out);
      }
    } catch (IOException e) {
      log.general().blocking(InputException.of(file, "cannot write the report", e));
    }
  }
}
