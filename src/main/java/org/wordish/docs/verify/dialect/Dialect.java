package org.wordish.docs.verify.dialect;

import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.bash.Grammar;
import org.wordish.docs.verify.bash.ScannedCommand;

/**
 * A shell that articles can run in. {@link Quoting} serves for all. Stored results hold these
 * names.
 */
public enum Dialect {
  BASH(Grammar.BASH, Grammar.BASH),
  ZSH(Grammar.ZSH, Grammar.ZSH_WITHOUT_COMMENTS);

  public static final String CHOICES = "bash or zsh";

  private final Grammar written;
  private final Grammar typed;

  Dialect(Grammar written, Grammar typed) {
    this.written = written;
    this.typed = typed;
  }

  /** The dialect of this name, or null. */
  public static @Nullable Dialect named(String name) {
    for (Dialect dialect : values()) {
      if (dialect.toString().equals(name)) {
        return dialect;
      }
    }
    return null;
  }

  /** The grammar of its scripts, and of pages, whose comments may be hints. */
  public Grammar grammar() {
    return written;
  }

  /**
   * Scans a command as an interactive shell would.
   *
   * @param takesComments whether the article has told the shell to
   */
  public ScannedCommand scanTyped(String command, boolean takesComments) {
    return (takesComments ? written : typed).scan(command + "\n", 0);
  }

  public Driver driver() {
    return this == BASH ? BashDriver.INSTANCE : ZshDriver.INSTANCE;
  }

  /** The name of its program, and of its setting. */
  @Override
  public String toString() {
    return this == BASH ? "bash" : "zsh";
  }
}
