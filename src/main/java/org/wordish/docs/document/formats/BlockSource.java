package org.wordish.docs.document.formats;

import java.util.List;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.document.asciidoc.AsciiDocScanner;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.markup.Environment;
import org.wordish.docs.document.rst.RstParser;

/** Finds the code blocks of a page in one format, and what stands around them. */
@FunctionalInterface
public interface BlockSource {
  /**
   * Puts them into the page's empty tree. Faulty markup is reported and kept; nothing is thrown.
   */
  void read(Element document, List<Line> lines, Environment environment);

  /** That of a format in which pages are written. */
  static BlockSource of(SourceFormat format) {
    return switch (format) {
      case MARKDOWN -> MarkdownPage::read;
      case MDX ->
          (document, lines, environment) ->
              MarkdownPage.read(document, MdxLines.asMyst(lines), environment);
      case ASCIIDOC -> AsciiDocScanner::read;
      case RST, DOCTREE, TEXT -> RstParser::parse;
    };
  }
}
