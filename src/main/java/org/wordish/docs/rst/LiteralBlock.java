package org.wordish.docs.rst;

import java.util.List;
import java.util.Map;
import org.wordish.docs.doctree.Attr;
import org.wordish.docs.doctree.Code;
import org.wordish.docs.doctree.Element;
import org.wordish.docs.doctree.Tag;
import org.wordish.docs.source.Line;
import org.wordish.docs.source.Position;

/** The text after "::": indented, or with the same punctuation mark at the start of each line. */
final class LiteralBlock {
  private LiteralBlock() {}

  static void read(BlockParser in, Position announcement) {
    Block lines = in.takeIndented().trimmed();
    if (!lines.isEmpty()) {
      in.add(of(lines));
      in.expectBlankLineAfter("literal block");
    } else if (Chars.isPunctuation(Chars.at(in.line(), 0))) {
      readQuoted(in);
    } else {
      in.warn(announcement, "no literal block follows the \"::\"");
    }
  }

  private static void readQuoted(BlockParser in) {
    Block rest = in.rest();
    String quote = in.line().substring(0, 1);
    int count = 1;
    while (rest.text(count).startsWith(quote)) {
      count++;
    }
    Block lines = in.take(count);
    StrayDirectives.check(in, lines);
    in.add(of(lines));
    if (!rest.isBlank(count)) {
      in.warn(in.position(), "each line of this literal block must start with " + quote);
    }
  }

  private static Element of(Block block) {
    List<Line> lines = List.copyOf(block);
    return new Element(Tag.LITERAL_BLOCK, block.position(0), block.text())
        .set(Attr.CODE, new Code("", Map.of(), lines, true));
  }
}
