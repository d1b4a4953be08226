package org.wordish.docs.rst;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.doctree.Attr;
import org.wordish.docs.doctree.Element;
import org.wordish.docs.doctree.Escapes;
import org.wordish.docs.doctree.Names;
import org.wordish.docs.doctree.Tag;
import org.wordish.docs.markup.DirectiveCall;
import org.wordish.docs.markup.Faults;
import org.wordish.docs.markup.MarkupException;
import org.wordish.docs.markup.Signature;
import org.wordish.docs.source.Line;
import org.wordish.docs.source.Position;
import org.wordish.docs.source.Spelling;

/** Splits a directive's lines into arguments, options and content, as its signature asks. */
final class DirectiveCalls {
  private DirectiveCalls() {}

  /**
   * The call.
   *
   * @throws MarkupException if the lines do not fit the signature
   */
  static DirectiveCall parse(
      DirectiveBlock directive, Signature signature, Position position, BlockParser in) {
    Block lines = directive.body().from(directive.body().isBlank(0) ? 1 : 0);
    boolean takesArguments = signature.requiredArguments() + signature.optionalArguments() > 0;
    boolean takesOptions = signature.anyOption() || !signature.options().isEmpty();
    int headEnd = takesArguments || takesOptions ? lines.nextBlank(0) : 0;
    int optionsStart = takesOptions ? 0 : headEnd;
    while (optionsStart < headEnd && FieldList.nameEnd(lines.text(optionsStart)) < 0) {
      optionsStart++;
    }
    Map<String, String> options = options(lines.subList(optionsStart, headEnd), signature);
    Block before = lines.subList(0, optionsStart);
    Block content = lines.from(headEnd);
    if (!takesArguments && !before.isEmpty()) {
      content = optionsStart == headEnd ? lines : join(before, content);
    }
    List<String> arguments = takesArguments ? signature.arguments(before.text()) : List.of();
    content = content.trimmed();
    if (!content.isEmpty() && !signature.hasContent()) {
      throw new MarkupException("it takes no content");
    }
    Block head = lines.subList(takesArguments ? 0 : optionsStart, headEnd);
    StrayDirectives.check(in, head);
    if (StrayDirectives.isCode(directive.name()) && runsIntoContent(head, content)) {
      throw new MarkupException("a blank line must come between the options and the content");
    }
    Element parent = in.parent();
    if (parent.tag() == Tag.SUBSTITUTION_DEFINITION && signature.options().contains("alt")) {
      options.putIfAbsent("alt", parent.list(Attr.NAMES).get(0));
    }
    return new DirectiveCall(directive.name(), arguments, options, content, position);
  }

  /** Whether the last option goes on over lines that look like the start of the content. */
  private static boolean runsIntoContent(Block head, Block content) {
    int last = head.size() - 1;
    return last > 0
        && head.isIndented(last)
        && (content.isEmpty() || content.indent(0) == head.indent(last));
  }

  private static Block join(Block first, Block second) {
    List<Line> both = new ArrayList<>(first);
    both.addAll(second);
    return Block.of(both);
  }

  private static Map<String, String> options(Block lines, Signature signature) {
    Map<String, String> options = new LinkedHashMap<>();
    int at = 0;
    while (at < lines.size()) {
      String line = lines.text(at);
      int colon = FieldList.nameEnd(line);
      if (colon < 0) {
        throw new MarkupException(
            Faults.quote(line) + " is no option; a blank line must come before the content");
      }
      String name = Names.normalize(Escapes.apply(Escapes.mark(line.substring(1, colon))));
      if (!signature.anyOption() && !signature.options().contains(name)) {
        throw new MarkupException(
            "unknown option "
                + Faults.quote(name)
                + Spelling.suggestion(name, signature.options()));
      }
      int end = lines.endOfIndented(at + 1, 1);
      Block value = lines.subList(at, end).afterMarker(Chars.skipSpaces(line, colon + 1));
      if (options.put(name, value.trimmed().text()) != null) {
        throw new MarkupException("the option " + Faults.quote(name) + " is given twice");
      }
      at = end;
    }
    return options;
  }
}
