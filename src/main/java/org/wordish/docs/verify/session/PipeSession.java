package org.wordish.docs.verify.session;

import java.util.List;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ShellStart;
import org.wordish.docs.verify.session.Execution.Ending;

/** A bash whose commands print into two pipes, and have nothing to read. */
final class PipeSession extends BashSession {
  PipeSession(ArticleBash bash) {
    super(bash);
  }

  @Override
  Execution execute(Request request, ScannedCommand scanned) {
    if (ShellStart.isIn(scanned)) {
      return Execution.refused(
          "it starts another shell for the later commands, which takes a terminal");
    }
    Running running = runner.start(request, scanned);
    long start = System.nanoTime();
    while (true) {
      Execution execution = running.poll(ArticleBash.POLL_MILLIS);
      if (execution != null) {
        return execution;
      } else if (request.cancelled().getAsBoolean()) {
        return running.interrupt().stopped(Ending.CANCELLED, "");
      } else if ((System.nanoTime() - start) / 1e9 >= request.seconds()) {
        return running.interrupt().stopped(Ending.TIMED_OUT, "");
      }
    }
  }

  @Override
  public Execution type(String prompt, List<String> lines, Request request) {
    return Execution.refused("only a program on a terminal can be typed into");
  }

  @Override
  public boolean hasOpenProgram() {
    return false;
  }

  @Override
  public Execution endProgram(Request request) {
    throw new IllegalStateException("no program is open");
  }
}
