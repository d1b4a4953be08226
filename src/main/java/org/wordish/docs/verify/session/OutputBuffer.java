package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The bytes of one stream during one command. Of too many, only the two ends are kept. */
final class OutputBuffer {
  static final int LIMIT = 8 << 20;
  private static final int END = 32 << 10;
  private static final int TAIL = 4 << 10;
  private static final int MOST_ARRIVALS = 1000;

  private byte[] bytes = new byte[256];
  private int size;
  private long dropped;
  private int failedPipelines;

  /** When each of the first lines began to arrive. */
  private final List<Long> arrivals = new ArrayList<>(0);

  private long totalAtFailure;

  void add(byte[] more, int from, int count) {
    long now = System.nanoTime();
    for (int i = 0; i < count && arrivals.size() < MOST_ARRIVALS; i++) {
      if (i == 0 ? size == 0 || bytes[size - 1] == '\n' : more[from + i - 1] == '\n') {
        arrivals.add(now);
      }
    }
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + count, Math.min(2 * size, LIMIT)));
    }
    System.arraycopy(more, from, bytes, size, count);
    size += count;
    if (size > (isCut() ? 2 * END : LIMIT)) {
      System.arraycopy(bytes, size - END, bytes, END, END);
      dropped += size - 2 * END;
      size = 2 * END;
    }
  }

  /** For the lines of both in the order of their arrival, whether each is of standard error. */
  static List<Boolean> turns(OutputBuffer out, OutputBuffer err) {
    List<Boolean> turns = new ArrayList<>(0);
    for (int i = 0, j = 0; j < err.arrivals.size() && i < out.arrivals.size(); ) {
      boolean ofStderr = err.arrivals.get(j) < out.arrivals.get(i);
      turns.add(ofStderr);
      if (ofStderr) {
        j++;
      } else {
        i++;
      }
    }
    return turns;
  }

  OutputBuffer copy() {
    OutputBuffer copy = new OutputBuffer();
    copy.bytes = Arrays.copyOf(bytes, size);
    copy.size = size;
    copy.dropped = dropped;
    copy.arrivals.addAll(arrivals);
    return copy;
  }

  boolean isCut() {
    return dropped > 0;
  }

  String text() {
    if (!isCut()) {
      return new String(bytes, 0, size, UTF_8);
    }
    return new String(bytes, 0, END, UTF_8)
        + ("\n[" + dropped + " bytes left out]\n")
        + new String(bytes, END, END, UTF_8);
  }

  long total() {
    return dropped + size;
  }

  /** The end of what came after so many bytes. */
  String tailAfter(long offset) {
    int count = (int) Math.max(0, Math.min(total() - offset, Math.min(TAIL, size)));
    return new String(bytes, size - count, count, UTF_8);
  }

  void noteFailedPipeline() {
    failedPipelines++;
    totalAtFailure = total();
  }

  /**
   * Whether a pipeline failed, and some of this stream may be its message. After a single failure
   * that is only what came before it.
   *
   * @param merged whether messages went to the other stream, where nothing can be ruled out
   */
  boolean failedPipelineMayHaveSpoken(boolean merged) {
    return failedPipelines > 1 || (failedPipelines == 1 && (merged || totalAtFailure > 0));
  }
}
