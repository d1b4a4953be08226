package org.wordish.docs.rst;

import java.util.Set;
import org.wordish.docs.doctree.Names;

/**
 * Warns of a code directive that is read as text, for want of a blank line above it or of a space
 * after its dots. That is valid markup, but its commands would never run.
 */
final class StrayDirectives {
  private static final Set<String> CODE = Set.of("code", "code-block", "sourcecode");

  private StrayDirectives() {}

  static void check(BlockParser in, Block text) {
    // A stand-alone document is read exactly as docutils reads it, and runs nothing.
    if (!in.environment().sphinx()) {
      return;
    }
    for (int i = 0; i < text.size(); i++) {
      String line = text.text(i);
      int colons = line.startsWith("..") ? line.indexOf("::") : -1;
      if (colons > 0 && CODE.contains(Names.normalize(line.substring(2, colons)))) {
        in.warn(text.position(i), "this directive is read as text: " + reason(line, i));
      }
    }
  }

  private static String reason(String line, int index) {
    if (!line.startsWith(".. ")) {
      return "a space must follow the two dots";
    }
    return index > 0 ? "a blank line must come before it" : "the text above it ends in \"::\"";
  }
}
