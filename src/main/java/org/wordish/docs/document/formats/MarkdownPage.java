package org.wordish.docs.document.formats;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.markdown.MarkdownParser;
import org.wordish.docs.document.markup.Environment;

/**
 * Reads Markdown with what the setting {@code formats} adds to it, and notes what the other
 * includes would have brought.
 */
final class MarkdownPage {
  private MarkdownPage() {}

  static void read(Element document, List<Line> lines, Environment environment) {
    Set<ExtraFormat> named = EnumSet.noneOf(ExtraFormat.class);
    Stream.of(ExtraFormat.values()).filter(environment.config()::reads).forEach(named::add);
    TextIncludes includes = new TextIncludes(named, environment);
    List<Line> expanded = includes.expand(lines);
    MarkdownParser.parse(document, expanded, named.contains(ExtraFormat.PRE), environment);
    includes.putFaultsInto(document);
    for (ExtraFormat format : List.of(ExtraFormat.MDBOOK, ExtraFormat.SNIPPETS)) {
      if (!named.contains(format) && format.mayStandIn(document.position().file().text())) {
        new WithheldIncludes(format, environment.reportingTo(new Diagnostics()))
            .noteIn(document, expanded);
      }
    }
  }
}
