package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one of a shell's streams, and parts its markers from its output. */
final class MarkedStream implements Consumer<InputStream> {
  private static final int MAX_FIELDS = 1 << 16;

  private final String start;
  private final byte[] prefix;
  private final Consumer<Marker> markers;
  private final ByteArrayOutputStream fields = new ByteArrayOutputStream();
  private OutputBuffer output = new OutputBuffer();
  private int matched;

  /** How many bytes had been printed at the last cut. */
  private long taken;

  /** The number of the last marker that ended a command, and whether it had fields. */
  private String lastDone = "";

  private volatile @Nullable Consumer<byte[]> listener;

  MarkedStream(String token, Consumer<Marker> markers) {
    this.start = (char) Marker.START + token;
    this.prefix = start.getBytes(UTF_8);
    this.markers = markers;
  }

  /** Has output passed on as it comes. */
  void listen(@Nullable Consumer<byte[]> other) {
    listener = other;
  }

  @Nullable Consumer<byte[]> listener() {
    return listener;
  }

  @Override
  public void accept(InputStream in) {
    byte[] buffer = new byte[16 << 10];
    try {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        scan(buffer, count);
      }
    } catch (IOException closed) {
      // It is told below, like the stream's end.
    } finally {
      markers.accept(new Marker(Marker.CLOSED, 0, "", take()));
    }
  }

  /** Takes what has been printed since the last cut. */
  synchronized OutputBuffer take() {
    OutputBuffer all = output;
    taken += all.total();
    output = new OutputBuffer();
    return all;
  }

  /** A copy of that, which leaves it here. */
  synchronized OutputBuffer peek() {
    return output.copy();
  }

  /** How many bytes have ever been printed. */
  synchronized long printed() {
    return taken + output.total();
  }

  /** The end of what has been printed after so many bytes, and since the last cut. */
  synchronized String tailAfter(long offset) {
    return output.tailAfter(offset - taken);
  }

  synchronized void scan(byte[] buffer, int count) {
    int at = 0;
    while (at < count) {
      int from = at;
      if (matched == prefix.length) {
        while (at < count && buffer[at] != 0) {
          at++;
        }
        fields.write(buffer, from, at - from);
        if (at < count || fields.size() >= MAX_FIELDS) {
          at++;
          endMarker();
        }
      } else if (buffer[at] == prefix[matched]) {
        matched++;
        at++;
      } else if (matched > 0) {
        record(prefix, 0, matched);
        matched = 0;
      } else {
        while (at < count && buffer[at] != Marker.START) {
          at++;
        }
        record(buffer, from, at - from);
      }
    }
  }

  private void endMarker() {
    // A shell that is killed while it prints a marker leaves that one without its end.
    String all = start + fields.toString(ISO_8859_1);
    String[] parts = all.substring(all.lastIndexOf(start) + start.length()).split(" ", 3);
    String identity = parts.length > 1 ? parts[1] + " " + parts.length : "";
    fields.reset();
    matched = 0;
    Integer number = parts.length > 1 && parts[0].length() == 1 ? Marker.parse(parts[1]) : null;
    char kind = number == null ? ' ' : parts[0].charAt(0);
    // A signal can make the shell print a marker twice.
    if (number == null || (kind == Marker.DONE && identity.equals(lastDone))) {
      return;
    } else if (kind == Marker.FAILED_PIPELINE) {
      output.noteFailedPipeline();
      return;
    }
    lastDone = kind == Marker.DONE ? identity : lastDone;
    // A background job may print at any time. That belongs to the next command, as in a terminal.
    boolean cuts = kind == Marker.DONE || kind == Marker.END || kind == Marker.NESTED;
    byte[] bytes = (parts.length > 2 ? parts[2] : "").getBytes(ISO_8859_1);
    boolean relayed = kind == Marker.SECOND_STDOUT || kind == Marker.SECOND_STDERR;
    markers.accept(
        new Marker(
            kind,
            number,
            new String(bytes, relayed ? ISO_8859_1 : UTF_8),
            cuts ? take() : new OutputBuffer()));
  }

  private void record(byte[] bytes, int from, int count) {
    output.add(bytes, from, count);
    Consumer<byte[]> current = listener;
    if (current != null) {
      current.accept(Arrays.copyOfRange(bytes, from, from + count));
    }
  }
}
