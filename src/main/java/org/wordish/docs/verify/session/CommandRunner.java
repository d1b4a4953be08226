package org.wordish.docs.verify.session;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ScannedCommand.Trait;
import org.wordish.docs.verify.bash.ShellStart;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.session.Execution.Ending;
import org.wordish.docs.verify.session.MarkerChannel.Reply;
import org.wordish.docs.verify.session.Request.Handling;

/**
 * Gives commands to an article's bash in such a way that each finds the state that a reader has.
 */
final class CommandRunner {
  private static final int MOST_LOOKS_FOR_LATE_OUTPUT = 100;
  private static final double SECONDS_FOR_OUR_OWN = 600;
  private static final int INTERRUPTED = 130;

  private final ArticleBash bash;
  private final DriverOutputFilter filter;
  private final ShellPrecautions watch = new ShellPrecautions();

  /** The shell's state after the page's last command. */
  private ShellState seen = ShellState.before("");

  /** Whether a command that no reader types has run since, and has changed {@code $_}. */
  private boolean afterUnseen;

  CommandRunner(ArticleBash bash, DriverOutputFilter filter) {
    this.bash = bash;
    this.filter = filter;
  }

  Running start(Request request, ScannedCommand scanned) {
    ShellStart.Restart restart = ShellStart.restartIn(scanned);
    String text =
        restart == null ? request.text() : restart.replaceIn(request.text(), BashSnippets.RESTART);
    // An alias can hold anything, and bash would run the lines behind a faulty one by themselves.
    boolean sure = scanned.isPlain() && !watch.mayHaveDefinitions();
    boolean parses =
        bash.isReady()
            && (sure || bash.ask(BashSnippets.syntaxCheck(text, scanned.has(Trait.FAULTY))).yes());
    String watched = request.wants(Handling.WATCH_PIPELINES) ? watch.namesFor(scanned) : "";
    watch.note(request.text(), scanned);
    Submitted submitted = new Submitted(request, scanned, restart, parses);
    if (bash.isAlive()) {
      submitted.number = submit(parses ? text : BashSnippets.faulty(text), request, watched);
    }
    return submitted;
  }

  private int submit(String text, Request request, String watched) {
    int number = bash.supervisor.nextNumber();
    boolean unseen = request.wants(Handling.UNSEEN);
    boolean readsStatuses = seen.pipeline().size() > 1 && text.contains("PIPESTATUS");
    String keep = unseen && !afterUnseen ? "_wordish_kept=$_wordish_last; " : "";
    boolean ordinary = watch.isOrdinary() && watched.isEmpty() && !bash.state().hasFlags();
    String begin =
        BashSnippets.begin(
                number,
                seen.status(),
                afterUnseen ? "_wordish_kept" : "_wordish_last",
                readsStatuses ? "" : watched,
                ordinary)
            + (readsStatuses ? BashSnippets.pipelineOf(seen.pipeline(), seen.status()) : "");
    afterUnseen = unseen;
    String input = bash.setup.onTerminal() ? "<&253" : "</dev/null";
    String redirections = input + (isApart(request) ? " 2>&252" : "");
    bash.send(keep + begin + BashSnippets.group(text, redirections, ordinary));
    return number;
  }

  private boolean isApart(Request request) {
    return request.wants(Handling.OWN_STDERR) && filter.mergesStreams();
  }

  /** What a command of our own prints. */
  private Output runOurOwn(String text, Request around) {
    int number = submit(text, Request.unseen(text, around.seconds(), around.cancelled()), "");
    Reply reply =
        bash.await(number, Math.min(around.seconds(), SECONDS_FOR_OUR_OWN), around.cancelled());
    reply = reply == null ? bash.interrupt(number) : reply;
    return reply == null ? Output.NONE : filter.output(reply, false, false, false);
  }

  /** The processes that a command writes to may print after it has ended. */
  private Output lateOutput(Request around) {
    int calm = 0;
    for (int look = 0; look < MOST_LOOKS_FOR_LATE_OUTPUT && calm < 2; look++) {
      ArticleBash.Activity activity = bash.activity(true);
      calm = activity == ArticleBash.Activity.BUSY ? 0 : calm + 1;
      LockSupport.parkNanos(
          (activity == ArticleBash.Activity.UNKNOWN ? 100 : calm == 0 ? 10 : 0) * 1_000_000L);
    }
    return runOurOwn("{ [[ 1 ]]; } &>/dev/null", around);
  }

  private final class Submitted implements Running {
    private final Request request;
    private final ScannedCommand scanned;
    private final ShellStart.@Nullable Restart restart;
    private final boolean parses;
    private final ShellState before = bash.state();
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
      Reply reply = bash.poll(number, millis);
      return reply == null ? null : finish(reply);
    }

    @Override
    public Execution interrupt() {
      Reply reply = bash.interrupt(number);
      remember(new ShellState(INTERRUPTED, "", List.of(), "", "", ""));
      return Execution.of(
          reply == null ? Output.NONE : outputIn(reply, false), null, Ending.FINISHED);
    }

    private Execution finish(Reply reply) {
      if (!bash.isAlive()) {
        seen = ShellState.before("");
        return Execution.of(outputIn(reply, false), reply.marker().status(), Ending.SHELL_ENDED);
      }
      ShellState after = bash.state();
      Output output = outputIn(reply, after.pipelineFailed());
      if (after.status() == ShellState.RESTARTING && restart != null) {
        bash.greet();
        after = ShellState.before("");
        remember(after);
        output = output.then(runOurOwn(restart.startUp(), request));
      } else if (!after.lastJob().equals(before.lastJob())) {
        bash.supervisor.ask("_w_spare_jobs", after.processId());
      }
      remember(after);
      if (bash.isAlive()
          && (after.printsThroughAProcess() || scanned.has(Trait.OUTPUT_SUBSTITUTION))) {
        output = output.then(lateOutput(request));
      }
      if (bash.isAlive() && bash.state().hasPromptHook()) {
        output = output.then(runOurOwn(BashSnippets.PROMPT_HOOKS, request));
      }
      return Execution.of(
          output, after.status(), bash.isAlive() ? Ending.FINISHED : Ending.SHELL_ENDED);
    }

    private void remember(ShellState state) {
      seen = request.wants(Handling.UNSEEN) ? seen : state;
    }

    private Output outputIn(Reply reply, boolean lastPipelineFailed) {
      boolean startedJob = bash.isAlive() && !bash.state().lastJob().equals(before.lastJob());
      Output output = filter.output(reply, isApart(request), startedJob, lastPipelineFailed);
      output = parses ? output : DriverOutputFilter.withoutEval(output);
      // With "set -v" bash repeats what it reads, but it has read our lines with that turned off.
      return before.echoesInput() ? DriverOutputFilter.withEcho(request.text(), output) : output;
    }
  }
}
