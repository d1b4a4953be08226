package org.wordish.docs.verify.article;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What stands around a code block.
 *
 * @param classes its own, and those of everything that holds it
 * @param paragraph the plain text of the one directly before it; empty if there is none
 * @param title its caption, in plain text; empty if it has none
 * @param gap what stands between it and the code block before
 * @param unknownDirective the name of the one that it stands in, if any
 */
public record BlockContext(
    List<Section> sections,
    Set<String> classes,
    String paragraph,
    String title,
    Gap gap,
    @Nullable String unknownDirective) {
  /** What stands between two code blocks. */
  public enum Gap {
    NOTHING,
    /** One paragraph that ends in a colon. */
    LEAD_IN,
    MORE
  }
}
