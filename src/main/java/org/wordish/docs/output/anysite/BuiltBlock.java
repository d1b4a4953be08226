package org.wordish.docs.output.anysite;

/**
 * A code block in a built page, or the gap that a hidden one has left.
 *
 * @param gapId empty unless it is a gap
 * @param lead the {@link Likeness#ofProse} of the last heading or paragraph before it
 */
record BuiltBlock(CodeText code, String gapId, Frame frame, int lead) {
  boolean isGap() {
    return !gapId.isEmpty();
  }
}
