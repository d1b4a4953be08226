package org.wordish.docs.document.formats;

import java.util.List;
import org.wordish.docs.document.doctree.Notation;

/** Writes lines into a code block, in the way of the file that holds it. */
public interface BlockWriter {
  static BlockWriter of(Notation notation) {
    return switch (notation) {
      case PLAIN -> new BlockWriter() {};
      case HTML -> new PreWriter();
      case ASCIIDOC -> new AsciiDocWriter();
    };
  }

  /** A line of the file without this notation's own marks. It ends in the block's text. */
  default String plain(String written) {
    return written;
  }

  /** A new line's text as the file must have it. */
  default String escaped(String text) {
    return text;
  }

  /**
   * Gives the new lines of the file the marks which the old ones had, and which must not be lost.
   */
  default void carryOver(List<String> old, List<String> fresh) {}
}
