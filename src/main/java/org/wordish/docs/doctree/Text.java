package org.wordish.docs.doctree;

import org.wordish.docs.source.Position;

/** A run of plain text. */
public final class Text extends Node {
  private final String text;

  public Text(String text, Position position) {
    super(position);
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Text copy() {
    return new Text(text, position());
  }

  @Override
  public String toString() {
    return text;
  }
}
