package org.wordish.docs.verify.run;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.SecondTerminalState;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.compare.Complaints;
import org.wordish.docs.verify.compare.Cue;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.run.Judge.Verdict;
import org.wordish.docs.verify.session.Execution;
import org.wordish.docs.verify.session.Execution.Ending;
import org.wordish.docs.verify.session.Request;
import org.wordish.docs.verify.session.Request.Cues;
import org.wordish.docs.verify.session.Request.Handling;
import org.wordish.docs.verify.session.Session;
import org.wordish.docs.verify.session.StillOpen;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.FileEdit;
import org.wordish.docs.verify.transcript.Option;

/** Runs one command until it passes, or until its {@code retry} allows no more. */
final class Attempt {
  private static final long FIRST_PAUSE_MILLIS = 50;
  private static final long LONGEST_PAUSE_MILLIS = 500;

  private final PageFiles files;
  private final Command command;
  private final UnaryOperator<String> filler;
  private final Session session;
  private final Request request;
  private final Judge judge;

  /** The program that a REPL line is typed into, if one is open. */
  private final StillOpen.@Nullable AtPrompt program;

  /** What the latest try has left open. */
  private @Nullable StillOpen open;

  private long start;

  Attempt(
      Article.Step step,
      Captures captures,
      Session session,
      PageFiles files,
      Settings settings,
      StillOpen.@Nullable AtPrompt program,
      BooleanSupplier cancelled) {
    this.program = program;
    this.files = files;
    this.command = step.command();
    this.filler = captures.filler();
    this.session = session;
    double timeout = command.options().seconds(Option.TIMEOUT, settings.timeout());
    judge = new Judge(step.block(), command, captures.known(), timeout, step.dialect());
    Set<Handling> handling = EnumSet.noneOf(Handling.class);
    if (command.showsRealOutput()) {
      handling.add(Handling.ONE_STREAM);
    } else if (command.has(Option.STDERR)) {
      handling.add(Handling.OWN_STDERR);
    }
    if (Complaints.matterFor(command) && !command.showsRealOutput()) {
      handling.add(Handling.WATCH_PIPELINES);
    }
    boolean inBackground = command.has(Option.BACKGROUND) && !command.isReplLine();
    if (inBackground) {
      handling.add(Handling.BACKGROUND);
    }
    Map<String, List<String>> answers = new LinkedHashMap<>();
    command
        .options()
        .answers()
        .forEach(
            (question, texts) ->
                answers.put(filler.apply(question), texts.stream().map(filler).toList()));
    Cues cues =
        new Cues(
            inBackground ? Cue.firstLine(command, judge.known()) : Cue.NONE,
            command.pressesControlC() ? Cue.beforeEachControlC(command, judge.known()) : List.of());
    String text = (inBackground ? SecondTerminalState.before(step) : "") + command.text();
    request = new Request(filler.apply(text), timeout, cancelled, answers, handling, cues);
  }

  /** For a command of a set-up, which may meet the same questions. */
  Request unseen(String text) {
    return new Request(
        text,
        request.seconds(),
        request.cancelled(),
        request.answers(),
        Set.of(Handling.UNSEEN, Handling.WATCH_PIPELINES),
        Cues.NONE);
  }

  /** The command, if it goes on. */
  @Nullable StillOpen open() {
    return open;
  }

  /**
   * For a command that goes on in the background, the verdict is one on what it has printed so far.
   *
   * @param earlier the output of the block's commands which share this one's output block
   */
  Verdict run(Output earlier) {
    FileEdit edit = command.edit();
    if (edit != null && (command.onlyEditsAFile() || files.isThePages(filler.apply(edit.word())))) {
      return new Verdict(carryOut(edit), Map.of());
    }
    start = System.nanoTime();
    double patience = 1000 * command.options().seconds(Option.RETRY, 0);
    for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      Execution execution = execute();
      long millis = millis();
      Verdict verdict = judge.judge(execution, earlier, millis);
      boolean over =
          execution.ending() == Ending.SHELL_ENDED
              || execution.ending() == Ending.REFUSED
              || execution.ending() == Ending.IN_BACKGROUND
              || request.cancelled().getAsBoolean();
      if (!verdict.outcome().status().isFailure() || over || millis >= patience) {
        return verdict;
      }
      LockSupport.parkNanos(1_000_000 * Math.min(pause, (long) patience - millis));
    }
  }

  /** The same, but that a background command is ended at once. */
  Outcome runToItsEnd(Output earlier) {
    Outcome outcome = run(earlier).outcome();
    return open instanceof StillOpen.InBackground running
        ? endBackground(running, earlier, outcome.millis()).outcome()
        : outcome;
  }

  private long millis() {
    return (System.nanoTime() - start) / 1_000_000;
  }

  private Execution execute() {
    if (command.isReplLine()) {
      return program == null
          ? Execution.neverPrompted(command.replPrompt())
          : program.type(
              command.replPrompt(), command.offeredLines().stream().map(filler).toList(), request);
    } else if (open != null) {
      open.end(ending(Request::never));
    }
    Execution execution = session.run(request);
    open = execution.open();
    return execution;
  }

  private Request ending(BooleanSupplier cancelled) {
    return new Request(
        "", request.seconds(), cancelled, request.answers(), request.handling(), Cues.NONE);
  }

  /** Ends the program that this command started, and gives its outcome the exit status. */
  Outcome endProgram(Outcome atFirstPrompt) {
    StillOpen started = open;
    open = null;
    return started == null
        ? atFirstPrompt
        : judge.judgeEnd(atFirstPrompt, started.end(ending(Request::never)));
  }

  /**
   * Ends this command, which is in the background, and judges it.
   *
   * @param millis how long it took to start
   */
  Verdict endBackground(StillOpen.InBackground running, Output earlier, long millis) {
    open = null;
    start = System.nanoTime();
    Cues cues = new Cues(Cue.allLines(command, judge.known()), request.cues().controlC());
    Execution end = running.end(ending(request.cancelled()).with(cues));
    return judge.judge(end, earlier, millis + millis());
  }

  /**
   * What this command, which is in the background, captures once it has printed a sample's line.
   */
  Map<String, String> capturedWith(String sample, StillOpen.InBackground running) {
    Cues cues = new Cues(Cue.valueOf(sample, command, judge.known()), List.of());
    return Comparison.salvage(
        command, running.awaiting(request.with(cues)).wholeLines(), judge.known());
  }

  /** Whether it has printed the first line that the page shows. */
  boolean becameReady(Output output) {
    return request.cues().ready().isIn(output);
  }

  private Outcome carryOut(FileEdit edit) {
    String fault =
        files.carryOut(edit, filler.apply(edit.word()), filler.apply(edit.text()), this::unseen);
    return new Outcome(
        fault == null ? Status.UNCHECKED : Status.ABORTED,
        fault == null ? Outcome.Cause.NONE : Outcome.Cause.FILE,
        fault,
        Output.NONE,
        fault == null ? 0 : 1,
        0,
        judge.known(),
        Outcome.HowCompared.PLAIN);
  }
}
