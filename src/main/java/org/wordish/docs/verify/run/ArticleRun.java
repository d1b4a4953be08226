package org.wordish.docs.verify.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Article.Step;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Outcome.Cause;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.session.Request;
import org.wordish.docs.verify.session.Session;
import org.wordish.docs.verify.session.StillOpen;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/** Takes one article through its session. */
final class ArticleRun {
  /** A command whose program is still open, and so has no exit status yet. */
  private record Starter(Step step, Attempt attempt) {}

  private static final String AFTER_AN_ABORT = "an earlier command aborted";

  private final Article article;
  private boolean aborted;
  private final Session session;
  private final Runner runner;
  private final RunOptions options;
  private final Diagnostics diagnostics;
  private final Preparations preparations;
  private final PageFiles files;
  private final Captures captures = new Captures();
  private final SharedOutput sharedOutput = new SharedOutput();
  private final BackgroundCommands background = new BackgroundCommands();
  private final List<Step> steps;
  private final List<Step> inPageOrder;
  private final Outcome[] outcomes;
  private @Nullable Starter starter;

  /** The latest line that was typed into its program. */
  private @Nullable Step lastTyped;

  /** If the latest shell command did not run, its outcome, which the REPL lines after it share. */
  private @Nullable Outcome passedOver;

  /** Why no command but a cleanup runs any more. */
  private @Nullable String bailedOut;

  ArticleRun(Article article, Session session, Runner runner, Diagnostics diagnostics) {
    this.article = article;
    this.session = session;
    this.runner = runner;
    this.options = runner.options;
    this.diagnostics = diagnostics;
    preparations = new Preparations(session);
    files = new PageFiles(article, session);
    steps = article.stepsInRunningOrder();
    inPageOrder = article.steps();
    outcomes = new Outcome[steps.size()];
  }

  ArticleResult run() {
    // A set-up for every article may bring the programs that one requires.
    Optional<Outcome> missing =
        options.setUp() == null ? preparations.missing(article.requires()) : Optional.empty();
    if (missing.isEmpty() && !copyFiles()) {
      return ArticleResult.untested(article, Cause.NONE, "the article's files could not be copied");
    }
    Optional<Outcome> unprepared = Optional.empty();
    if (options.setUp() != null) {
      preparations.add(options.setUp());
      unprepared =
          preparations.runSetUps(
              text -> Request.unseen(text, article.settings().timeout(), options.interrupted()));
      missing = unprepared.isEmpty() ? preparations.missing(article.requires()) : missing;
    }
    for (Step step : steps) {
      if (!step.command().isReplLine()) {
        endProgram();
      }
      background.takeEnded().forEach(this::endBackground);
      boolean blamed = unprepared.isPresent() && !step.isIgnored();
      Outcome outcome =
          missing.isPresent() && !step.isForAnotherDialect()
              ? missing.get()
              : blamed ? unprepared.get() : take(step);
      if (!step.command().isReplLine()) {
        passedOver = outcome == null || outcome.status().hasRun() ? null : outcome;
      }
      if (outcome != null) {
        record(step, outcome, sharedOutput);
      }
      if (blamed) {
        unprepared = Optional.empty();
      }
    }
    endProgram();
    background.takeAll().forEach(this::endBackground);
    CleanupScript.run(options.cleanup(), article, session, diagnostics);
    return ArticleResult.of(article, List.of(outcomes));
  }

  private void record(Step step, Outcome outcome, SharedOutput shared) {
    set(step.index(), runner.keep(outcome));
    if (!outcome.status().hasRun() || outcome.cause() == Cause.SET_UP) {
      captures.settle(step.command(), Map.of(), session);
    }

    if (step.command().shown().apart()) {
      shared.settle(outcome).forEach((index, settled) -> set(index, settled.masked()));
    }
  }

  private void set(int index, Outcome outcome) {
    outcomes[index] = outcome.heldAgainst(article.baselineOf(inPageOrder.get(index)));
    if (outcomes[index].status().isFailure()) {
      runner.noteFailure();
    }
    if (outcome.status() == Status.ABORTED && article.settings().bailOut() && bailedOut == null) {
      bailedOut = AFTER_AN_ABORT;
      aborted = true;
    }
  }

