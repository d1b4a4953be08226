package org.wordish.docs.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.process.Child;
import org.wordish.docs.source.Bundled;
import org.wordish.docs.source.InputException;

/** The line to the outer bash, whose side of it is supervisor.bash. */
final class Supervisor implements AutoCloseable {
  /** A marker as it came on standard output, and what standard error held before its twin. */
  record Reply(Marker marker, Recording stderr) {}

  private static final String SCRIPT = script();
  private static final Duration TIME_TO_TIDY = Duration.ofMinutes(2);

  private static final long MILLIS_FOR_A_TWIN = 50;

  final String token;
  private final MarkedStream stdout;
  private final MarkedStream stderr;
  private final Child child;
  private @Nullable Marker halfCome;

  Supervisor(ShellSetup setup) {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    // The generator is seeded from the clock alone, which two JVMs could share.
    long own = ProcessHandle.current().pid() * 0x9E3779B97F4A7C15L;
    token =
        HexFormat.of().toHexDigits(random.nextLong() ^ own)
            + HexFormat.of().toHexDigits(random.nextInt());
    long number = (1L << 48) + ((random.nextLong() ^ own) >>> 16);
    stdout = new MarkedStream(token);
    stderr = new MarkedStream(token);
    try {
      child = Child.start(Launch.of(setup), stdout, stderr);
    } catch (IOException e) {
      throw InputException.of("--shell", "cannot start " + setup.command(), e);
    }
    StringBuilder start = new StringBuilder(SCRIPT);
    Path workdir = setup.workdir();
    start.append(
        line(
            "_wopen",
            token,
            "" + number,
            nameOf(setup.home()),
            workdir == null ? "" : workdir.toAbsolutePath().toString()));
    start.append(
        line("export", "WORDISH_SOURCE_DIR=" + setup.sourceFolder().toAbsolutePath().normalize()));
    for (Map.Entry<String, String> variable : setup.environment().entrySet()) {
      start.append(
          "export " + variable.getKey() + "=" + Quoting.withVariables(variable.getValue()) + "\n");
    }
    child.send(start.toString().getBytes(UTF_8));
  }

  /** The scratch folder is named as the page shows it, so that {@code basename $PWD} agrees. */
  private static String nameOf(String home) {
    String name = home.substring(home.lastIndexOf('/') + 1);
    return name.isEmpty() || name.startsWith(".") ? "user" : name;
  }

  void call(String function, String... arguments) {
    child.send(line(function, arguments).getBytes(UTF_8));
  }

  private static String line(String function, String... arguments) {
    StringBuilder line = new StringBuilder(function);
    for (String argument : arguments) {
      line.append(' ').append(Quoting.word(argument));
    }
    return line.append('\n').toString();
  }

  /** The next marker, once it has come on both streams; null if it has not within that time. */
  @Nullable Reply poll(long millis) {
    try {
      Marker out = halfCome != null ? halfCome : stdout.markers.poll(millis, TimeUnit.MILLISECONDS);
      halfCome = out;
      Marker err =
          out == null
              ? null
              : stderr.markers.poll(Math.max(millis, MILLIS_FOR_A_TWIN), TimeUnit.MILLISECONDS);
      if (out == null || err == null) {
        return null;
      }
      // A signal between a marker's two halves leaves one of them single.
      if (out.kind() != err.kind() && !out.isLast() && !err.isLast()) {
        return dropSingle(out, err);
      }
      halfCome = null;
      return new Reply(
          err.isLast() && !out.isLast() ? new Marker(err.kind(), "", out.before()) : out,
          err.before());
    } catch (InterruptedException e) {
      throw new java.util.concurrent.CancellationException("interrupted while waiting for bash");
    }
  }

  /** Standard output's half is printed first, so that is the single one. */
  private @Nullable Reply dropSingle(Marker out, Marker err) throws InterruptedException {
    halfCome = null;
    Marker next = stdout.markers.poll(1, TimeUnit.SECONDS);
    return next == null
        ? null
        : new Reply(next, out.kind() == Marker.PROMPT ? new Recording() : err.before());
  }

  /** Whether the half of a marker that belongs on standard error came on standard output. */
  boolean mixesStreams() {
    Marker next = stdout.markers.peek();
    return halfCome != null
        && next != null
        && next.kind() == Marker.PROMPT
        && next.fields().isEmpty();
  }

  void listen(@Nullable Consumer<byte[]> listener) {
    stdout.listen(listener);
    stderr.listen(listener);
  }

  /** Waits until every process of the article is gone, and the scratch folder too. */
  @Override
  public void close() {
    child.finish(TIME_TO_TIDY);
  }

  /** Closes a line on which no bash has answered. */
  void abandon() {
    child.finish(Duration.ofSeconds(1));
  }

  /** Without comments and indentation, since bash reads a pipe one byte at a time. */
  private static String script() {
    StringBuilder script = new StringBuilder();
    for (String line : Bundled.text(Supervisor.class, "supervisor.bash").split("\n")) {
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        script.append(line.strip()).append('\n');
      }
    }
    return script.toString();
  }
}
