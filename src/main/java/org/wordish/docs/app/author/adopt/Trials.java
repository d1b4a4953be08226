package org.wordish.docs.app.author.adopt;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.app.author.baseline.CommandWords;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.compare.Symptom;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Fingerprint;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.ResultStore;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.run.Observer;
import org.wordish.docs.verify.run.RunOptions;
import org.wordish.docs.verify.run.Runner;
import org.wordish.docs.verify.sandbox.SandboxHost;
import org.wordish.docs.verify.session.Session;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/** Runs articles in the sandbox. It runs none twice, and waits for no command twice. */
final class Trials implements Observer {
  static final long SECONDS_A_COMMAND = 10;

  /**
   * After so many timeouts of a subcommand that has never ended, its other uses are taken to time
   * out too.
   */
  private static final int TIMEOUTS_OF_A_KIND = 2;

  /** A slow manual gets a few runs all the same. Three are needed in any case. */
  private static final int RUNS_OF_A_SLOW_MANUAL = 5;

  private static final long MILLIS_OF_A_WAIT = 2000;
  private static final Duration TIME_IN_ALL = Duration.ofMinutes(4);

  private final Instant start = Instant.now();
  private final RunOptions options;
  private final Progress progress;
  private final Map<String, List<Outcome>> tried = new HashMap<>();
  private final Map<String, Outcome> waitedFor = new ConcurrentHashMap<>();
  private final Map<List<String>, Integer> timeoutsByKind = new ConcurrentHashMap<>();
  private final Set<List<String>> kindsThatEnd = ConcurrentHashMap.newKeySet();
  private @Nullable Diagnostic sandboxFault;
  private int round;
  private int commandsRun;
  private Duration firstRun = Duration.ZERO;

  Trials(RunOptions options, Progress progress) {
    this.options =
        new RunOptions(options.jobs(), null, null, null, "", Set.of(), this, options.interrupted());
    this.progress = progress;
  }

  /** Why nothing could be run; null if the sandbox works. */
  @Nullable Diagnostic sandboxFault() {
    return sandboxFault;
  }

  int commandsRun() {
    return commandsRun;
  }

  /** Whether one more trial would leave too little time for the two runs that end the work. */
  boolean isOutOfTime() {
    Duration allowed =
        Collections.max(List.of(TIME_IN_ALL, firstRun.multipliedBy(RUNS_OF_A_SLOW_MANUAL)));
    return Instant.now().plus(firstRun.multipliedBy(3)).isAfter(start.plus(allowed));
  }

  boolean isOver() {
    return sandboxFault != null || options.interrupted().getAsBoolean();
  }

  boolean hasTried(Article article) {
    return tried.containsKey(keyOf(article));
  }

  List<ArticleResult> results(List<Article> articles) {
    runAgain(articles.stream().filter(article -> !hasTried(article)).toList())
        .forEach(result -> tried.put(keyOf(result.article()), result.outcomes()));
    return articles.stream()
        .map(
            article -> ArticleResult.of(article, Objects.requireNonNull(tried.get(keyOf(article)))))
        .toList();
  }

  /** A run of its own, whose results are not kept. */
  List<ArticleResult> runAgain(List<Article> articles) {
    if (articles.isEmpty()) {
      return List.of();
    }
    commandsRun += articles.stream().mapToInt(article -> article.steps().size()).sum();
    String activity = "trial " + ++round + ": running";
    Diagnostics diagnostics = new Diagnostics();
    List<ArticleResult> results =
        new Runner(options, (unused, done, total) -> progress.step(activity, done, total))
            .verify(new Examples(articles, List.of()), diagnostics)
            .articles();
    if (round == 1) {
      firstRun = Duration.between(start, Instant.now());
    }
    diagnostics.list().stream()
        .filter(message -> message.where().equals(SandboxHost.PLACE))
        .findFirst()
        .ifPresent(fault -> sandboxFault = fault);
    return results.stream().map(this::withEarlierWaits).toList();
  }

  private ArticleResult withEarlierWaits(ArticleResult result) {
    List<Outcome> outcomes = new ArrayList<>(result.outcomes());
    for (Article.Step step : result.article().steps()) {
      Outcome earlier = waitedFor.get(keyOf(step.command()));
      if (earlier != null && outcomes.get(step.index()).status() == Status.UNTESTED) {
        outcomes.set(step.index(), earlier);
      }
    }
    return ArticleResult.of(result.article(), outcomes);
  }

  @Override
  public Observer.Choice before(Block block, Command command, Session session) {
    List<String> kind = kindOf(command);
    if (command.edit() == null
        && !command.has(Option.BACKGROUND)
        && timeoutsByKind.getOrDefault(kind, 0) >= TIMEOUTS_OF_A_KIND
        && !kindsThatEnd.contains(kind)) {
      waitedFor.putIfAbsent(
          keyOf(command), Outcome.notRun(Status.ABORTED, Outcome.Cause.TIMEOUT, "timed out"));
    }
    return waitedFor.containsKey(keyOf(command)) ? Observer.Choice.SKIP : Observer.Choice.RUN;
  }

  @Override
  public boolean after(Result result, Session session, Supplier<Result> again) {
    if (result.outcome().cause().isTimeout()) {
      waitedFor.put(keyOf(result.command()), result.outcome());
      timeoutsByKind.merge(kindOf(result.command()), 1, Integer::sum);
    } else if (waitedForTheNetwork(result)) {
      waitedFor.put(keyOf(result.command()), result.outcome());
    } else if (!result.status().isFailure()) {
      kindsThatEnd.add(kindOf(result.command()));
    }
    return true;
  }

  /** Installers try again and again before they give up. */
  private static boolean waitedForTheNetwork(Result result) {
    return result.status() == Status.ABORTED
        && result.outcome().millis() >= MILLIS_OF_A_WAIT
        && Symptom.in(result.compared()) == Symptom.NO_NETWORK;
  }

  private static List<String> kindOf(Command command) {
    return CommandWords.first(command.text()).stream().limit(2).toList();
  }

  /** Another way to run it, such as on a terminal, may make it end. */
  private static String keyOf(Command command) {
    return command.text()
        + "\0"
        + command.has(Option.TERMINAL)
        + command.has(Option.BACKGROUND)
        + (command.edit() != null);
  }

  private static String keyOf(Article article) {
    return ResultStore.identityOf(article)
        + article.faulty()
        + article.settings().ofTheRun()
        + Fingerprint.of(article);
  }
}
