package org.wordish.docs.base.diagnostics;

/**
 * A message about the input.
 *
 * @param code its kind, which is also its name in {@code suppress_warnings}, such as {@code
 *     ref.doc}; each part behind a dot narrows the part before it
 */
public record Diagnostic(Level level, Location where, String text, String code) {
  /** The code of a message that has no narrower one. */
  public static final String GENERAL = "misc";

  /** How much a diagnostic weighs. */
  public enum Level {
    /** Nothing is wrong. It is printed unless the user asks for quiet, and nothing counts it. */
    NOTE,
    WARNING,
    /**
     * Part of a page is lost. Like a warning, it fails a build only under {@code -W}. It reads as
     * an error.
     */
    LOSS,

    /** The run as a whole fell short, as when no command ran. */
    FAILURE,
    /** Input is unreadable, or a command could be hidden or changed: exit status 2. */
    BLOCKING
  }

  public static Diagnostic blocking(Locatable where, String text) {
    return new Diagnostic(Level.BLOCKING, where.location(), text, GENERAL);
  }

  public boolean isNote() {
    return level == Level.NOTE;
  }

  /** Whether it fails a run even without {@code -W}. */
  public boolean isError() {
    return level == Level.FAILURE || level == Level.BLOCKING;
  }

  public boolean isBlocking() {
    return level == Level.BLOCKING;
  }

  /** Whether its code is this one, or a narrower form of it. */
  public boolean hasCode(String wider) {
    return (code + ".").startsWith(wider + ".");
  }

  @Override
  public String toString() {
    String label = isError() || level == Level.LOSS ? "ERROR" : level.name();
    return where + ": " + label + ": " + text;
  }
}
