package org.wordish.docs.verify.session;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;
import org.wordish.docs.verify.bash.ShellStart;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.dialect.BashDriver;
import org.wordish.docs.verify.dialect.Driver;
import org.wordish.docs.verify.dialect.Driver.Stderr;
import org.wordish.docs.verify.session.Execution.Ending;
import org.wordish.docs.verify.session.MarkerChannel.Reply;
import org.wordish.docs.verify.session.Request.Handling;

/**
 * Gives commands to an article's shell in such a way that each finds the state that a reader has.
 */
final class CommandRunner {
  private static final int MOST_LOOKS_FOR_LATE_OUTPUT = 100;
  private static final double SECONDS_FOR_OUR_OWN = 600;
  private static final int INTERRUPTED = 130;

  private final ArticleShell shell;
  private final DriverOutputFilter filter;
  private final Driver driver;
  private final ShellChanges changes = new ShellChanges();
  private final PipelineWatch pipelines = new PipelineWatch();

  /** The shell's state after the page's last command. */
  private ShellState seen = ShellState.before("");

  /** Whether a command that no reader types has run since, and has changed {@code $_}. */
  private boolean afterUnseen;

  CommandRunner(ArticleShell shell, DriverOutputFilter filter) {
    this.shell = shell;
    this.filter = filter;
    driver = shell.driver;
  }

  Running start(Request request, ScannedCommand scanned) {
    ShellStart.Restart restart = ShellStart.restartIn(scanned);
    String text =
        restart == null ? request.text() : restart.replaceIn(request.text(), driver.restart());
    // An alias can hold anything, and the shell would run the lines after a faulty one by
    // themselves.
    boolean sure =
        scanned.isPlain()
            && text.indexOf('\n') < 0
            && (!changes.mayHaveDefinitions() || shell.state().surelyHasNoAlias());
    boolean parses =
        shell.isReady() && (sure || shell.ask(driver.syntaxCheck(text, scanned)).yes());
    String watched =
        request.wants(Handling.WATCH_PIPELINES)
            ? pipelines.namesFor(scanned, changes.mayHaveDefinitions())
            : "";
    changes.note(request.text(), scanned);
    pipelines.note(request.text());
    boolean isOneCommand =
        !scanned.has(Trait.FAULTY) && scanned.lines() == request.text().lines().count();
    Submitted submitted = new Submitted(request, scanned, restart, parses);
    if (!parses) {
      text = driver.faulty(text, scanned);
    } else if (request.wants(Handling.UNSEEN) && !request.wants(Handling.BACKGROUND)) {
      text = driver.asInAScript(text);
    }
    if (shell.isAlive()) {
      submitted.number = submit(text, isOneCommand, request, watched);
    }
    return submitted;
  }

  private int submit(String text, boolean isOneCommand, Request request, String watched) {
    int number = shell.supervisor.nextNumber();
    boolean unseen = request.wants(Handling.UNSEEN);
    boolean readsStatuses =
        seen.pipeline().size() > 1 && (text.contains("PIPESTATUS") || text.contains("pipestatus"));
    String keep = unseen && !afterUnseen ? "_wordish_kept=$_wordish_last; " : "";
    Driver.Resumed resumed =
        new Driver.Resumed(
            seen.status(),
            afterUnseen ? "_wordish_kept" : "_wordish_last",
            readsStatuses ? seen.pipeline() : List.of(),
            shell.state().traces());
    afterUnseen = unseen;
    shell.send(
        keep
            + driver.typed(
                new Driver.Turn(
                    number,
                    text,
                    isOneCommand,
                    shell.setup.wiring().input,
                    stderrOf(request),
                    resumed,
                    readsStatuses ? "" : watched,
                    changes.isOrdinary() && watched.isEmpty() && !shell.state().hasFlags())));
    return number;
  }

  private Stderr stderrOf(Request request) {
    if (shell.setup.wiring().mergesStreams) {
      return request.wants(Handling.OWN_STDERR) ? Stderr.APART : Stderr.AS_USUAL;
    }
    return request.wants(Handling.ONE_STREAM) ? Stderr.MERGED : Stderr.AS_USUAL;
  }