  /** Null if it goes on in the background. */
  private @Nullable Outcome take(Step step) {
    Command command = step.command();
    if (bailedOut == null) {
      bailedOut = runner.whyStopped();
    }
    if (step.isIgnored() || (bailedOut != null && !command.has(Option.CLEANUP))) {
      return Outcome.untested(
          step, aborted ? Cause.BAILED_OUT : Cause.NONE, String.valueOf(bailedOut));
    } else if (command.isReplLine() && passedOver != null) {
      return passedOver;
    }
    BooleanSupplier cancelled =
        command.has(Option.CLEANUP) ? Request::never : options.interrupted();
    background.captureFor(step, captures, session);
    StillOpen.AtPrompt program =
        starter != null && starter.attempt.open() instanceof StillOpen.AtPrompt open ? open : null;
    Attempt attempt =
        new Attempt(step, captures, session, files, article.settings(), program, cancelled);
    // While a program is open, the shell cannot be asked.
    Optional<Outcome> unmet =
        program == null ? preparations.unmetCondition(step, attempt) : Optional.empty();
    String lacking = captures.lackedBy(step);
    if (unmet.isPresent()) {
      return unmet.get();
    } else if (lacking != null) {
      return Outcome.notRun(
          Status.UNTESTED, Cause.NOT_CAPTURED, "no value was captured for " + lacking);
    }
    step.setUps().forEach(preparations::add);
    Optional<Outcome> unprepared =
        program == null ? preparations.runSetUps(attempt::unseen) : Optional.empty();
    if (unprepared.isPresent()) {
      return observed(step, unprepared.get(), attempt, sharedOutput);
    }
    return switch (bailedOut == null
        ? options.observer().before(step.block(), command, session)
        : Observer.Choice.RUN) {
      case RUN -> execute(step, attempt);
      case SKIP -> Outcome.notRun(Status.UNTESTED, Cause.NONE, "it was skipped");
      case QUIT -> {
        quit();
        yield take(step);
      }
    };
  }

  private @Nullable Outcome execute(Step step, Attempt attempt) {
    Judge.Verdict verdict = attempt.run(sharedOutput.printed());
    Outcome outcome = verdict.outcome();
    lastTyped = step.command().isReplLine() ? step : null;
    if (attempt.open() instanceof StillOpen.InBackground running) {
      // Its values are taken when they are needed, by when their lines are whole.
      captures.settle(step.command(), Map.of(), session);
      background.add(
          new BackgroundCommands.Entry(
              step, attempt, running, sharedOutput.handOverTo(step.command()), outcome.millis()));
      options.observer().leftRunning(step.command(), session);
      return null;
    }
    captures.settle(step.command(), verdict.captured(), session);
    outcome = observed(step, sharedOutput.hold(step, outcome), attempt, sharedOutput);
    if (attempt.open() != null) {
      starter = new Starter(step, attempt);
    }
    return outcome;
  }

  private void endBackground(BackgroundCommands.Entry entry) {
    Judge.Verdict verdict = entry.end();
    Outcome outcome = verdict.outcome();
    captures.settle(entry.step().command(), verdict.captured(), session);
    // The page may show what it prints for commands that never ran.
    if (bailedOut != null
        && outcome.status() == Status.FAILED
        && outcome.cause() != Cause.COMPLAINT
        && entry.attempt().becameReady(outcome.output())) {
      outcome =
          outcome.withStatus(Status.UNTESTED, aborted ? Cause.BAILED_OUT : Cause.NONE, bailedOut);
    }
    record(
        entry.step(),
        observed(entry.step(), outcome, entry.attempt(), entry.shared()),
        entry.shared());
  }

  private Outcome observed(Step step, Outcome outcome, Attempt attempt, SharedOutput shared) {
    Supplier<Result> again =
        () -> Result.of(step, attempt.runToItsEnd(shared.printed()), shared.printed(), "");
    Result result =
        Result.of(step, outcome.heldAgainst(article.baselineOf(step)), shared.printed(), "");
    if (!options.observer().after(result, session, again)) {
      quit();
    }
    return outcome;
  }

  private void endProgram() {
    if (starter != null) {
      Outcome ended =
          starter.attempt.endProgram(outcomes[starter.step.index()].withoutBaseline()).masked();
      Step blamed =
          ended.cause() == Cause.UNFINISHED && lastTyped != null ? lastTyped : starter.step;
      set(
          blamed.index(),
          blamed.equals(starter.step)
              ? ended
              : outcomes[blamed.index()].withStatus(Status.ABORTED, ended.cause(), ended.reason()));
    }
    starter = null;
  }

  private void quit() {
    runner.quit();
    bailedOut = Objects.requireNonNull(runner.whyStopped());
  }

  private boolean copyFiles() {
    for (Map.Entry<String, Path> file : article.files().entrySet()) {
      Session.Answer answer = session.copyIn(file.getValue(), file.getKey());
      if (!answer.yes()) {
        diagnostics.blocking(
            Location.of(file.getValue()),
            "cannot copy it to "
                + file.getKey()
                + " for the article \""
                + article.name()
                + "\": "
                + answer.text());
        return false;
      }
    }
    return true;
  }
}
