package org.wordish.docs.source;

/**
 * A message about the input.
 *
 * @param where {@code FILE:LINE}, a file, or a flag
 * @param code its name in {@code suppress_warnings}, such as {@code ref.doc}; may be empty
 */
public record Diagnostic(Level level, String where, String text, String code) {

  /** How much a diagnostic weighs. */
  public enum Level {
    WARNING,
    /** Part of a page is lost. Like a warning, it fails a build only under {@code -W}. */
    ERROR,
    /** Input is unreadable, or a command could be hidden or changed: exit status 2. */
    BLOCKING
  }

  @Override
  public String toString() {
    return where + (level == Level.WARNING ? ": WARNING: " : ": ERROR: ") + text;
  }
}
