package org.wordish.docs.verify.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ShellStart;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.session.Execution.Ending;
import org.wordish.docs.verify.session.Typist.Goal;
import org.wordish.docs.verify.transcript.Prompts;

/** A shell whose commands have a terminal, so that they can ask questions and be typed into. */
final class TerminalSession extends ShellSession {
  /** What came of a wait: the command's end, or else a prompt and what was printed before that. */
  record Sighting(Execution execution, String prompt) {
    boolean isAtPrompt() {
      return execution.ending() == Ending.AT_PROMPT;
    }
  }

  private static final String STILL_OPEN = "a program is open, so the shell takes no command now";

  final TerminalKeys keys;
  private final Prompts replPrompts;
  private final NestedShells nested;
  private final Map<String, Integer> answerTurns = new HashMap<>();
  private @Nullable ReplProgram program;

  TerminalSession(ArticleShell shell, Prompts replPrompts) {
    super(shell);
    this.replPrompts = replPrompts;
    keys =
        new TerminalKeys(
            shell.supervisor,
            TerminalKeys.OF_THE_FIRST,
            () -> "/proc/" + console.processId() + "/fd/253");
    nested = new NestedShells(shell.supervisor, filter, keys);
  }

  private boolean hasOpenProgram() {
    return program != null && program.isRunning();
  }

  @Override
  public Execution run(Request request) {
    return hasOpenProgram() ? Execution.refused(STILL_OPEN) : super.run(request);
  }

  @Override
  boolean isAtItsOwnPrompt() {
    return !hasOpenProgram() && !nested.isOpen();
  }

  @Override
  Typing typing() {
    return nested.isOpen() ? nested.typing() : super.typing();
  }

  @Override
  Execution execute(Request request, ScannedCommand scanned) {
    boolean inNested = nested.isOpen();
    boolean startsShell =
        ShellStart.isIn(scanned) || (inNested && ShellStart.restartIn(scanned) != null);
    // A reader's shell takes the keys that a program has left. Ours does not read the terminal, so
    // they would answer the next program.
    if (!inNested && keys.wereUsed() && shell.isAlive()) {
      shell.ask(shell.driver.dropKeys());
    }
    Running running = inNested ? nested.start(request) : runner.start(request, scanned);
    Goal goal =
        startsShell
            ? Goal.SHELL_PROMPT
            : request.wants(Request.Handling.UNSEEN) ? Goal.END : Goal.FIRST_PROMPT;
    ControlC controlC = new ControlC(request.cues().controlC(), CueWait.Purpose.CONTROL_C);
    // At Ctrl-C a shell in the shell drops the rest of our line, and shows its prompt.
    Sighting sighting =
        watch(
            running,
            request,
            controlC,
            () -> inNested && controlC.wasPressed() ? Goal.SHELL_PROMPT : goal);
    Output output = sighting.execution.output();
    if (!sighting.isAtPrompt()) {
      if (controlC.wasPressed() && !inNested && shell.isAlive()) {
        shell.settles();
      }
      return sighting.execution;
    } else if (inNested && controlC.wasPressed()) {
      return nested.interrupted(output);
    } else if (startsShell) {
      nested.add(running);
      return Execution.of(output, 0, Ending.FINISHED);
    }
    program = new ReplProgram(this, running, sighting.prompt);
    return sighting.execution.leaving(program);
  }

  Sighting watch(Running running, Request request, ControlC controlC, Supplier<Goal> goal) {
    Typist typist = new Typist(console.channel.stdout, keys, replPrompts, answerTurns, goal);
    Execution execution =
        new Watch(running, console, request).with(controlC.after(List.of(typist)));
    if (execution.ending() == Ending.AT_PROMPT) {
      // The command may have ended just before a shell in the shell showed that prompt.
      Execution end = running.poll(0);
      execution = end != null ? end : execution.withOutput(before(typist.prompt()));
    }
    return new Sighting(controlC.completed(execution), typist.prompt());
  }

  /** Takes what has been printed, but for the prompt at its end. */
  private Output before(String prompt) {
    Output output = console.take();
    int at = output.stdout().lastIndexOf(filter.shown(prompt).stripTrailing());
    return at < 0 ? output : output.withMessages(output.stdout().substring(0, at));
  }

  @Override
  String redirectionsTo(SecondTerminal second, Request request) {
    return second.toTerminal();
  }

  @Override
  List<Watch.Lookout> lookoutsFor(SecondTerminal second) {
    return List.of(
        new Typist(
            second.channel.stdout, second.keys(), Prompts.NONE, answerTurns, () -> Goal.END));
  }

  @Override
  public Answer ask(String script) {
    if (hasOpenProgram()) {
      return new Answer(false, STILL_OPEN);
    } else if (!nested.isOpen()) {
      return super.ask(script);
    }
    Execution execution =
        run(
            Request.unseen(
                "( " + script + "\n) </dev/null", shell.setup.timeout(), Request::never));
    return new Answer(execution.succeeded(), Words.collapse(execution.output().both()));
  }

  @Override
  public void close() {
    try {
      if (program != null) {
        program.interrupt();
      }
      nested.closeAll();
    } finally {
      super.close();
    }
  }
}
