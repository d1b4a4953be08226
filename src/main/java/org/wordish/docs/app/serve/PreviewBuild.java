package org.wordish.docs.app.serve;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.output.site.SiteFiles;

/** Builds the site that a preview shows. It is never called twice at once. */
@FunctionalInterface
public interface PreviewBuild {
  /**
   * What a build has come to.
   *
   * @param site null if it failed; the last site then stays up under the new messages
   * @param messages shown on every page
   * @param failures a line for each command that failed, on whichever page
   * @param inputs files that it read, or tried to; the source folder is watched anyway
   */
  record Outcome(
      @Nullable SiteFiles site, List<String> messages, List<String> failures, Set<Path> inputs) {}

  /** To throw is to fail. */
  Outcome run();
}
