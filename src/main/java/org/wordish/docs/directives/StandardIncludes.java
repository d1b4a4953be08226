package org.wordish.docs.directives;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.wordish.docs.source.InputException;
import org.wordish.docs.source.SourceFile;

/** The files that are included by a name in angle brackets, such as {@code <isonum.txt>}. */
final class StandardIncludes {
  private StandardIncludes() {}

  /**
   * The file's text.
   *
   * @throws InputException if there is no such file
   */
  static SourceFile read(String bracketed) {
    String name = bracketed.substring(1, bracketed.length() - 1);
    try (InputStream in =
        name.matches("[\\w-]+\\.txt")
            ? StandardIncludes.class.getResourceAsStream("include/" + name)
            : null) {
      if (in == null) {
        throw new InputException(bracketed, "there is no such standard file");
      }
      return SourceFile.read(bracketed, null, in, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw InputException.of(bracketed, "cannot read it", e);
    }
  }
}
