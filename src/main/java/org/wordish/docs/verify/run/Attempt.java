package org.wordish.docs.verify.run;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.compare.Complaints;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.run.Judge.Verdict;
import org.wordish.docs.verify.session.Execution;
import org.wordish.docs.verify.session.Execution.Ending;
import org.wordish.docs.verify.session.Request;
import org.wordish.docs.verify.session.Request.Handling;
import org.wordish.docs.verify.session.Session;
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

  Attempt(
      Article.Step step,
      Captures captures,
      Session session,
      PageFiles files,
      Settings settings,
      BooleanSupplier cancelled) {
    this.files = files;
    this.command = step.command();
    this.filler = captures.filler();
    this.session = session;
    double timeout = command.options().seconds(Option.TIMEOUT, settings.timeout());
    judge = new Judge(step.block(), command, captures.known(), timeout);
    Set<Handling> handling = EnumSet.noneOf(Handling.class);
    if (command.has(Option.STDERR)) {
      handling.add(Handling.OWN_STDERR);
    }
    if (Complaints.matterFor(command)) {
      handling.add(Handling.WATCH_PIPELINES);
    }
    Map<String, List<String>> answers = new LinkedHashMap<>();
    command
        .options()
        .answers()
        .forEach(
            (question, texts) ->
                answers.put(filler.apply(question), texts.stream().map(filler).toList()));
    request = new Request(filler.apply(command.text()), timeout, cancelled, answers, handling);
  }

  /** For a command of a set-up, which may meet the same questions. */
  Request unseen(String text) {
    return new Request(
        text,
        request.seconds(),
        request.cancelled(),
        request.answers(),
        Set.of(Handling.UNSEEN, Handling.WATCH_PIPELINES));
  }

  /** The earlier output is that of the block's commands which share this one's output block. */
  Verdict run(Output earlier) {
    FileEdit edit = command.edit();
    if (edit != null && (command.onlyEditsAFile() || files.isThePages(filler.apply(edit.word())))) {
      return new Verdict(carryOut(edit), Map.of());
    }
    long start = System.nanoTime();
    double patience = 1000 * command.options().seconds(Option.RETRY, 0);
    for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      Execution execution = execute();
      long millis = (System.nanoTime() - start) / 1_000_000;
      Verdict verdict = judge.judge(execution, earlier, millis);
      boolean over =
          execution.ending() == Ending.SHELL_ENDED
              || execution.ending() == Ending.REFUSED
              || request.cancelled().getAsBoolean();
      if (!verdict.outcome().status().isFailure() || over || millis >= patience) {
        return verdict;
      }
      LockSupport.parkNanos(1_000_000 * Math.min(pause, (long) patience - millis));
    }
  }

  private Execution execute() {
    if (command.isReplLine()) {
      return session.type(
          command.replPrompt(), command.offeredLines().stream().map(filler).toList(), request);
    } else if (session.hasOpenProgram()) {
      // It is the one that an earlier try started.
      session.endProgram(request);
    }
    return session.run(request);
  }

  /** Ends the program that this command started, and gives its outcome the exit status. */
  Outcome endProgram(Outcome atFirstPrompt) {
    Execution end =
        session.endProgram(
            new Request("", request.seconds(), Request::never, request.answers(), Set.of()));
    return judge.judgeEnd(atFirstPrompt, end);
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
