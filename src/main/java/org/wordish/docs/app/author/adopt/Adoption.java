package org.wordish.docs.app.author.adopt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wordish.docs.app.author.adopt.Decision.Rank;
import org.wordish.docs.app.author.baseline.Finding;
import org.wordish.docs.app.author.baseline.Findings;
import org.wordish.docs.app.author.baseline.FindingsText;
import org.wordish.docs.app.author.baseline.NewBaselines;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Baseline;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.run.RunOptions;

/**
 * Works out the settings and the baseline of a manual. It starts from every reading that the pages
 * suggest, adds what the failures suggest, and keeps only what makes more outputs match.
 */
public final class Adoption {
  /**
   * What to write, and what to say.
   *
   * @param messages about what kept commands from being tried
   */
  public record Proposal(
      String toml, List<Baseline> baselines, List<String> summary, List<Diagnostic> messages) {}

  private static final int MOST_ROUNDS = 4;

  /** So that what a clock gives to the second, such as git's hashes, differs between two runs. */
  private static final long NANOS_BETWEEN_RUNS = 1_100_000_000;

  private static final Decision SANDBOX =
      Decision.setting(
          WordishSetting.SANDBOX,
          true,
          "Commands run with no network, and cannot change this machine.");
  private static final Decision GOING_ON =
      Decision.setting(
          WordishSetting.BAILOUT_ON_ABORT,
          false,
          "A page goes on after a command that breaks. Without the sandbox, that is not safe.");
  private static final Decision TIMEOUT =
      Decision.setting(WordishSetting.TIMEOUT, Trials.SECONDS_A_COMMAND, "");

  private final Path source;
  private final DraftReader reader;
  private final Trials trials;

  public Adoption(Path source, RunOptions options, Progress progress) {
    this.source = source;
    reader = new DraftReader(source);
    trials = new Trials(options, progress);
  }

  /** Throws an InputException if the folder's own settings are faulty. */
  public Proposal propose() {
    Draft base = new Draft(List.of(SANDBOX, GOING_ON, TIMEOUT));
    Draft hopeful = base;
    for (Function<Examples, List<Decision>> proposer :
        List.<Function<Examples, List<Decision>>>of(
            StyleGuesses::ofReading,
            StyleGuesses::ofPrompts,
            StyleGuesses::ofBlocks,
            FileGuesses::byName,
            examples -> new BlockGroups(examples).decisions())) {
      hopeful = hopeful.with(proposer.apply(reader.read(hopeful).examples()));
    }
    Search search =
        new Search(
            hopeful,
            hopeful.decisions().subList(base.decisions().size(), hopeful.decisions().size()),
            reader,
            trials);
    Diagnostic fault = trials.sandboxFault();
    if (fault != null) {
      return untried(hopeful, fault);
    }
    grow(search);
    if (search.prune()) {
      grow(search);
      search.prune();
    }
    return finish(search);
  }

  private void grow(Search search) {
    DataGuesses data = new DataGuesses(source);
    List<BiFunction<Examples, List<Finding>, List<Decision>>> proposers =
        List.of(
            FileGuesses::byLack,
            (examples, findings) -> FileGuesses.byCommand(search.results()),
            (examples, findings) -> data.decisions(findings),
            StateGuesses::of);
    boolean gained = true;
    for (int round = 0; gained && round < MOST_ROUNDS; round++) {

      gained = false;
      for (var proposer : proposers) {
        for (Decision decision : proposer.apply(search.read().examples(), search.findings())) {
          gained |= search.tryWith(decision);
        }
      }
    }
  }

  private Proposal finish(Search search) {
    boolean cutShort = trials.isOutOfTime();
    LockSupport.parkNanos(NANOS_BETWEEN_RUNS);
    List<ArticleResult> second = trials.runAgain(search.read().examples().articles());
    Tolerances tolerances =
        new Tolerances(
            search.results(),
            second.stream().flatMap(article -> article.results().stream()).toList());
    List<Finding> before = Findings.of(search.articles(), tolerances::varies);
    IgnoredPrograms ignored = IgnoredPrograms.of(search.results(), before);
    search.add(
        Stream.concat(tolerances.decisions().stream(), ignored.decisions().stream()).toList());
    List<Finding> findings = new ArrayList<>(Findings.of(search.articles(), tolerances::varies));
    findings.addAll(byLuck(search, second, tolerances));
    Draft draft = search.read().draft();
    if (search.results().stream().noneMatch(result -> result.status() == Status.ABORTED)) {
      draft = draft.without(List.of(GOING_ON));
    }
    if (findings.stream().noneMatch(finding -> finding.result().outcome().cause().isTimeout())) {
      draft = draft.without(List.of(TIMEOUT));
    }
    List<String> summary = new ArrayList<>(List.of(headline(search, findings)));
    if (cutShort) {
      summary.add(
          "The manual is slow to run, so not every reading was tried. Adopt one folder at a time to try more.");
    }
    summary.addAll(
        FindingsText.of(
            Stream.concat(findings.stream(), before.stream().filter(ignored::cover)).toList()));
    return new Proposal(
        draft.toml(),
        NewBaselines.of(search.articles(), findings, source, source),
        summary,
        search.read().mistakes().stream()
            .map(
                one ->
                    new Diagnostic(
                        Diagnostic.Level.WARNING,
                        one.where(),
                        one.text() + "; its page is left out",
                        one.code()))
            .toList());
  }

  private static String headline(Search search, List<Finding> findings) {
    Coverage coverage =
        Coverage.of(new Results(search.articles(), Map.of(), search.read().examples().blocks()));
    return "%s, and %d of %s ran. The baseline has %s, %d of them likely rot."
        .formatted(
            coverage.outputsInWords(),
            coverage.run(),
            Words.counted(coverage.blocks(), "shell block"),
            Words.counted(findings.size(), "failure"),
            findings.stream().filter(Finding::isLikelyRot).count());
  }

  /**
   * A command that has passed now, but would not have with the output of the second run, must not
   * turn the first check red.
   */
  private static List<Finding> byLuck(
      Search search, List<ArticleResult> second, Tolerances tolerances) {
    Map<Article.Place, Result> earlier = new HashMap<>();
    second.forEach(
        article -> article.failures().forEach(result -> earlier.put(result.id(), result)));
    return search.results().stream()
        .filter(result -> result.status() == Status.PASSED && tolerances.varies(result))
        .filter(
            result -> {
              Result other = earlier.get(result.id());
              return other != null
                  && Comparison.match(result.command(), other.compared(), result.values()) == null;
            })
        .map(result -> new Finding(result, Finding.Kind.VARIES, "", 0))
        .toList();
  }

  private Proposal untried(Draft hopeful, Diagnostic fault) {
    Draft style =
        new Draft(
                hopeful.decisions().stream()
                    .filter(decision -> decision.rank() == Rank.SETTING)
                    .toList())
            .without(List.of(GOING_ON, TIMEOUT));
    Draft draft =
        style.with(
            Decision.rule(
                Rank.IGNORING,
                "Nothing was tried, since the sandbox does not work. Mend that, and adopt again.",
                "ignore",
                true));
    return new Proposal(
        draft.toml(),
        List.of(new Baseline(source.resolve(Baseline.FILE_NAME).normalize(), List.of())),
        List.of(
            "No output was compared, since the sandbox does not work. The settings are a guess, and ignore every command."),
        List.of(
            new Diagnostic(Diagnostic.Level.WARNING, fault.where(), fault.text(), fault.code())));
  }
}
