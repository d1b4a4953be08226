package org.wordish.docs.document.formats;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Withheld;
import org.wordish.docs.document.markdown.MarkdownParser;
import org.wordish.docs.document.markup.Environment;

/**
 * Reads Markdown with what the setting {@code formats} adds to it, and notes what the other
 * additions would have found.
 */
final class MarkdownPage {
  private MarkdownPage() {}

  static void read(Element document, List<Line> lines, Environment environment) {
    String text = document.position().file().text();
    Set<ExtraFormat> used = EnumSet.noneOf(ExtraFormat.class);
    Stream.of(ExtraFormat.values()).filter(format -> format.mayStandIn(text)).forEach(used::add);
    Set<ExtraFormat> named = EnumSet.noneOf(ExtraFormat.class);
    Stream.of(ExtraFormat.values()).filter(environment.config()::reads).forEach(named::add);
    parse(document, lines, named, environment);
    used.removeAll(named);
    for (ExtraFormat format : used) {
      Element fuller = new Element(Tag.DOCUMENT, document.position());
      Set<ExtraFormat> more = EnumSet.of(format);
      more.addAll(named);
      parse(fuller, lines, more, environment.reportingTo(new Diagnostics()));
      noteWithheld(document, fuller, format);
    }
  }

  private static void parse(
      Element document, List<Line> lines, Set<ExtraFormat> formats, Environment environment) {
    TextIncludes includes = new TextIncludes(formats, environment);
    MarkdownParser.parse(
        document, includes.expand(lines), formats.contains(ExtraFormat.PRE), environment);
    includes.putFaultsInto(document);
  }

  /** A block that has text of its own beside an include is read as it stands. */
  private static void noteWithheld(Element document, Element fuller, ExtraFormat format) {
    Map<Location, Element> read = new HashMap<>();
    document
        .findAll(block -> block.has(Attr.CODE))
        .forEach(block -> read.put(block.position().location(), block));
    for (Element block : fuller.findAll(one -> one.has(Attr.CODE))) {
      Element twin = read.get(block.position().location());
      Code code = twin == null ? null : twin.get(Attr.CODE);
      if (twin == null || code == null) {
        new Withheld(format, block).attachTo(document);
      } else if (!code.options().containsKey("file")
          && !code.lines().isEmpty()
          && !twin.text().equals(block.text())
          && code.lines().stream()
              .allMatch(line -> line.isBlank() || format.mayStandIn(line.text()))) {
        new Withheld(format, block).attachTo(twin);
      }
    }
  }
}
