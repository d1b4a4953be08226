package org.wordish.docs.shell;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.doctree.Names;
import org.wordish.docs.shell.Execution.Ending;
import org.wordish.docs.shell.Supervisor.Reply;
import org.wordish.docs.source.InputException;
import org.wordish.docs.transcript.BashLexer;
import org.wordish.docs.transcript.Extent;
import org.wordish.docs.transcript.Output;

/**
 * An article's bash. If it ends, the next call starts a new one in its last folder. Closing it ends
 * every process that it started. It is for one thread.
 */
public final class Shell implements AutoCloseable {
  /** What a question printed, on one line, and whether it succeeded. */
  public record Answer(boolean yes, String text) {}

  private static final long POLL_MILLIS = 50;

  /** Long enough to pull a container's image. */
  private static final double SECONDS_TO_START = 600;

  private static final double SECONDS_TO_ANSWER = 600;
  private static final double SECONDS_TO_EXIT = 5;
  private static final double SECONDS_A_SIGNAL = 0.7;
  private static final List<String> SIGNALS = List.of("INT", "TERM", "KILL", "KILL");

  private final ShellSetup setup;
  private final Supervisor supervisor;
  private final Set<String> jobs = new LinkedHashSet<>();
  private String firstFolder = ".";
  private String folder = ".";
  private String processId = "";
  private String lastJob = "0";
  private boolean alive;
  private boolean lost;

  private Shell(ShellSetup setup) {
    this.setup = setup;
    this.supervisor = new Supervisor(setup);
  }

  /**
   * Starts the shell.
   *
   * @throws InputException if the command gives no bash
   */
  public static Shell start(ShellSetup setup, BooleanSupplier cancelled) {
    Shell shell = new Shell(setup);
    Reply reply = shell.startBash(cancelled);
    if (!shell.alive) {
      shell.supervisor.abandon();
      String said = reply == null ? "no answer came" : Names.collapse(reply.stderr().text());
      throw new InputException(
          setup.isLocal() ? "bash" : "--shell",
          "\"" + setup.command() + "\" gave no working bash" + (said.isEmpty() ? "" : ": " + said));
    }
    shell.firstFolder = shell.folder;
    return shell;
  }

  private @Nullable Reply startBash(BooleanSupplier cancelled) {
    supervisor.call("_wstart", folder, Typing.setup(supervisor.token, setup.mergesStreams()));
    lastJob = "0";
    return await(Marker.PROMPT, SECONDS_TO_START, cancelled);
  }

  /** For a command that nothing may cancel. */
  public static boolean never() {
    return false;
  }

  /** The folder in which the article began. */
  String firstFolder() {
    return firstFolder;
  }

  boolean isLocal() {
    return setup.isLocal();
  }

  /** Has output passed on as it comes, from other threads. */
  public void listen(@Nullable Consumer<byte[]> listener) {
    supervisor.listen(listener == null ? null : bytes -> listener.accept(Noise.dropLive(bytes)));
  }

  /** Runs a script in a subshell, in a way that the article cannot notice. */
  public Answer ask(String question) {
    Reply reply = null;
    if (ensureAlive()) {
      supervisor.call("_wask", question, "");
      reply = await(Marker.ANSWER, SECONDS_TO_ANSWER, Shell::never);
    }
    if (reply == null || reply.marker().isLast()) {
      return new Answer(false, "the shell does not answer");
    }
    return new Answer(reply.marker().status() == 0, shown(reply.marker().field(1, 2).strip()));
  }

  /**
   * Runs a command as though it were typed.
   *
   * @param ownStderr whether to keep its standard error apart, even if the streams are merged
   */
  public Execution run(
      String command, boolean ownStderr, double seconds, BooleanSupplier cancelled) {
    String startUp = Restart.startUpFor(command);
    if (startUp != null && ensureAlive()) {
      replaceBash();
    }
    String text = startUp == null ? command : startUp;
    boolean apart = ownStderr && setup.mergesStreams();
    String plain = plainForm(text);
    boolean parses = plain != null || ask(Typing.syntaxCheck(text)).yes();
    if (!ensureAlive()) {
      return new Execution(Output.NONE, -1, Ending.SHELL_ENDED, 0);
    }
    String jobBefore = lastJob;
    long start = System.nanoTime();
    supervisor.call(
        "_wask",
        "",
        plain != null
            ? Typing.oneLine(plain, apart)
            : parses ? Typing.group(text, apart) : Typing.faulty(text, apart));
    Reply reply = await(Marker.PROMPT, seconds, cancelled);
    Ending ending = alive ? Ending.FINISHED : Ending.SHELL_ENDED;
    if (reply == null) {
      ending = cancelled.getAsBoolean() ? Ending.CANCELLED : Ending.TIMED_OUT;
      reply = interrupt();
    }
    long millis = (System.nanoTime() - start) / 1_000_000;
    boolean startedJob = !lastJob.equals(jobBefore);
    if (startedJob && alive) {
      jobs.add(lastJob);
      jobs.addAll(Names.words(ask("\\builtin jobs -p").text()));
    }
    Output output = reply == null ? Output.NONE : output(reply, apart, parses, startedJob);
    return new Execution(output, reply == null ? -1 : reply.marker().status(), ending, millis);
  }

