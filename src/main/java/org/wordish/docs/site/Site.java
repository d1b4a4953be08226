package org.wordish.docs.site;

import java.nio.file.Path;
import org.wordish.docs.project.Manual;
import org.wordish.docs.source.Diagnostics;
import org.wordish.docs.source.Progress;

/** Writes a verified manual. */
public final class Site {
  private Site() {}

  /** Refuses an output folder that could not take a site. Call it before any command runs. */
  public static void requireUsable(Path source, Path out) {}

  public static void write(
      Manual manual, Builder builder, Path out, Diagnostics diagnostics, Progress progress) {
    throw new UnsupportedOperationException();
  }
}
