package org.wordish.docs.verify.compare;

import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.transcript.VolatileKind;

/** A part of an expected output. */
sealed interface Piece {
  /** Text that stands for itself. */
  record Literal(String text) implements Piece {}

  /** Three dots or more within a line: any text, unless the output has just these dots there. */
  record Dots(int count) implements Piece {}

  /** A line that stands for any number of lines, up to the line end that comes before the next. */
  record AnyLines() implements Piece {}

  /**
   * A text that stands for another one.
   *
   * @param kind null for a sample to capture
   * @param named whether its value is kept, and so must be the same wherever it stands
   */
  record Varying(String shown, @Nullable VolatileKind kind, boolean named) implements Piece {}
}
