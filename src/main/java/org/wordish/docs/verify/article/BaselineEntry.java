package org.wordish.docs.verify.article;

import org.wordish.docs.verify.dialect.Dialect;

/**
 * A command that is known to fail. It has no line number, and holds until the command or its output
 * is edited.
 *
 * @param page the page's path from the baseline's folder
 * @param output the start of a digest of the expected output, or of the file's text
 * @param occurrence which of the page's commands it is, from 1, where several are alike in all of
 *     that
 * @param dialect the shell in which it fails
 */
public record BaselineEntry(
    String page,
    String command,
    String output,
    int occurrence,
    Dialect dialect,
    boolean likelyRot) {
  public BaselineEntry withRot(boolean likely) {
    return new BaselineEntry(page, command, output, occurrence, dialect, likely);
  }

  public BaselineEntry in(Dialect other) {
    return new BaselineEntry(page, command, output, occurrence, other, likelyRot);
  }
}
