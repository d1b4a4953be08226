package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The markers of a shell's two streams, matched up with the requests that they answer. */
final class MarkerChannel {
  /** A marker as it came on standard output, and what standard error held before its twin. */
  record Reply(Marker marker, OutputBuffer stderr) {}

  private static final long MILLIS_FOR_A_TWIN = 20;
  private static final int ANY_NUMBER = Integer.MIN_VALUE;

  private final BlockingQueue<Marker> outHalves = new LinkedBlockingQueue<>();
  private final BlockingQueue<Marker> errHalves = new LinkedBlockingQueue<>();
  private final BlockingQueue<Marker> singles = new LinkedBlockingQueue<>();
  private final BlockingQueue<Marker> ofNestedShells = new LinkedBlockingQueue<>();
  private final Map<Integer, Marker> unclaimed = new HashMap<>();
  private @Nullable Marker errHalf;
  private final Map<Integer, MarkerChannel> ofSecondTerminals = new ConcurrentHashMap<>();
  private final String token;
  private volatile boolean mixed;
  private volatile @Nullable Marker noBash;
  private volatile boolean closed;

  final MarkedStream stdout;
  final MarkedStream stderr;

  MarkerChannel(String token) {
    this.token = token;
    stdout = new MarkedStream(token, marker -> arrive(marker, outHalves, true));
    stderr = new MarkedStream(token, marker -> arrive(marker, errHalves, false));
  }

  private void arrive(Marker marker, BlockingQueue<Marker> halves, boolean onStdout) {
    if (marker.kind() == Marker.SECOND_STDOUT || marker.kind() == Marker.SECOND_STDERR) {
      relay(marker);
      return;
    } else if (marker.kind() == Marker.NO_BASH) {
      noBash = marker;
    }
    // The half for standard error has no fields.
    mixed |=
        onStdout
            && (marker.kind() == Marker.MIXED
                || (marker.kind() == Marker.DONE && marker.fields().isEmpty()));
    closed |= marker.kind() == Marker.CLOSED;
    BlockingQueue<Marker> lone = marker.kind() == Marker.NESTED ? ofNestedShells : singles;
    (marker.isOnBothStreams() ? halves : lone).add(marker);
  }

  /** Undoes what second-terminal.bash has done to the bytes. */
  private void relay(Marker marker) {
    MarkerChannel second = ofSecondTerminals.get(marker.number());
    byte[] bytes =
        marker
            .fields()
            .replace('\375', (char) Marker.START)
            .replace('\376', '\0')
            .replace('\377', '\n')
            .getBytes(ISO_8859_1);
    if (second != null) {
      (marker.kind() == Marker.SECOND_STDOUT ? second.stdout : second.stderr)
          .scan(bytes, bytes.length);
    }
  }

  /** The streams of the second terminal of this number, until {@link #closeSecond}. */
  MarkerChannel openSecond(int number) {
    return ofSecondTerminals.computeIfAbsent(number, key -> new MarkerChannel(token));
  }

  void closeSecond(int number) {
    ofSecondTerminals.remove(number);
  }

  /** Null unless the outer shell has said that it is no bash. */
  @Nullable Marker noBash() {
    return noBash;
  }

  /** Whether what belongs on standard error came on standard output. */
  boolean mixesStreams() {
    return mixed;
  }

  boolean isClosed() {
    return closed;
  }

  /** Whether the next call of {@link #pollDone} will tell of the shell's end. */
  boolean hasEnded() {
    Marker next = errHalf != null ? errHalf : errHalves.peek();
    return next != null && next.isLast();
  }

  /**
   * The end of this command or of the shell, once it has come on both streams; null if it has not
   * within that time. What ends earlier commands is dropped.
   */
  @Nullable Reply pollDone(int number, long millis) {
    // Standard error's half is printed last. Waiting for that one saves waking twice.
    Marker err =
        errHalf != null && ends(errHalf, number) ? errHalf : poll(errHalves, number, millis);
    errHalf = err;
    Marker out = err == null ? null : poll(outHalves, number, Math.max(millis, MILLIS_FOR_A_TWIN));
    if (out == null || err == null) {
      return null;
    } else if (err.isLast() && !out.isLast()) {
      // The shell ended between the two halves. Its end on standard output is still to come.
      Marker end = poll(outHalves, Integer.MAX_VALUE, 1000);
      out = new Marker(err.kind(), 0, end == null ? "" : end.fields(), out.before());
    } else if (out.isLast() && !err.isLast()) {
      poll(errHalves, Integer.MAX_VALUE, 1000);
    }
    errHalf = null;
    return new Reply(out, err.before());
  }

  /** The marker on one stream that answers this request; null if it has not come in that time. */
  @Nullable Marker pollSingle(int number, long millis) {
    return poll(singles, number, millis);
  }

  /** The next of those, whatever its number. */
  @Nullable Marker pollAnySingle(long millis) {
    return poll(singles, ANY_NUMBER, millis);
  }

  /**
   * The same as {@link #pollSingle} for a shell in the shell. The others are kept: its commands go
   * on while we ask other questions, and an {@code exit} ends an earlier command too.
   */
  @Nullable Marker pollNested(int number, long millis) {
    Marker kept = unclaimed.remove(number);
    return kept != null
        ? kept
        : poll(ofNestedShells, number, millis, other -> unclaimed.put(other.number(), other));
  }

  private static boolean ends(Marker marker, int number) {
    return marker.number() == number || number == ANY_NUMBER || marker.isLast();
  }

  private static @Nullable Marker poll(BlockingQueue<Marker> markers, int number, long millis) {
    return poll(markers, number, millis, other -> {});
  }

  private static @Nullable Marker poll(
      BlockingQueue<Marker> markers, int number, long millis, Consumer<Marker> passedOver) {
    try {
      long end = System.nanoTime() + millis * 1_000_000;
      while (true) {
        Marker marker = markers.poll(end - System.nanoTime(), TimeUnit.NANOSECONDS);
        if (marker == null || ends(marker, number)) {
          return marker;
        }
        passedOver.accept(marker);
      }
    } catch (InterruptedException e) {
      throw new CancellationException("interrupted while waiting for the shell");
    }
  }
}
