package org.wordish.docs.verify.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.compare.Cue;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.session.Execution.Ending;

/**
 * A command that runs beside the article's shell. It is a child of a subshell, so it has the
 * article's folder, variables and functions, and is none of its jobs. See second-terminal.bash.
 */
final class SecondTerminal extends CommandConsole implements Running, StillOpen.InBackground {
  /** The numbers of the markers in its own streams. */
  private static final int DEVICE = 1;

  private static final int STARTED = 2;
  private static final int ENDED = 3;

  private static final long MILLIS_TO_OPEN = 60_000;
  private static final long MILLIS_A_SIGNAL = 700;

  private final int number;

  /** What the names of its pipes start with; empty if they could not be made. */
  private final String pipes;

  private String device = "";
  private String processId = "";

  /** In an inner shell such as dash, nothing in the background can get it. */
  private boolean takesControlC;

  private int endMarkers;
  private @Nullable Execution end;

  SecondTerminal(Supervisor supervisor, DriverOutputFilter filter, int number) {
    super(supervisor, supervisor.channel.openSecond(number), filter);
    this.number = number;
    supervisor.load("second-terminal.bash");
    pipes =
        Objects.requireNonNullElse(
            supervisor.ask("_w_open_second", "" + number, Supervisor.folderName()), "");
  }

  /** The redirections that lead a command to its pipes. Nothing ever comes on its input. */
  String toPipes(boolean mergesStreams) {
    return "0<>"
        + pipe("in")
        + " >|"
        + pipe("out")
        + (mergesStreams ? " 2>&1" : " 2>|" + pipe("err"));
  }

  /** The same for its terminal, on which its standard error is too. */
  String toTerminal() {
    Marker named = pipes.isEmpty() ? null : channel.pollSingle(DEVICE, MILLIS_TO_OPEN);
    device = named == null ? "/dev/null" : named.fields();
    return "0<>" + Quoting.word(device) + " >&0 2>&0";
  }

  TerminalKeys keys() {
    return new TerminalKeys(supervisor, TerminalKeys.OF_THE_SECOND, () -> device);
  }

  private String pipe(String name) {
    return Quoting.word(pipes + "." + name);
  }

  /**
   * The command that starts it, in any POSIX shell. In the background a shell ignores Ctrl-C,
   * unless it has job control or a trap for that, and reads nothing. Zsh also lowers its priority
   * there.
   */
  String starter(String command, String redirections) {
    String ended = marker(ENDED, "\"$_wordish\"");
    return ("( { set +eux; } 2>/dev/null; [ -p " + pipe("in") + " ] || ")
        + "{ echo 'a second terminal cannot be reached from this shell' >&2; exit 1; }\n"
        + "[ -z \"${BASH_VERSION-}\" ] || set -m; [ -z \"${ZSH_VERSION-}\" ] || unsetopt bgnice\n"
        + ("{ { trap : INT QUIT; ( "
            + command
            + "\n) <&9 9<&-; _wordish=$?; "
            + ended
            + "; "
            + ended
            + " >&2; } &\n")
        + (marker(STARTED, "\"$! ${BASH_VERSION-}${ZSH_VERSION-}\"")
            + "; } "
            + redirections
            + " 9<&0 )");
  }

  private String marker(int markerNumber, String field) {
    return "command printf '\\036%s %s\\000' '"
        + supervisor.token
        + Marker.ANSWER
        + " "
        + markerNumber
        + "' "
        + field;
  }

  /** Waits for the request's cue, once the starter has run. The command may have ended by then. */
  Execution awaitStart(Request request, List<Watch.Lookout> lookouts) {
    // A command that ends at once may say so first.
    for (long waited = 0; processId.isEmpty() && end == null && waited < MILLIS_TO_OPEN; waited++) {
      poll(1);
    }
    if (!processId.isEmpty()) {
      supervisor.call("_w_adopt_second", processId);
    }
    CueWait wait =
        new CueWait(
            request.cues().ready(), CueWait.Purpose.NEXT_COMMAND, UnaryOperator.identity(), 0);
    List<Watch.Lookout> all = new ArrayList<>(lookouts);
    all.add(
        until(
            wait,
            request.cues().ready().isEmpty()
                ? "it never came to rest"
                : "its first shown line never came"));
    return new Watch(this, this, request).with(all);
  }