  /** The command without its comment, if it is too plain to need bash's check of its syntax. */
  private static @Nullable String plainForm(String command) {
    Extent extent = BashLexer.scan(command + "\n", 0);
    String code = command.substring(0, extent.comments().getOrDefault(0, command.length()));
    String bare = code.strip();
    boolean ended = bare.isEmpty() || bare.endsWith("&") || bare.endsWith(";");
    return extent.plain() && !ended && command.indexOf('\n') < 0 ? code : null;
  }

  /** The old bash reads ahead, so the set-up is sent only once it has read its last line. */
  private void replaceBash() {
    supervisor.call("_wask", "", Typing.answer(supervisor.token) + "; " + Restart.EXEC);
    await(Marker.ANSWER, SECONDS_TO_ANSWER, Shell::never);
    supervisor.call("_wsend", Typing.setup(supervisor.token, setup.mergesStreams()));
    await(Marker.PROMPT, SECONDS_TO_ANSWER, Shell::never);
  }

  /** Stops the command, and keeps the shell unless that is the only way. */
  private @Nullable Reply interrupt() {
    for (String signal : SIGNALS) {
      supervisor.call("_winterrupt", signal, processId, String.join(" ", jobs));
      Reply reply = await(Marker.PROMPT, SECONDS_A_SIGNAL, Shell::never);
      if (reply != null) {
        if (alive) {
          // A late signal gives one prompt more, which must not pass for the next command's.
          ask(":");
        }
        return reply;
      }
    }
    supervisor.call("_wkill", processId);
    Reply reply = await(Marker.END, SECONDS_TO_EXIT, Shell::never);
    lost = reply == null;
    alive = false;
    return reply;
  }

  private boolean ensureAlive() {
    if (!alive && !lost) {
      startBash(Shell::never);
    }
    return alive;
  }

  /** Waits for a marker of this kind, or the shell's end. Null if neither came in time. */
  private @Nullable Reply await(char kind, double seconds, BooleanSupplier cancelled) {
    long start = System.nanoTime();
    do {
      Reply reply = supervisor.poll(POLL_MILLIS);
      if (reply != null) {
        note(reply.marker());
        if (reply.marker().kind() == kind || reply.marker().isLast()) {
          return reply;
        }
      }
    } while ((System.nanoTime() - start) / 1e9 < seconds && !cancelled.getAsBoolean());
    return null;
  }

  private void note(Marker marker) {
    alive = !marker.isLast();
    lost |= marker.kind() == Marker.CLOSED;
    if (marker.kind() == Marker.PROMPT) {
      lastJob = marker.field(1, 4);
      processId = marker.field(2, 4);
      folder = marker.field(3, 4);
    }
  }

  private Output output(Reply reply, boolean apart, boolean parses, boolean startedJob) {
    boolean merged = setup.mergesStreams() && !apart;
    Recording out = reply.marker().before();
    String stdout = shown(out.text());
    String ofBash =
        Noise.drop(
            merged ? stdout : shown(reply.stderr().text()),
            supervisor.token,
            !jobs.isEmpty(),
            startedJob);
    ofBash = parses ? ofBash : Noise.withoutEval(ofBash);
    boolean cut = out.isCut() || reply.stderr().isCut();
    return new Output(merged ? ofBash : stdout, merged ? "" : ofBash, merged, cut, startedJob);
  }

  private String shown(String text) {
    return setup.workdir() == null ? text.replace(firstFolder, setup.home()) : text;
  }

  /** Ends the shell's input first, so that it runs its EXIT trap. */
  @Override
  public void close() {
    try {
      if (alive) {
        supervisor.call("_whangup");
        await(Marker.END, SECONDS_TO_EXIT, Shell::never);
      }
    } finally {
      supervisor.close();
    }
  }
}
