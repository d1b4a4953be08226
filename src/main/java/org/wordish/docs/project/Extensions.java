package org.wordish.docs.project;

import java.util.List;
import org.wordish.docs.config.Config;

/** The Sphinx extensions that a project names. */
public final class Extensions {
  private Extensions() {}

  /** None if the list needs Python, which is not worth a warning: most work without being named. */
  public static List<String> of(Config config) {
    return config.isKnown("extensions") ? config.strings("extensions", List.of()) : List.of();
  }
}
