package org.wordish.docs.verify.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.session.Execution.Ending;

/**
 * The shells that commands have started on the terminal, as {@code su} does. The innermost gets the
 * later commands. They are typed at its keyboard.
 */
final class NestedShells {
  private static final int INTERRUPTED = 130;

  private static final long MILLIS_TO_BEGIN = 60_000;
  private static final long MILLIS_TO_END = 1000;
  private static final long MILLIS_TO_GREET = 10_000;

  private final Supervisor supervisor;
  private final TerminalKeys keys;
  private final NestedKeys lines;
  private final DriverOutputFilter filter;

  /** The commands that started them, the innermost last. */
  private final List<Running> starters = new ArrayList<>();

  /** Zsh's name and options, for each of them that is a zsh. */
  private final Map<Integer, String> optionsByDepth = new HashMap<>();

  private int lastStatus;

  NestedShells(Supervisor supervisor, DriverOutputFilter filter, TerminalKeys keys) {
    this.supervisor = supervisor;
    this.keys = keys;
    lines = new NestedKeys(supervisor.token);
    this.filter = filter;
  }

  boolean isOpen() {
    return !starters.isEmpty();
  }

  void add(Running starter) {
    starters.add(starter);
    lastStatus = 0;
    int number = supervisor.nextNumber();
    keys.press(lines.greeting(number));
    Marker answer = supervisor.channel.pollNested(number, MILLIS_TO_GREET);
    optionsByDepth.put(starters.size(), answer == null ? "" : answer.field(0, 2));
  }

  /** How the innermost reads a command. Any but zsh is taken to be like bash. */
  ShellSession.Typing typing() {
    String options = optionsByDepth.getOrDefault(starters.size(), "");
    return new ShellSession.Typing(
        options.startsWith("-zsh") ? Dialect.ZSH : Dialect.BASH,
        options.contains("k"),
        options.contains("K"));
  }

  Running start(Request request) {
    int begin = supervisor.nextNumber();
    Typed typed = new Typed(supervisor.nextNumber(), request, starters.size());
    boolean asInAScript =
        request.wants(Request.Handling.UNSEEN) && !request.wants(Request.Handling.BACKGROUND);
    boolean withoutComments =
        typing().dialect() == Dialect.ZSH && !typing().takesComments() && !asInAScript;
    keys.press(lines.command(request.text(), lastStatus, withoutComments, begin, typed.number));
    // The first marker cuts off the prompt and the echo.
    supervisor.channel.pollNested(
        begin, (long) Math.min(MILLIS_TO_BEGIN, 1000 * request.seconds()));
    return typed;
  }

  /** The end of a command that Ctrl-C has ended, after which the shell has shown its prompt. */
  Execution interrupted(Output output) {
    lastStatus = INTERRUPTED;
    return Execution.of(output, null, Ending.FINISHED);
  }

  /** Ends them all, the article's own shell aside. */
  void closeAll() {
    for (int round = 0; isOpen() && round <= starters.size(); round++) {
      keys.press("exit" + TerminalKeys.ENTER);
      if (starters.get(0).poll(MILLIS_TO_END) != null) {
        starters.clear();
      }
    }
    if (isOpen()) {
      starters.get(0).interrupt();
      starters.clear();
    }
  }

  private final class Typed implements Running {
    private final int number;
    private final Request request;

    /** How many shells were open when it was typed. */
    private final int depth;

    Typed(int number, Request request, int depth) {
      this.number = number;
      this.request = request;
      this.depth = depth;
    }

    @Override
    public @Nullable Execution poll(long millis) {
      Marker done = supervisor.channel.pollNested(number, millis);
      // If the command ends its shell, as "exit" does, what ends is the command that started that.
      Execution end = done == null ? starters.get(depth - 1).poll(0) : endedBy(done);
      if (end != null && done == null) {
        starters.subList(Math.min(depth - 1, starters.size()), starters.size()).clear();
      }
      Integer exit = end == null || request.wants(Request.Handling.UNSEEN) ? null : end.exit();
      lastStatus = exit == null ? lastStatus : exit;
      return end;
    }

    private Execution endedBy(Marker done) {
      optionsByDepth.put(depth, done.field(0, 2));
      List<Integer> pipeline = ShellState.pipelineIn(done.field(2, 3).replace(' ', ','));
      return Execution.of(
          filter.ofNested(done.before(), ShellState.failed(pipeline)),
          Marker.parse(done.field(1, 3)),
          Ending.FINISHED);
    }

    /** Ctrl-C keeps the shell, and so the state that a cleanup needs. */
    @Override
    public Execution interrupt() {
      Output output = filter.take(supervisor.channel);
      keys.press(TerminalKeys.CONTROL_C);
      for (int round = 0; round < 3; round++) {
        int probe = supervisor.nextNumber();
        LockSupport.parkNanos(100_000_000);
        keys.press(lines.marker(probe, "") + TerminalKeys.ENTER);
        if (supervisor.channel.pollNested(probe, MILLIS_TO_END) != null) {
          return Execution.of(output, null, Ending.FINISHED);
        }
      }
      starters.get(0).interrupt();
      starters.clear();
      return Execution.of(output, null, Ending.FINISHED);
    }
  }
}
