package org.wordish.docs.verify.bash;

/** The variants of the language that the lexer knows. */
public enum Grammar {
  BASH("bash"),
  /** As a script or a page has it. */
  ZSH("zsh"),
  /** As a reader types it, with no start-up files: {@code #} is a character like any other. */
  ZSH_WITHOUT_COMMENTS("zsh");

  final String program;

  Grammar(String program) {
    this.program = program;
  }

  /** Scans the command that begins at an offset in a text, whose last line has its line end. */
  public ScannedCommand scan(String text, int start) {
    return BashLexer.scan(new BashText(text, start, this));
  }

  boolean isZsh() {
    return this != BASH;
  }
}