  /** What a command of our own prints. */
  private Output runOurOwn(String text, Request around) {
    int number = submit(text, true, Request.unseen(text, around.seconds(), around.cancelled()), "");
    Reply reply =
        shell.await(number, Math.min(around.seconds(), SECONDS_FOR_OUR_OWN), around.cancelled());
    reply = reply == null ? shell.interrupt(number) : reply;
    return reply == null ? Output.NONE : filter.output(reply, Stderr.AS_USUAL, false, false);
  }

  /** The processes that a command writes to may print after it has ended. */
  private Output lateOutput(Request around) {
    int calm = 0;
    for (int look = 0; look < MOST_LOOKS_FOR_LATE_OUTPUT && calm < 2; look++) {
      Activity activity = shell.activity(true);
      calm = activity == Activity.BUSY ? 0 : calm + 1;
      LockSupport.parkNanos((activity == Activity.UNKNOWN ? 100 : calm == 0 ? 10 : 0) * 1_000_000L);
    }
    return runOurOwn("{ [[ 1 ]]; } &>/dev/null", around);
  }

  private final class Submitted implements Running {
    private final Request request;
    private final ScannedCommand scanned;
    private final ShellStart.@Nullable Restart restart;
    private final boolean parses;
    private final ShellState before = shell.state();
    private int number;

    Submitted(
        Request request,
        ScannedCommand scanned,
        ShellStart.@Nullable Restart restart,
        boolean parses) {
      this.request = request;
      this.scanned = scanned;
      this.restart = restart;
      this.parses = parses;
    }

    @Override
    public @Nullable Execution poll(long millis) {
      if (number == 0) {
        return Execution.of(Output.NONE, null, Ending.SHELL_ENDED);
      }
      Reply reply = shell.poll(number, millis);
      return reply == null ? null : finish(reply);
    }

    @Override
    public Execution interrupt() {
      Reply reply = shell.interrupt(number);
      remember(new ShellState(INTERRUPTED, "", List.of(), "", "", ""));
      return Execution.of(
          reply == null ? Output.NONE : outputIn(reply, false), null, Ending.FINISHED);
    }

    private Execution finish(Reply reply) {
      if (!shell.isAlive()) {
        seen = ShellState.before("");
        return Execution.of(outputIn(reply, false), reply.marker().status(), Ending.SHELL_ENDED);
      }
      ShellState after = shell.state();
      Output output = outputIn(reply, after.pipelineFailed());
      if (after.status() == Driver.RESTARTING && restart != null) {
        shell.greet();
        after = ShellState.before("");
        remember(after);
        output = output.then(runOurOwn(driver.startUp(restart.login()), request));
      } else if (!after.lastJob().equals(before.lastJob())) {
        shell.supervisor.ask("_w_spare_jobs", after.processId());
      }
      remember(after);
      if (shell.isAlive()
          && (after.printsThroughAProcess() || scanned.has(Trait.OUTPUT_SUBSTITUTION))) {
        output = output.then(lateOutput(request));
      }
      if (shell.isAlive() && shell.state().hasPromptHook()) {
        output = output.then(runOurOwn(BashDriver.PROMPT_HOOKS, request));
      }
      return Execution.of(
          output, after.status(), shell.isAlive() ? Ending.FINISHED : Ending.SHELL_ENDED);
    }

    private void remember(ShellState state) {
      seen = request.wants(Handling.UNSEEN) ? seen : state;
    }

    private Output outputIn(Reply reply, boolean lastPipelineFailed) {
      boolean startedJob = shell.isAlive() && !shell.state().lastJob().equals(before.lastJob());
      Output output = filter.output(reply, stderrOf(request), startedJob, lastPipelineFailed);
      if (!parses) {
        output = output.withMessages(driver.asOfTyped(output.messages()));
      }
      if (shell.state().echoesInput() || before.echoesInput()) {
        // Zsh also repeats the call that ends the command.
        output =
            output.withMessages(
                output.messages().replaceAll("(?m)(\\{ )?_wordish_end \"\\$\\?\".*\n", ""));
      }
      // With "set -v" the shell repeats what it reads, but it has read our lines with that turned
      // off.
      return before.echoesInput()
          ? output.withMessages(request.text() + "\n" + output.messages())
          : output;
    }
  }
}
