package org.wordish.docs.project;

import java.nio.file.Path;
import java.util.List;
import org.wordish.docs.config.Config;
import org.wordish.docs.source.Diagnostics;
import org.wordish.docs.source.Progress;

/** A source folder. */
public final class Project {
  private Project() {}

  /** Its documents in the order of {@link Manual#documents}, with nothing resolved. */
  public static List<Document> read(
      Path root, Config config, Diagnostics diagnostics, Progress progress) {
    throw new UnsupportedOperationException();
  }

  /** Resolves what the documents say of each other. Their trees are changed. */
  public static Manual resolve(
      Path root, Config config, List<Document> documents, Diagnostics diagnostics) {
    throw new UnsupportedOperationException();
  }
}
