package org.wordish.docs.output.publish;

import org.wordish.docs.base.diagnostics.InputException;

/** The site did not reach the remote. It ends as one error message and exit status 1. */
public final class PublishException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PublishException(String text) {
    super(text);
  }

  /** For a file on the branch that cannot be read. */
  static PublishException damaged(InputException fault) {
    return new PublishException(
        fault.where() + " on the branch: " + fault.text() + "\nMend the file, or delete it there.");
  }
}
