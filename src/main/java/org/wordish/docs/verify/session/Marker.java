package org.wordish.docs.verify.session;

import org.jspecify.annotations.Nullable;

/**
 * A message from a shell, which stands among the output: a control character, the random token, a
 * letter for its kind, the number of the request that it answers, fields after spaces, and a NUL.
 *
 * @param before if its kind ends some output, what was printed since the last marker that did
 */
record Marker(char kind, int number, String fields, OutputBuffer before) {
  static final byte START = 036;

  /** A command is over. It comes on both streams, so all of its output is known to have come. */
  static final char DONE = 'd';

  /** The article's shell has ended, with the status in its field. It comes on both streams. */
  static final char END = 'e';

  /** The stream has ended, so the outer bash is gone too. */
  static final char CLOSED = 'c';

  /** The article's shell answers a question. Fields: the status, and what it printed. */
  static final char ANSWER = 'a';

  /** The outer bash answers a call. */
  static final char REPLY = 's';

  /** A part of a pipeline has failed. */
  static final char FAILED_PIPELINE = 'f';

  /** A shell that was started on the terminal begins a command, or is done with one. */
  static final char NESTED = 'n';

  /** The streams are a terminal's, and so are mixed. */
  static final char MIXED = 'm';

  /** The outer shell is no bash. Its field is not empty if that is zsh. */
  static final char NO_BASH = 'x';

  /**
   * Its field holds bytes of a second terminal's standard output. Its number is that terminal's.
   */
  static final char SECOND_STDOUT = '1';

  static final char SECOND_STDERR = '2';

  boolean isLast() {
    return kind == END || kind == CLOSED;
  }

  boolean isOnBothStreams() {
    return kind == DONE || isLast();
  }

  /** The last of {@code count} fields may hold spaces. */
  String field(int index, int count) {
    String[] all = fields.split(" ", count);
    return index < all.length ? all[index] : "";
  }

  /** Its first field as a number; null if that is none. */
  @Nullable Integer status() {
    return parse(field(0, 2));
  }

  static @Nullable Integer parse(String number) {
    try {
      return Integer.valueOf(number);
    } catch (NumberFormatException none) {
      return null;
    }
  }
}
