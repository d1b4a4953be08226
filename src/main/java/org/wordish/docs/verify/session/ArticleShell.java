package org.wordish.docs.verify.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.dialect.Driver;
import org.wordish.docs.verify.session.MarkerChannel.Reply;
import org.wordish.docs.verify.session.Session.Answer;

/**
 * The life of an article's shell. If it ends, the next call starts a new one in its last folder.
 */
final class ArticleShell {

  static final long POLL_MILLIS = 50;
  private static final double SECONDS_TO_ANSWER = 600;
  private static final double SECONDS_TO_EXIT = 5;
  private static final double SECONDS_A_SIGNAL = 0.7;
  private static final List<String> SIGNALS = List.of("INT", "TERM", "KILL", "KILL");

  final SessionSetup setup;
  final Supervisor supervisor;
  final Driver driver;
  private final Consumer<Supervisor> recycler;
  private DirectPipe pipe = DirectPipe.NONE;
  private ShellState state;
  private String firstFolder = ".";
  private boolean alive;
  private boolean lost;

  /** The recycler gets the supervisor at the end, if it can serve another article. */
  ArticleShell(SessionSetup setup, Supervisor supervisor, Consumer<Supervisor> recycler) {
    this.setup = setup;
    this.supervisor = supervisor;
    this.recycler = recycler;
    driver = setup.dialect().driver();
    Path workdir = setup.workdir();
    state = ShellState.before(workdir == null ? "" : Boundary.real(workdir).toString());
  }

  /** Throws an InputException if no shell answers. */
  void open(BooleanSupplier cancelled) {
    supervisor.open(setup);
    Reply reply = start(() -> cancelled.getAsBoolean() || supervisor.whyUnfit() != null);
    if (!alive) {
      supervisor.abandon();
      String unfit = supervisor.whyUnfit();
      String said = reply == null ? "no answer came" : Words.collapse(reply.stderr().text());
      if (unfit != null) {
        throw setup.host().noShell(unfit);
      } else if (said.contains("\"" + setup.dialect() + "\" was not found")) {
        throw new InputException(
            Location.named("dialects"),
            said
                + " where the articles run; install it, or choose the dialect bash. Nothing was run");
      }
      throw setup.wiring().noShell(setup.host(), said);
    }
    firstFolder = state.folder();
  }

  private @Nullable Reply start(BooleanSupplier cancelled) {
    Reply reply =
        await(supervisor.request("_w_start", state.folder()), setup.secondsToStart(), cancelled);
    pipe.close();
    pipe = alive && setup.host().isLocal() ? supervisor.pipeTo(state.processId()) : DirectPipe.NONE;
    return reply;
  }

  /** Sets up the new shell that has replaced the old one in the same process. */
  void greet() {
    await(supervisor.request("_w_send_setup"), SECONDS_TO_ANSWER, Request::never);
  }

  ShellState state() {
    return state;
  }

  /** The folder in which the article began, as the shell names it. */
  String firstFolder() {
    return firstFolder;
  }

  boolean isAlive() {
    return alive;
  }

  /** Starts a new shell if a command has ended the last. One that a job has ended stays dead. */
  boolean isReady() {
    if (!alive && !lost) {
      start(Request::never);
    } else if (alive && supervisor.channel.hasEnded()) {
      await(-1, SECONDS_TO_EXIT, Request::never);
    }
    return alive;
  }

  /** Sends lines to the shell, which must be idle. */
  void send(String lines) {
    if (!pipe.send(lines)) {
      supervisor.call("_w_send", lines);
    }
  }

  /** Runs a script in a subshell, in a way that the article cannot notice. */
  Answer ask(String script) {
    int number = supervisor.nextNumber();
    return answerTo(number, question(number, script));
  }

  /** Whether a builtin that changes nothing in the shell succeeds. This needs no subshell. */
  boolean succeeds(String builtin) {
    int number = supervisor.nextNumber();
    String answer =
        "\\builtin printf '\\036%s\\0' '" + supervisor.token + Marker.ANSWER + " " + number + " ";
    return answerTo(
            number,
            "\n{ "
                + builtin
                + " && "
                + answer
                + "0' >&252 || "
                + answer
                + "1' >&252; } 2>/dev/null\n")
        .yes();
  }

  private Answer answerTo(int number, String lines) {
    if (isReady()) {
      send(lines);
    }
    for (long waited = 0; alive && waited < SECONDS_TO_ANSWER * 1000; waited += POLL_MILLIS) {
      Marker answer = supervisor.channel.pollSingle(number, POLL_MILLIS);
      if (answer != null) {
        return new Answer(Objects.equals(answer.status(), 0), Words.collapse(answer.field(1, 2)));
      } else if (supervisor.channel.hasEnded()) {
        await(-1, SECONDS_TO_EXIT, Request::never);
      }
    }
    return new Answer(false, "the shell does not answer");
  }

  /**
   * A signal that has come since the last command makes a shell drop a line, so the first is empty.
   */
  private static String question(int number, String script) {
    return "\n{ _wordish_ask " + number + " " + Quoting.word(script) + "; } >/dev/null 2>&1\n";
  }

  Activity activity(boolean withJobs) {
    return Activity.named(
        supervisor.ask("_w_tell_activity", state.processId(), withJobs ? "1" : ""));
  }

  /** Stops the command of this number, and keeps the shell unless that is the only way. */
  @Nullable Reply interrupt(int number) {
    for (String signal : SIGNALS) {
      supervisor.ask("_w_interrupt", signal, state.processId());
      supervisor.call("_w_send", driver.endAgain());
      Reply reply = await(number, SECONDS_A_SIGNAL, Request::never);
      if (reply != null) {
        return !alive || settles() ? reply : null;
      }
    }
    return kill();
  }

  /**
   * A signal that comes after its command has ended makes the shell drop a line; it must be no real
   * one.
   */
  boolean settles() {
    for (int round = 1; round <= 5; round++) {
      int number = supervisor.nextNumber();
      supervisor.call("_w_send", question(number, ":"));
      if (supervisor.channel.pollSingle(number, round * 1000L) != null) {
        return true;
      }
    }
    kill();
    return false;
  }

  private @Nullable Reply kill() {
    supervisor.call("_w_kill", state.processId());
    Reply reply = await(-1, SECONDS_TO_EXIT, Request::never);
    lost |= reply == null;
    alive = false;
    return reply;
  }

  /** The end of this command or of the shell; null if neither came within that time. */
  @Nullable Reply poll(int number, long millis) {
    Reply reply = supervisor.channel.pollDone(number, millis);
    if (reply != null) {
      alive = !reply.marker().isLast();
      lost |= reply.marker().kind() == Marker.CLOSED;
      state = alive ? ShellState.of(reply.marker()) : state;
    }
    return reply;
  }

  @Nullable Reply await(int number, double seconds, BooleanSupplier cancelled) {
    long start = System.nanoTime();
    Reply reply;
    do {
      reply = poll(number, POLL_MILLIS);
    } while (reply == null
        && (System.nanoTime() - start) / 1e9 < seconds
        && !cancelled.getAsBoolean());
    return reply;
  }

  /** Ends the shell's input first, so that it runs its EXIT trap. */
  void close() {
    pipe.close();
    boolean reusable = false;
    try {
      if (alive) {
        supervisor.call("_w_hang_up");
        await(-1, SECONDS_TO_EXIT, Request::never);
      }
      reusable = setup.host().isLocal() && !alive && !lost && supervisor.tidy();
    } finally {
      if (reusable) {
        recycler.accept(supervisor);
      } else {
        supervisor.close();
      }
    }
  }
}
