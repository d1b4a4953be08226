package org.wordish.docs.rst;

import org.wordish.docs.markup.LineBlockBuilder;
import org.wordish.docs.source.Position;

/** Lines that each start with a bar, and keep their breaks and indentation. */
final class LineBlock {
  private LineBlock() {}

  static boolean starts(String line) {
    return line.startsWith("|") && Chars.afterMarker(line, 1) > 0;
  }

  static boolean read(BlockParser in) {
    LineBlockBuilder builder = new LineBlockBuilder();
    for (String line = in.line(); starts(line); line = in.line()) {
      int width = Chars.skipSpaces(line, 1);
      Position position = in.position();
      Block text = in.takeItemUntilBlank().afterMarker(width);
      StrayDirectives.check(in, text.from(1));
      builder.add(text.trimmed().text(), Math.max(0, width - 2), position, in);
    }
    in.add(builder.build());
    in.expectBlankLineAfter("line block");
    return true;
  }
}
