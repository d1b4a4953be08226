package org.wordish.docs.app.pipeline;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.BaselineEntry;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Coverage;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;

/** The rules by which a run as a whole falls short, for the command line and the Java API alike. */
public final class RunVerdicts {
  /** The code of the message that no command ran. */
  public static final String NOTHING_RAN = "wordish.empty";

  private static final String COVERAGE = "wordish.coverage";
  private static final int MOST_CAUSES = 8;

  private RunVerdicts() {}

  /**
   * Reports a check in which no command ran, unless a mistake explains that.
   *
   * @param remedy a sentence to end the message with; may be empty
   */
  public static void requireACommand(
      LoadedSources loaded, Results results, String remedy, MessageLog log) {
    if (results.tally().ran() > 0 || !log.mistakes().isEmpty()) {
      return;
    }
    List<String> seen = new ArrayList<>(causes(Coverage.of(results)));
    if (results.articles().isEmpty() && !loaded.articles().isEmpty()) {
      seen = List.of("there are fewer articles than shares");
    } else if (seen.isEmpty()) {
      seen.add(
          loaded.pages().isEmpty()
              ? "there is no .rst or .md file, but for hidden or excluded ones"
              : "there is no shell block in what was read");
    }
    String text =
        "no command was run: " + String.join(". ", seen) + "." + adoption(results) + remedy;
    log.general()
        .add(new Diagnostic(Diagnostic.Level.FAILURE, Location.PROGRAM, text, NOTHING_RAN));
  }

  /** Reports a run in which too small a share of the shell blocks ran. */
  public static void requireCoverage(Results results, double leastPercent, MessageLog log) {
    Coverage coverage = leastPercent > 0 ? Coverage.of(results) : null;
    if (coverage != null && coverage.percent() < leastPercent) {
      String text =
          "%d of %s ran (%s%%), which is under the %s%% that was asked for"
              .formatted(
                  coverage.run(),
                  Words.counted(coverage.blocks(), "shell block"),
                  plain(Math.floor(coverage.percent() * 10) / 10),
                  plain(leastPercent));
      log.general().add(new Diagnostic(Diagnostic.Level.FAILURE, Location.PROGRAM, text, COVERAGE));
    }
  }

  /** Counts what the baseline has excused, and what it need no longer. */
  static void noteKnownFailures(Results results, MessageLog log) {
    int known = 0;
    int rot = 0;
    int passing = 0;
    for (ArticleResult article : results.articles()) {
      for (Article.Step step :
          article.article().baseline().isEmpty()
              ? List.<Article.Step>of()
              : article.article().steps()) {
        BaselineEntry entry = article.article().baselineOf(step);
        Status status = article.outcomes().get(step.index()).status();
        known += status == Status.KNOWN ? 1 : 0;
        rot += status == Status.KNOWN && entry != null && entry.likelyRot() ? 1 : 0;
        passing += entry != null && status.hasRun() && status != Status.KNOWN ? 1 : 0;
      }
    }
    if (known + passing > 0) {
      String text =
          "the baseline has "
              + Words.counted(known, "known failure")
              + ", "
              + rot
              + " of them likely rot"
              + (passing == 0
                  ? ""
                  : "; "
                      + passing
                      + (passing == 1 ? " entry passes" : " entries pass")
                      + " by now, which \"wordish-docs baseline\" takes out");
      log.general().note(Location.PROGRAM, text, "wordish.baseline");
    }
  }

  /** The lines of the note on the shell blocks that were not run; none if all were. */
  public static List<String> notRun(Results results) {
    Coverage coverage = Coverage.of(results);
    List<String> lines = new ArrayList<>();
    if (!coverage.gaps().isEmpty()) {
      int count = coverage.blocks() - coverage.run();
      String head =
          count == 0
              ? "Some code blocks were not read."
              : count
                  + " of "
                  + Words.counted(coverage.blocks(), "shell block")
                  + (count == 1 ? " was" : " were")
                  + " not run.";
      lines.add(head + adoption(results));
      lines.addAll(causes(coverage));
    }
    return lines;
  }

  /** Why a site may not be published unless failures are allowed; null if it may. */
  public static @Nullable String whyUnpublishable(Results results, boolean fromStoredResults) {
    if (results.tally().failures() > 0) {
      return "a command failed";
    }
    return fromStoredResults && results.articles().stream().anyMatch(ArticleResult::lacksResults)
        ? "results are missing"
        : null;
  }

  private static List<String> causes(Coverage coverage) {
    List<String> causes = new ArrayList<>();
    for (Coverage.Gap gap : coverage.gaps().stream().limit(MOST_CAUSES).toList()) {
      causes.add(
          Words.counted(gap.blocks(), gap.counted() ? "block" : "other code block")
              + " ("
              + (gap.blocks() > 1 ? "first " : "")
              + gap.first()
              + ") "
              + gap.explanation());
    }
    int rest = coverage.gaps().stream().skip(MOST_CAUSES).mapToInt(Coverage.Gap::blocks).sum();
    if (rest > 0) {
      causes.add(Words.counted(rest, "block") + " for other causes");
    }
    return causes;
  }

  private static String adoption(Results results) {
    boolean configured =
        results.articles().stream()
            .anyMatch(
                one ->
                    Files.exists(
                        one.article().settings().folder().resolve(SettingsFiles.WORDISH_TOML)));
    return results.unread().isEmpty() || configured
        ? ""
        : " \"wordish-docs adopt\" works out the settings for a manual.";
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
