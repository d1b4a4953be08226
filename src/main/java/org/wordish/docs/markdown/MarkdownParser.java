package org.wordish.docs.markdown;

import java.util.List;
import org.wordish.docs.doctree.Element;
import org.wordish.docs.markup.Environment;
import org.wordish.docs.source.Line;

/** Reads Markdown. Faulty markup is reported and kept; nothing is thrown. */
public final class MarkdownParser {
  private MarkdownParser() {}

  /** Parses the lines of a whole document into its empty root. No transform is applied. */
  public static void parse(Element document, List<Line> lines, Environment environment) {}
}