  private Watch.Lookout until(CueWait wait, String whyLate) {
    return new Watch.Lookout() {
      @Override
      public @Nullable Execution look(Watch watch) {
        return wait.isOver(watch)
            ? Execution.of(peek(), null, Ending.IN_BACKGROUND).leaving(SecondTerminal.this)
            : null;
      }

      @Override
      public String whyLate() {
        return whyLate;
      }
    };
  }

  @Override
  public Output awaiting(Request request) {
    CueWait wait =
        new CueWait(
            request.cues().ready(), CueWait.Purpose.LAST_WORDS, UnaryOperator.identity(), 0);
    return new Watch(this, this, request).with(List.of(until(wait, ""))).output();
  }

  @Override
  public boolean hasEnded() {
    return poll(0) != null;
  }

  /**
   * Unless the page shows the Ctrl-C, what follows that counts only if the page shows some of it.
   */
  @Override
  public Execution end(Request request) {
    Cue shown = request.cues().ready();
    List<Cue> cues = request.cues().controlC();
    ControlC keys =
        new ControlC(cues.isEmpty() ? List.of(shown) : cues, CueWait.Purpose.LAST_WORDS);
    Execution last = new Watch(this, this, request).with(List.of(keys));
    Execution whole = keys.completed(last);
    if (!cues.isEmpty() || !keys.wasPressed()) {
      return whole;
    }
    Output all = keys.before().then(ControlC.withoutEcho(last.output()));
    return whole.withOutput(!shown.isIn(keys.before()) && shown.isIn(all) ? all : keys.before());
  }

  @Override
  public @Nullable Execution poll(long millis) {
    while (end == null) {
      Marker marker = channel.pollAnySingle(millis);
      if (marker == null) {
        return supervisor.channel.isClosed() ? ended(null, Ending.SHELL_ENDED) : null;
      } else if (marker.number() == STARTED) {
        processId = marker.field(0, 2);
        takesControlC = !marker.field(1, 2).isEmpty();
      } else if (marker.number() == ENDED && ++endMarkers == 2) {
        ended(marker.status(), Ending.FINISHED);
      }
    }
    return end;
  }

  private Execution ended(@Nullable Integer status, Ending ending) {
    Execution execution = Execution.of(take(), status, ending);
    close();
    end = execution;
    return execution;
  }

  /** Drops what is printed from now on. */
  void close() {
    supervisor.channel.closeSecond(number);
  }

  @Override
  public Execution interrupt() {
    Output printed = take();
    for (String signal : List.of("INT", "TERM", "KILL")) {
      if (!hasEnded()) {
        supervisor.call("_w_signal_second", signal, processId);
        poll(MILLIS_A_SIGNAL);
      }
    }
    end = ended(null, Ending.FINISHED).withOutput(printed);
    return end;
  }

  @Override
  Output peek() {
    return withoutOurLines(super.peek());
  }

  @Override
  Output take() {
    return withoutOurLines(super.take());
  }

  /**
   * In the background bash says at which line of its input it complains. Our functions came first.
   */
  private static Output withoutOurLines(Output output) {
    return output.messages().contains("bash: line ")
        ? output.withMessages(output.messages().replaceAll("(?m)^bash: line \\d\\d+: ", "bash: "))
        : output;
  }

  @Override
  String processId() {
    return processId;
  }

  @Override
  Activity activity() {
    return Activity.named(
        supervisor.ask("_w_tell_second_activity", "" + number, processId, device));
  }

  @Override
  void pressControlC() {
    supervisor.call("_w_signal_second", takesControlC ? "INT" : "TERM", processId);
  }
}
