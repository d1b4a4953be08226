package org.wordish.docs.output.publish;

import java.util.Collection;
import org.wordish.docs.base.diagnostics.InputException;

/** The site did not reach the remote. It ends as one error message and exit status 1. */
public final class PublishException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_NAMED = 10;

  PublishException(String text) {
    super(text);
  }

  /** For a file on the branch that cannot be read. */
  static PublishException damaged(InputException fault) {
    return new PublishException(
        fault.where() + " on the branch: " + fault.text() + "\nMend the file, or delete it there.");
  }

  static PublishException wouldOverwrite(Collection<String> paths) {
    StringBuilder text =
        new StringBuilder(
            "These files on the branch were not published with this site, or have been changed since:");
    paths.stream().limit(MOST_NAMED).forEach(path -> text.append("\n  ").append(path));
    if (paths.size() > MOST_NAMED) {
      text.append("\n  and ").append(paths.size() - MOST_NAMED).append(" more");
    }
    return new PublishException(
        text + "\nChoose another --prefix, or give --overwrite to replace them.");
  }
}
