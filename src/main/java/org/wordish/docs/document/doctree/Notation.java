package org.wordish.docs.document.doctree;

/** How the text of a code block is written in its file. */
public enum Notation {
  /** As it is, but for a margin. */
  PLAIN,
  /** Between the tags of an HTML element, with entities. */
  HTML,
  /** In an AsciiDoc block, which has call-outs and directives. */
  ASCIIDOC;

  public static final Key<Notation> KEY = Key.internal("notation");

  /** On a literal block: the last line of its markup, if that is not the last of its text. */
  public static final Key<Integer> LAST_LINE = Key.internal("last-line");
}
