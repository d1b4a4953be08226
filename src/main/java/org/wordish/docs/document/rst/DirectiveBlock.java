package org.wordish.docs.document.rst;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.directives.UnknownDirective;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Notation;
import org.wordish.docs.document.markup.Directive;
import org.wordish.docs.document.markup.FaultKind;
import org.wordish.docs.document.markup.Faults;
import org.wordish.docs.document.markup.MarkupException;
import org.wordish.docs.document.rst.inline.SimpleNames;

/**
 * The lines of a directive: {@code .. name:: arguments}, options, a blank line and content.
 *
 * @param name in lower case
 * @param body what follows the two colons, without its indentation
 */
record DirectiveBlock(String name, IndentedLines body) {
  static boolean read(BlockParser in, int start) {
    if (markerWidth(in.line(), start) < 0) {
      return false;
    }
    IndentedLines source = in.takeItem();
    for (Node node : Objects.requireNonNull(at(source, start)).run(in, source)) {
      in.add(node);
    }
    return true;
  }

  /** The directive whose name starts at this column of the first line, if there is one. */
  static @Nullable DirectiveBlock at(IndentedLines lines, int start) {
    String line = lines.text(0);
    int width = markerWidth(line, start);
    if (width < 0) {
      return null;
    }
    String name = line.substring(start, SimpleNames.end(line, start)).toLowerCase(Locale.ROOT);
    return new DirectiveBlock(name, lines.afterMarker(width));
  }

  private static int markerWidth(String line, int start) {
    int end = SimpleNames.end(line, start);
    int colons = line.startsWith(" ", end) ? end + 1 : end;
    return end > start && line.startsWith("::", colons) ? Chars.afterMarker(line, colons + 2) : -1;
  }

  /**
   * The nodes that take the directive's place.
   *
   * @param source the lines to keep on the page if it is faulty
   */
  List<Node> run(BlockParser in, IndentedLines source) {
    Position position = source.position(0);
    Directive directive = in.environment().registry().directive(name);
    if (directive == null) {
      return List.of(keepUnknown(in, position));
    }
    try {
      List<Node> made =
          directive.run(DirectiveCallParser.parse(this, directive.signature(), position, in), in);
      IndentedLines filled = source.trimmed();
      Notation.noteLastLine(made, position, filled.position(filled.size() - 1));
      return made;
    } catch (MarkupException e) {
      String text = "in the " + Words.quote(name) + " directive: " + e.getMessage();
      return List.of(Faults.block(in.environment(), FaultKind.DIRECTIVE, position, text, source));
    }
  }

  /** Its head ends at a blank line, or at a directive, which must not be taken for an argument. */
  private Element keepUnknown(BlockParser in, Position position) {
    int end = 0;
    while ((end == 0 || !body.isBlank(end)) && !ExplicitMarkup.starts(body.text(end))) {
      end++;
    }
    IndentedLines content = body.from(end).trimmed().dedented();
    IndentedLines head = body.subList(0, end).trimmed();
    int options = 0;
    while (options < head.size() && FieldList.nameEnd(head.text(options)) < 0) {
      options++;
    }
    return new UnknownDirective(
            name, head.subList(0, options).text(), head.from(options).text(), content, position)
        .keep(in.environment(), in::within);
  }
}
