package org.wordish.docs.document.doctree;

import java.util.List;
import org.wordish.docs.base.source.Position;

/** How the text of a code block is written in its file. */
public enum Notation {
  /** As it is, but for a margin. */
  PLAIN,
  /** Between the tags of an HTML element, with entities. */
  HTML,
  /** In an AsciiDoc block, which has call-outs and directives. */
  ASCIIDOC;

  public static final Key<Notation> KEY = Key.internal("notation");

  /** On a literal block: the last line of its markup, if that is not the last of its text. */
  public static final Key<Integer> LAST_LINE = Key.internal("last-line");

  /** Notes it on the code block that a directive has made, which may stand below a caption. */
  public static void noteLastLine(List<Node> made, Position first, Position last) {
    for (Node node : made) {
      if (node instanceof Element element && element.position().equals(first)) {
        if (element.tag() == Tag.LITERAL_BLOCK) {
          element.set(LAST_LINE, last.line());
        } else if (element.hasClass("literal-block-wrapper")) {
          noteLastLine(element.children(), first, last);
        }
      }
    }
  }
}
