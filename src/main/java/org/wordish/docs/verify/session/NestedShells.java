package org.wordish.docs.verify.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.session.Execution.Ending;

/**
 * The shells that commands have started on the terminal, as {@code su} does. The innermost gets the
 * later commands. It may be any POSIX shell on any machine, so they are typed at its keyboard.
 */
final class NestedShells {
  /** A terminal takes only so much in one line. Each byte may need four characters. */
  private static final int BYTES_A_LINE = 200;

  /** Follows a command. Only bash knows the statuses of a pipeline's parts. */
  private static final String NOTE_STATUSES =
      "\n_wordish_last=${_-} _wordish_end=\"$? ${BASH_VERSION:+$(eval 'printf %s, \"${PIPESTATUS[@]}\"')}\"";

  /** What prompt hooks print belongs to the command before, and the real prompt comes too late. */
  private static final String RUN_HOOKS =
      "[ -z \"${BASH_VERSION-}\" ] || eval 'for _wordish in ${PROMPT_COMMAND+\"${PROMPT_COMMAND[@]}\"};"
          + " do (exit ${_wordish_end%% *}) && :; eval \"$_wordish\"; done'";

  private static final long MILLIS_TO_BEGIN = 60_000;
  private static final long MILLIS_TO_END = 1000;

  private final ArticleBash bash;
  private final DriverOutputFilter filter;

  /** The commands that started them, the innermost last. */
  private final List<Running> starters = new ArrayList<>();

  private int lastStatus;

  NestedShells(ArticleBash bash, DriverOutputFilter filter) {
    this.bash = bash;
    this.filter = filter;
  }

  boolean isOpen() {
    return !starters.isEmpty();
  }

  void add(Running starter) {
    starters.add(starter);
    lastStatus = 0;
  }

  /** The command goes into a variable first, so that no tab or long line upsets a line editor. */
  Running start(Request request) {
    int begin = bash.supervisor.nextNumber();
    Typed typed = new Typed(bash.supervisor.nextNumber(), request, starters.size());
    StringBuilder keys = new StringBuilder("_wordish='' _wordish_end=''\r");
    byte[] bytes = (request.text() + NOTE_STATUSES).getBytes(UTF_8);
    for (int at = 0; at < bytes.length; at += BYTES_A_LINE) {
      byte[] part = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + BYTES_A_LINE));
      keys.append("_wordish=$_wordish").append(Quoting.format(part)).append('\r');
    }
    keys.append(
        marker(begin, "")
            + "; : \"${_wordish_last-}\"; (exit "
            + lastStatus
            + ")"
            + (lastStatus == 0 ? "" : " && :"));
    keys.append("; eval \"$(printf \"$_wordish\")\"; _wordish_end=${_wordish_end:-$?}; ");
    keys.append(RUN_HOOKS + "; " + marker(typed.number, "$_wordish_end") + "\r");
    bash.supervisor.call("_w_type", keys.toString());
    // The first marker cuts off the prompt and the echo.
    bash.supervisor.channel.pollNested(
        begin, (long) Math.min(MILLIS_TO_BEGIN, 1000 * request.seconds()));
    return typed;
  }

  private String marker(int number, String status) {
    return "printf '\\036%s\\000' \""
        + bash.supervisor.token
        + Marker.NESTED
        + " "
        + number
        + " "
        + status
        + "\"";
  }

  /** Ends them all, the article's own bash aside. */
  void closeAll() {
    for (int round = 0; isOpen() && round <= starters.size(); round++) {
      bash.supervisor.call("_w_type", "exit\r");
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
      Marker done = bash.supervisor.channel.pollNested(number, millis);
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
      boolean pipelineFailed = ShellState.failed(ShellState.pipelineIn(done.field(1, 2)));
      return Execution.of(
          filter.soFar(done.before(), pipelineFailed), done.status(), Ending.FINISHED);
    }

    /** Ctrl-C keeps the shell, and so the state that a cleanup needs. */
    @Override
    public Execution interrupt() {
      Output output = filter.soFar(bash.supervisor.channel.stdout.take(), false);
      bash.supervisor.call("_w_type", "\003");
      for (int round = 0; round < 3; round++) {
        int probe = bash.supervisor.nextNumber();
        LockSupport.parkNanos(100_000_000);
        bash.supervisor.call("_w_type", marker(probe, "") + "\r");
        if (bash.supervisor.channel.pollNested(probe, MILLIS_TO_END) != null) {
          return Execution.of(output, null, Ending.FINISHED);
        }
      }
      starters.get(0).interrupt();
      starters.clear();
      return Execution.of(output, null, Ending.FINISHED);
    }
  }
}
