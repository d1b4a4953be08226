package org.wordish.docs.verify.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.compare.Output;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Systems;
import org.wordish.docs.verify.run.RunOptions.Switch;
import org.wordish.docs.verify.session.Session;

/** Runs articles side by side. It serves one run. */
public final class Runner implements Verifier {
  static final String HAS_AN_ERROR = "the article has an error";
  private static final String NO_SHELL = "the shell did not start";

  /** Output is kept for the reports. Past this many characters in all, long ones are shortened. */
  private static final long WHOLE_OUTPUT_BUDGET = 24 << 20;

  final RunOptions options;
  final Function<Article, OptionalLong> knownMillis;
  private final Progress progress;
  private final AtomicLong keptOutput = new AtomicLong();
  private final AtomicInteger done = new AtomicInteger();
  private final Map<Path, Versions> versionsByFolder = new HashMap<>();
  private int total;
  private volatile @Nullable String stopped;

  public Runner(RunOptions options, Progress progress) {
    this(options, progress, article -> OptionalLong.empty());
  }

  /** Given how long each article took the last time, it starts the longest first. */
  public Runner(
      RunOptions options, Progress progress, Function<Article, OptionalLong> knownMillis) {
    this.knownMillis = knownMillis;
    this.options = options;
    this.progress = progress;
  }

  @Override
  public Results verify(Examples examples, Diagnostics diagnostics) {
    List<ArticleResult> results = run(examples.runs(), knownMillis, diagnostics);
    return join(examples, results, versionsOf(results, diagnostics));
  }

  /** The results of the examples, from those of {@link Examples#runs}. */
  Results join(Examples examples, List<ArticleResult> runs, List<String> versions) {
    Systems systems = new Systems();
    for (Dialect dialect :
        runs.isEmpty()
            ? List.of(Dialect.BASH)
            : runs.stream().map(run -> run.article().dialect()).distinct().toList()) {
      systems.add(dialect, options.label(), versions);
    }
    return systems.join(examples.articles(), runs, examples.blocks());
  }

  /** Each article has one dialect. The results are in their order, and so are the messages. */
  List<ArticleResult> run(
      List<Article> articles,
      Function<Article, OptionalLong> knownMillis,
      Diagnostics diagnostics) {
    int jobs = options.workdir() == null ? options.jobs() : 1;
    List<Integer> order = new ArrayList<>();
    List<Diagnostics> messages = new ArrayList<>();
    long[] millis = new long[articles.size()];
    for (Article article : articles) {
      millis[order.size()] = jobs == 1 ? 0 : knownMillis.apply(article).orElse(Long.MAX_VALUE);
      order.add(order.size());
      messages.add(new Diagnostics());
      total += article.steps().size();
    }
    order.sort((one, other) -> Long.compare(millis[other], millis[one]));
    ArticleResult[] results = new ArticleResult[articles.size()];
    try (SessionStarter sessions = new SessionStarter(options)) {
      requireEachDialect(articles, sessions, diagnostics);
      List<ArticleResult> inOrder =
          Parallel.map(order, jobs, i -> run(articles.get(i), sessions, messages.get(i)));
      for (int place = 0; place < results.length; place++) {
        results[order.get(place)] = inOrder.get(place);
      }
    }
    messages.forEach(diagnostics::addAll);
    return List.of(results);
  }

  /** If zsh is missing, nothing runs in bash either. */
  private void requireEachDialect(
      List<Article> articles, SessionStarter sessions, Diagnostics diagnostics) {
    if (articles.stream().noneMatch(article -> article.dialect() == Dialect.BASH)) {
      return;
    }
    Set<Path> tried = new HashSet<>();
    for (Article article : articles) {
      if (article.dialect() != Dialect.BASH
          && !article.faulty()
          && whyStopped() == null
          && tried.add(article.settings().folder())) {
        try {
          sessions.start(article.settings(), article.dialect()).close();
        } catch (InputException noShell) {
          stopped = NO_SHELL;
          if (!options.interrupted().getAsBoolean()) {
            diagnostics.blocking(noShell);
          }
        }
      }
    }
  }

  private ArticleResult run(Article article, SessionStarter sessions, Diagnostics diagnostics) {
    String reason = article.faulty() ? HAS_AN_ERROR : whyStopped();
    if (reason != null || isAllIgnored(article)) {
      return ArticleResult.untested(article, Outcome.Cause.NONE, String.valueOf(reason));
    }
    try (Session session = start(article, sessions)) {
      if (options.keepsFolders() && options.workdir() == null) {
        diagnostics.note(
            article.blocks().get(0).code().position(),
            "the folder of the article \""
                + article.name()
                + "\" is kept: "
                + session.firstFolder(),
            "wordish.keep");
      }
      return new ArticleRun(article, session, this, diagnostics).run();
    } catch (InputException noShell) {
      if (!options.interrupted().getAsBoolean()) {
        diagnostics.blocking(noShell);
      }
      return ArticleResult.untested(article, Outcome.Cause.NONE, NO_SHELL);
    }
  }

  /** An article that lacks a program will be ignored, so for it a missing terminal is no error. */
  private Session start(Article article, SessionStarter sessions) {
    try {
      return sessions.start(article);
    } catch (InputException noShell) {
      // A set-up for every article may yet bring the program.
      if (article.needsTerminal() && !article.requires().isEmpty() && options.setUp() == null) {
        Session onPipes = sessions.start(article.settings(), article.dialect());
        if (!article.requires().stream().allMatch(onPipes::hasProgram)) {
          return onPipes;
        }
        onPipes.close();
      }
      throw noShell;
    }
  }

  private static boolean isAllIgnored(Article article) {
    for (Article.Step step : article.steps()) {
      if (!step.isIgnored()) {
        return false;
      }
    }
    return true;
  }

  /** What the results were verified with, if that is asked for. */
  List<String> versionsOf(List<ArticleResult> results, Diagnostics diagnostics) {
    Set<String> versions = new LinkedHashSet<>();
    for (ArticleResult result : results) {
      if (options.has(Switch.VERSIONS)
          && !options.interrupted().getAsBoolean()
          && result.tally().ran() > 0) {
        Versions found = versionsOf(result.article().settings());
        versions.addAll(found.lines());
        diagnostics.addAll(found.messages());
      }
    }
    return List.copyOf(versions);
  }

  synchronized Versions versionsOf(Settings settings) {
    return versionsByFolder.computeIfAbsent(
        settings.folder(), folder -> Versions.of(settings, options));
  }

  /** Why no command but a cleanup may start any more; null while they may. */
  @Nullable String whyStopped() {
    return options.interrupted().getAsBoolean() ? "the run was interrupted" : stopped;
  }

  void noteFailure() {
    if (options.has(Switch.FAIL_FAST)) {
      stopped = "the run stopped at its first failure";
    }
  }

  void quit() {
    stopped = "the run was quit";
  }

  /** Counts an outcome, and returns it in the form in which it is kept. */
  Outcome keep(Outcome outcome) {
    progress.step("running", done.incrementAndGet(), total);
    Outcome masked = outcome.masked();
    Output output = masked.output();
    long size =
        keptOutput.addAndGet(
            (long) output.stdout().length() + output.stderr().length() + output.styled().length());
    return size > WHOLE_OUTPUT_BUDGET ? masked.withOutput(output.shortened()) : masked;
  }
}
