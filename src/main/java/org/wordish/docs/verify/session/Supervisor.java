package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.process.ChildProcess;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.dialect.BundledScript;
import org.wordish.docs.verify.dialect.Driver;

/** The line to the outer bash, whose side of it is supervisor.bash. */
final class Supervisor implements AutoCloseable {
  /**
   * Any POSIX shell can say that it is no bash. A terminal mixes the streams, and garbles the calls
   * that would show that, so it is shown now.
   */
  private static final String REFUSE_THE_UNFIT =
      """
      [ -n "${BASH_VERSION-}" ] || { printf '\\036%sx 0 %s\\0' TOKEN "${ZSH_VERSION-}"; exec cat >/dev/null; }
      [[ ! -t 0 ]] || { printf '\\036%sm 0\\0' TOKEN; exec cat >/dev/null; }
      """;

  private static final String SCRIPT =
      script("scratch.bash") + script("processes.bash") + script("supervisor.bash");

  /**
   * Bash reads from a pipe one byte at a time, but {@code read -N} takes a text in one go. It
   * counts characters, so this is for ASCII alone.
   */
  private static final String READ_AT_ONCE =
      """
      _w_count=-N; ((BASH_VERSINFO > 4)) || _w_count=-n
      _w_read() { IFS= read -r -d '' $_w_count "$1" _w_text; eval "$_w_text"; }
      """;

  private static final int LONGEST_SHORT_CALL = 64;

  private static final Duration TIME_TO_TIDY = Duration.ofMinutes(2);
  private static final long POLL_MILLIS = 50;

  final String token = randomName();
  final MarkerChannel channel = new MarkerChannel(token);

  /** The folder on this machine that the host has made the article's home, if it has. */
  final @Nullable Path providedHome;

  private final ChildProcess child;
  private final Map<String, String> defined = new HashMap<>();
  private int lastNumber;

  Supervisor(SessionSetup setup) {
    Host.Launch launch = setup.host().launch(folderName(), setup);
    providedHome = launch.home();
    try {
      child = ChildProcess.start(OwnSession.of(launch.command()), channel.stdout, channel.stderr);
    } catch (IOException e) {
      throw setup.host().noShell(InputException.reason(e));
    }
    child.send(
        (REFUSE_THE_UNFIT.replace("TOKEN", token)
                + READ_AT_ONCE
                + ("_w_read " + SCRIPT.length() + "\n" + SCRIPT)
                + "_w_serve "
                + token
                + "\n")
            .getBytes(UTF_8));
  }

  private static String script(String name) {
    return BundledScript.of(Supervisor.class, name);
  }

  /** Why the host's command cannot serve, if that is known by now; or null. */
  @Nullable String whyUnfit() {
    Marker noBash = channel.noBash();
    if (noBash == null) {
      return channel.mixesStreams()
          ? "its standard output and standard error must stay apart, with no terminal"
          : null;
    }
    return noBash.fields().isEmpty()
        ? "it starts a shell that is no bash"
        : "it starts zsh, which is no bash; to run the articles in zsh, give --dialect zsh instead";
  }

  /** Sends the functions that few articles need, unless the outer bash has them. */
  void load(String name) {
    if (defined.put(name, "") == null) {
      call(script(name) + ":");
    }
  }

  /** Prepares an article's environment and its folder. */
  void open(SessionSetup setup) {
    define("_w_exports", setup.exports());
    Driver driver = setup.dialect().driver();
    define("_w_arguments", driver.arguments());
    // The outer bash adds what makes the new shell answer.
    define(
        "_w_setup",
        driver.functions().replace("@TOKEN@", token)
            + "\\exec >&251 2>&"
            + (setup.wiring().mergesStreams ? "251; " : "252; "));
    String limit = Long.toString((1L << 48) + (random() >>> 16));
    call(
        "_w_open",
        randomName(),
        limit,
        setup.keepsFolder() ? "1" : "",
        setup.wiring().name,
        setup.dialect().toString());
    if (setup.workdir() == null && providedHome == null) {
      call("_w_make_home", folderName(), setup.homeName());
    }
  }

  /** Sends only what has changed. */
  private void define(String variable, String value) {
    if (!value.equals(defined.put(variable, value))) {
      call(variable + "=" + Quoting.word(value));
    }
  }

  static String folderName() {
    return "wordish-" + randomName().substring(0, 12);
  }

  private static String randomName() {
    return HexFormat.of().toHexDigits(random()) + HexFormat.of().toHexDigits((int) random());
  }

  /** The generator is seeded from the clock alone, which two JVMs could share. */
  private static long random() {
    return ThreadLocalRandom.current().nextLong()
        ^ (ProcessHandle.current().pid() * 0x9E3779B97F4A7C15L);
  }

  /** A number that no earlier request on this line had. */
  int nextNumber() {
    return ++lastNumber;
  }

  void call(String function, String... arguments) {
    StringBuilder line = new StringBuilder(function);
    for (String argument : arguments) {
      line.append(' ').append(Quoting.word(argument));
    }
    byte[] bytes = line.toString().getBytes(UTF_8);
    boolean atOnce = bytes.length > LONGEST_SHORT_CALL && bytes.length == line.length();
    child.send((atOnce ? "_w_read " + bytes.length + "\0" + line : line + "\0").getBytes(UTF_8));
  }

  /** Calls a function whose effect ends in a marker, and returns the number that this will have. */
  int request(String function, String... arguments) {
    int number = nextNumber();
    call("_w_number=" + number + "; " + function, arguments);
    return number;
  }

  /** Calls a function and waits for its reply; null if none came. */
  @Nullable String ask(String function, String... arguments) {
    int number = request(function, arguments);
    for (long waited = 0;
        waited < TIME_TO_TIDY.toMillis() && !channel.isClosed();
        waited += POLL_MILLIS) {
      Marker reply = channel.pollSingle(number, POLL_MILLIS);
      if (reply != null) {
        return reply.fields();
      }
    }
    return null;
  }

  /**
   * Opens the {@link DirectPipe} to the article's shell, which has this id, if that can be done.
   */
  DirectPipe pipeTo(String processId) {
    return new DirectPipe(child.id(), processId);
  }

  /** Ends the article's processes and removes its folder. If this fails, closing does the rest. */
  boolean tidy() {
    boolean tidied = "0".equals(ask("_w_tidy"));
    channel.stdout.take();
    channel.stderr.take();
    return tidied;
  }

  /** Ends the outer bash, which first tidies up after an article that is still open. */
  @Override
  public void close() {
    child.finish(TIME_TO_TIDY);
  }

  /** Closes a line on which no bash has answered. */
  void abandon() {
    child.finish(Duration.ofSeconds(1));
  }
}
