package org.wordish.docs.verify.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.SetUp;
import org.wordish.docs.verify.compare.Complaints;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Outcome.Cause;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.session.Execution;
import org.wordish.docs.verify.session.Request;
import org.wordish.docs.verify.session.Session;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;

/** What comes before an article's commands and is shown nowhere: conditions and set-ups. */
final class Preparations {
  private final Session session;
  private final Set<String> doneScopes = new HashSet<>();
  private final List<SetUp> waiting = new ArrayList<>();

  /** Each is asked once in a block, when its turn comes, so that an earlier block may change it. */
  private final Map<List<Object>, Optional<Outcome>> conditions = new HashMap<>();

  Preparations(Session session) {
    this.session = session;
  }

  /** The outcome of a command that lacks one of these programs; empty if all are there. */
  Optional<Outcome> missing(List<String> programs) {
    for (String program : programs) {
      if (!session.hasProgram(program)) {
        return Optional.of(
            Outcome.notRun(
                Status.IGNORED,
                Cause.CONDITION,
                "it requires " + program + ", which was not found"));
      }
    }
    return Optional.empty();
  }

  /** The outcome of a command that its {@code requires} or {@code skipif} keeps from running. */
  Optional<Outcome> unmetCondition(Article.Step step, Attempt attempt) {
    Options options = step.command().options();
    if (!options.has(Option.REQUIRES) && !options.has(Option.SKIPIF)) {
      return Optional.empty();
    }
    return conditions.computeIfAbsent(
        List.of(step.block().id(), options.text(Option.REQUIRES), options.text(Option.SKIPIF)),
        key ->
            missing(options.requiredPrograms())
                .or(
                    () ->
                        skipped(
                            options.text(Option.SKIPIF),
                            step.block().code().stated().commented(),
                            attempt)));
  }

  private Optional<Outcome> skipped(String condition, boolean commented, Attempt attempt) {
    String named = commented ? "its skipif " : "its skipif, " + Words.quote(condition) + ", ";
    Execution execution =
        condition.isEmpty() ? null : session.run(attempt.unseen("( " + condition + "\n) && :"));
    if (execution == null
        || (execution.ending() == Execution.Ending.FINISHED && !execution.succeeded())) {
      return Optional.empty();
    }
    return Optional.of(
        execution.succeeded()
            ? Outcome.notRun(Status.IGNORED, Cause.CONDITION, named + "holds")
            : failure(named + how(execution), execution));
  }

  /** Has a set-up run before the next command that does. */
  void add(SetUp setUp) {
    if (setUp.scope().isEmpty() || doneScopes.add(setUp.scope())) {
      waiting.add(setUp);
    }
  }

  /** Runs the set-ups whose turn has come. If one fails, the command gets the outcome returned. */
  Optional<Outcome> runSetUps(Function<String, Request> requests) {
    while (!waiting.isEmpty()) {
      SetUp setUp = waiting.remove(0);
      for (String text : setUp.commands()) {
        Execution execution = session.run(requests.apply(text));
        Command command = Command.of(text, List.of(), Options.NONE);
        if (!execution.succeeded() || !Complaints.in(command, execution.output()).isEmpty()) {
          waiting.clear();
          return Optional.of(
              failure(
                  "the set-up at "
                      + setUp.where()
                      + " failed: "
                      + (setUp.commented()
                          ? "its command " + (setUp.commands().indexOf(text) + 1)
                          : Words.quote(text))
                      + " "
                      + how(execution),
                  execution));
        }
      }
    }
    return Optional.empty();
  }

  private static String how(Execution execution) {
    return switch (execution.ending()) {
      case FINISHED, AT_PROMPT, IN_BACKGROUND ->
          execution.succeeded() ? "gave an error" : "ended with status " + execution.exit();
      case TIMED_OUT, LISTENING -> "timed out";
      case CANCELLED -> "was interrupted";
      case SHELL_ENDED -> "ended the shell";
      case UNANSWERED, UNFINISHED, REFUSED -> "was stopped, since " + execution.detail();
    };
  }

  private static Outcome failure(String reason, Execution execution) {
    return Outcome.notRun(Status.ABORTED, Cause.SET_UP, reason).withOutput(execution.output());
  }
}
