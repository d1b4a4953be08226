package org.wordish.docs.verify.session;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.compare.Cue;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.transcript.Command;

/** Presses Ctrl-C at each cue in turn, and puts a {@code ^C} into the output there. */
final class ControlC implements Watch.Lookout {
  /** What a command gets to end in, if it was waited for until its timeout. */
  private static final double SECONDS_TO_END = 5;

  private final List<Cue> cues;
  private final CueWait.Purpose purpose;
  private @Nullable CueWait wait;
  private int pressed;

  /** What was printed before the latest press, without its {@code ^C}. */
  private Output before = Output.NONE;

  ControlC(List<Cue> cues, CueWait.Purpose purpose) {
    this.cues = cues;
    this.purpose = purpose;
  }

  /** These lookouts and, if it has a cue, this one. */
  List<Watch.Lookout> after(List<Watch.Lookout> others) {
    return cues.isEmpty() ? others : Stream.concat(others.stream(), Stream.of(this)).toList();
  }

  @Override
  public @Nullable Execution look(Watch watch) {
    if (pressed < cues.size()) {
      if (wait == null) {
        wait = new CueWait(cues.get(pressed), purpose, this::whole, watch.seconds());
      }
      if (wait.isOver(watch)) {
        before = whole(watch.console.take());
        pressed++;
        wait = null;
        watch.console.pressControlC();
        watch.allow(Math.min(SECONDS_TO_END, watch.request.seconds()));
      }
    }
    return null;
  }

  @Override
  public String whyLate() {
    return wait == null
        ? "it did not end at Ctrl-C"
        : wait.isSeen() ? "it never came to rest for its Ctrl-C" : "the text above ^C never came";
  }

  boolean wasPressed() {
    return pressed > 0;
  }

  Output before() {
    return before;
  }

  /** What was printed after the latest press, without the terminal's echo of that. */
  static Output withoutEcho(Output after) {
    return after.merged() && after.stdout().startsWith(Command.CONTROL_C)
        ? after.withMessages(after.stdout().substring(Command.CONTROL_C.length()))
        : after;
  }

  /** A page can have {@code ^C} only at the start of a line. */
  private Output whole(Output latest) {
    return wasPressed()
        ? before.followedBy(Output.of(Command.CONTROL_C, "")).then(withoutEcho(latest))
        : latest;
  }

  /** The command with all of its output. After Ctrl-C any status will do, so it has none. */
  Execution completed(Execution end) {
    return wasPressed()
        ? end.withOutput(whole(end.output())).stopped(end.ending(), end.detail())
        : end;
  }
}
