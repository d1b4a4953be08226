package org.wordish.docs.source;

/** A line of the file that really holds something, counted from 1. */
public record Position(SourceFile file, int line) {
  @Override
  public String toString() {
    return file.name() + ":" + line;
  }
}
