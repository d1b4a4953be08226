package org.wordish.docs.verify.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Dependencies;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.ResultStore;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.results.Tally;

/** Runs only the articles for which a store has no results that still hold. */
public final class CachingVerifier implements Verifier {
  private record Lookup(@Nullable String key, @Nullable ArticleResult stored) {}

  private final Runner runner;
  private final ResultStore store;
  private final Dependencies dependencies;
  private final boolean reuses;

  /** It serves one run. The predicate tells its pages and reports, on which no result depends. */
  public CachingVerifier(Runner runner, ResultStore store, Predicate<Path> isOurs) {
    this.runner = runner;
    this.store = store;
    RunOptions options = runner.options;
    List<String> ofTheRun =
        new ArrayList<>(options.setUp() == null ? List.of() : options.setUp().commands());
    ofTheRun.add(options.cleanup() == null ? "" : options.cleanup().text());
    dependencies = new Dependencies(ofTheRun, isOurs);
    // What a work folder holds is unknown, and a folder that is to be kept has to be made.
    reuses = options.workdir() == null && !options.keepsFolders();
  }

  @Override
  public Results verify(Examples examples, Diagnostics diagnostics) {
    List<Article> articles = examples.runs();
    ArticleResult[] results = new ArticleResult[articles.size()];
    // The keys are made before the run, so that a change during it counts the next time.
    List<Lookup> lookups = Parallel.map(articles, this::lookUp);
    List<Integer> changed = new ArrayList<>();
    for (int i = 0; i < articles.size(); i++) {
      ArticleResult stored = lookups.get(i).stored;
      if (stored == null) {
        changed.add(i);
      } else {
        results[i] = stored;
      }
    }
    Diagnostics ofRun = new Diagnostics();
    List<ArticleResult> fresh =
        runner.run(changed.stream().map(articles::get).toList(), this::millisOf, ofRun);
    for (int i = 0; i < fresh.size(); i++) {
      results[changed.get(i)] = fresh.get(i);
      // A message of the run, such as one about a failed cleanup, would be missing the next time.
      store.keep(
          fresh.get(i),
          isWhole(fresh.get(i)) && ofRun.list().isEmpty() ? lookups.get(changed.get(i)).key : null);
    }
    diagnostics.addAll(ofRun);
    List<ArticleResult> all = List.of(results);
    return runner.join(
        examples, all, store.versions(() -> runner.versionsOf(all, diagnostics), !fresh.isEmpty()));
  }

  private Lookup lookUp(Article article) {
    String key =
        reuses && !article.faulty()
            ? dependencies.keyOf(article, systemOf(article.settings()))
            : null;
    return new Lookup(key, key == null ? null : store.find(article, key));
  }

  /** Asking takes a shell, so the system's own version is left to the stamp of its bash. */
  private String systemOf(Settings settings) {
    return runner.options.label()
        + "\n"
        + (settings.versions().isEmpty() ? "" : runner.versionsOf(settings).printed());
  }

  /** The programs and inputs that the results depend on. */
  public Set<Path> dependencies() {
    return dependencies.files();
  }

  /** Whether it ran to its end with no failure but known ones. */
  private static boolean isWhole(ArticleResult result) {
    Tally tally = result.tally();
    return tally.ran() > 0
        && tally.failures() == 0
        && result.outcomes().stream()
            .allMatch(
                outcome ->
                    outcome.status() != Status.UNTESTED
                        || outcome.cause() == Outcome.Cause.BAILED_OUT);
  }

  private OptionalLong millisOf(Article article) {
    OptionalLong given = runner.knownMillis.apply(article);
    return given.isPresent() ? given : store.millisOf(article);
  }
}
