package org.wordish.docs.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.app.pipeline.MessageLog;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Locatable;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.report.Printable;

/** The three streams, and whether a signal has come. */
final class Console implements Progress {
  private static final long MILLIS_BETWEEN_UPDATES = 100;

  final InputStream in;
  final PrintStream out;
  final AtomicBoolean interrupted = new AtomicBoolean();
  private final PrintStream err;

  /** The numbers of the streams that are terminals, such as {@code 12}. */
  private final String terminals;

  private long nextUpdate = System.currentTimeMillis() + 3 * MILLIS_BETWEEN_UPDATES;
  private Consumer<Diagnostic> listener = message -> {};
  private boolean showsProgress;
  private volatile boolean lost;
  private volatile @Nullable MessageLog openLog;

  Console(InputStream in, OutputStream out, OutputStream err, String terminals) {
    this.in = in;
    this.out = new PrintStream(new BufferedOutputStream(new Watched(out)), false, UTF_8);
    this.err = new PrintStream(new BufferedOutputStream(err), false, UTF_8);
    this.terminals = "dumb".equals(System.getenv("TERM")) ? "" : terminals;
  }

  /** A PrintStream hides its failures. A reader that has left, as head does, is none. */
  private final class Watched extends FilterOutputStream {
    Watched(OutputStream stream) {
      super(stream);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
      try {
        super.out.write(bytes, from, count);
      } catch (IOException e) {
        lost |= !"Broken pipe".equals(e.getMessage());
      }
    }
  }

  /** Flushes standard output, and tells whether some of it could not be written. */
  boolean lostOutput() {
    out.flush();
    return lost;
  }

  boolean hasColour() {
    return terminals.contains("1") && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Writes a line to standard error. */
  synchronized void say(String line) {
    clearProgress();
    out.flush();
    err.println(Printable.line(line));
    err.flush();
  }

  /** A log whose messages are printed here. */
  MessageLog newLog(boolean quiet) {
    MessageLog log =
        new MessageLog(
            message -> {
              if (!message.isNote() || !quiet) {
                tell(message);
              }
            });
    openLog = log;
    return log;
  }

  /** Prints what the latest log still holds, as when its command was cut short. */
  void flushLog() {
    if (openLog != null) {
      openLog.flush();
    }
  }

  /** Has a listener hear each message from now on. */
  synchronized void alsoTell(Consumer<Diagnostic> other) {
    listener = other;
  }

  synchronized void tell(Diagnostic diagnostic) {
    listener.accept(diagnostic);
    say(diagnostic.toString());
  }

  void error(Locatable where, String text) {
    tell(Diagnostic.blocking(where, text));
  }

  @Override
  public synchronized void step(String activity, int done, int total) {
    if (showsProgressInPlace() && System.currentTimeMillis() >= nextUpdate) {
      nextUpdate = System.currentTimeMillis() + MILLIS_BETWEEN_UPDATES;
      showsProgress = true;
      err.print("\r\033[K" + activity + " " + done + "/" + total);
      err.flush();
    }
  }

  boolean showsProgressInPlace() {
    return terminals.contains("2");
  }

  synchronized void clearProgress() {
    if (showsProgress) {
      showsProgress = false;
      err.print("\r\033[K");
      err.flush();
    }
  }
}
