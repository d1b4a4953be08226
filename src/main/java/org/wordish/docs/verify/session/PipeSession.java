package org.wordish.docs.verify.session;

import java.util.List;
import org.wordish.docs.verify.bash.ScannedCommand;
import org.wordish.docs.verify.bash.ShellStart;

/** A shell whose commands print into two pipes, and have nothing to read. */
final class PipeSession extends ShellSession {
  PipeSession(ArticleShell shell) {
    super(shell);
  }

  @Override
  Execution execute(Request request, ScannedCommand scanned) {
    if (ShellStart.isIn(scanned)) {
      return Execution.refused(
          "it starts another shell for the later commands, which takes a terminal");
    }
    ControlC keys = new ControlC(request.cues().controlC(), CueWait.Purpose.CONTROL_C);
    Execution end =
        new Watch(runner.start(request, scanned), console, request).with(keys.after(List.of()));
    if (keys.wasPressed() && shell.isAlive()) {
      shell.settles();
    }
    return keys.completed(end);
  }

  @Override
  String redirectionsTo(SecondTerminal second, Request request) {
    return second.toPipes(
        shell.setup.wiring().mergesStreams || request.wants(Request.Handling.ONE_STREAM));
  }

  @Override
  List<Watch.Lookout> lookoutsFor(SecondTerminal second) {
    return List.of();
  }
}
