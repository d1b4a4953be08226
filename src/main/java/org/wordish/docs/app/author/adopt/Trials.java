package org.wordish.docs.app.author.adopt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.app.pipeline.MessageLog;
import org.wordish.docs.app.pipeline.Pipeline;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.TemporaryFolder;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Fingerprint;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.ResultStore;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.RunOptions;
import org.wordish.docs.verify.run.Runner;
import org.wordish.docs.verify.sandbox.SandboxHost;

/** Reads and runs a manual with proposed settings, always in the sandbox. */
final class Trials implements AutoCloseable {
  static final int SECONDS_A_COMMAND = 10;

  private final Path source;
  private final RunOptions options;
  private final Progress progress;
  private final TemporaryFolder folder = new TemporaryFolder();

  /** An article that the new settings leave as it was need not run again, even if it failed. */
  private final Map<String, List<Outcome>> tried = new HashMap<>();

  private MessageLog log = new MessageLog(message -> {});
  private @Nullable Diagnostic sandboxFault;
  private int round;

  Trials(Path source, RunOptions options, Progress progress) {
    this.source = source;
    this.options = options;
    this.progress = progress;
  }

  LoadedSources load(String toml) {
    Path file = folder.path().resolve(SettingsFiles.WORDISH_TOML);
    try {
      Files.writeString(file, toml);
    } catch (IOException e) {
      throw InputException.of(file, "cannot write it", e);
    }
    Overrides overrides =
        new Overrides(file, Map.of(), Map.of())
            .with(WordishSetting.SANDBOX.fullName(), true, Location.PROGRAM)
            .with(WordishSetting.BAILOUT_ON_ABORT.fullName(), false, Location.PROGRAM)
            .with(WordishSetting.TIMEOUT.fullName(), (long) SECONDS_A_COMMAND, Location.PROGRAM);
    log = new MessageLog(message -> {});
    Pipeline pipeline = new Pipeline(overrides, Progress.NONE, log);
    return pipeline.load(pipeline.open(source));
  }

  Results run(String toml) {
    return run(toml, options);
  }

  /** For a rough idea, which need not wait for the same program's timeout again and again. */
  Results runHastily(String toml) {
    Results results =
        run(
            toml,
            new RunOptions(
                options.jobs(),
                null,
                null,
                null,
                "",
                options.switches(),
                new Haste(),
                options.interrupted()));
    for (ArticleResult article : results.articles()) {
      if (article.outcomes().stream().anyMatch(one -> one.cause() == Outcome.Cause.TIMEOUT)) {
        tried.remove(keyOf(article.article()));
      }
    }
    return results;
  }

  private Results run(String toml, RunOptions how) {
    Examples examples = load(toml).examples();
    List<Article> fresh =
        examples.articles().stream().filter(article -> !tried.containsKey(keyOf(article))).toList();
    String activity = "trying, round " + ++round + ":";
    Diagnostics diagnostics = new Diagnostics();
    Runner runner = new Runner(how, (unused, done, total) -> progress.step(activity, done, total));
    for (ArticleResult result :
        runner.verify(new Examples(fresh, List.of()), diagnostics).articles()) {
      tried.put(keyOf(result.article()), result.outcomes());
    }
    sandboxFault =
        diagnostics.list().stream()
            .filter(message -> message.where().equals(SandboxHost.PLACE))
            .findFirst()
            .orElse(sandboxFault);
    return new Results(
        examples.articles().stream()
            .map(
                article ->
                    ArticleResult.of(article, Objects.requireNonNull(tried.get(keyOf(article)))))
            .toList(),
        Map.of(),
        examples.blocks());
  }

  private static String keyOf(Article article) {
    return ResultStore.identityOf(article) + article.faulty() + Fingerprint.of(article);
  }

  /** Why nothing could be run; null if the sandbox works. */
  @Nullable Diagnostic sandboxFault() {
    return sandboxFault;
  }

  /** The mistakes in the pages that the latest reading found. */
  List<Diagnostic> mistakes() {
    return log.mistakes();
  }

  @Override
  public void close() {
    folder.close();
  }
}
