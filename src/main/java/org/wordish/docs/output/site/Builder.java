package org.wordish.docs.output.site;

import java.util.List;
import org.wordish.docs.base.config.python.Conditions;
import org.wordish.docs.base.diagnostics.Diagnostics;

/** A form in which a manual is written. {@link Builders} lists them. */
public interface Builder {
  /** What {@code -b} calls it. */
  String name();

  /** What it writes, such as "one HTML file for each document". */
  String description();

  /** The names that hold in an {@code only} directive. By default, those of Sphinx's html. */
  default List<String> tags() {
    return Conditions.HTML_TAGS;
  }

  /** The same builder for a site that is published in this folder. */
  default Builder publishedIn(PublishedFolder folder) {
    return this;
  }

  /** Starts on another thread what writing would have to wait for. */
  default void warmUp() {}

  /**
   * Says which files make up the output. It finishes no page, since a preview needs few of them.
   */
  void addFiles(SiteContent content, SiteFiles files, Diagnostics diagnostics);
}
