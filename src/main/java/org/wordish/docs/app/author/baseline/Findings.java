package org.wordish.docs.app.author.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.app.author.baseline.Finding.Kind;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.compare.Alignment;
import org.wordish.docs.verify.compare.Leniency;
import org.wordish.docs.verify.compare.Symptom;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Status;
import org.wordish.docs.verify.transcript.Options;

/** Tells the commands that have likely rotted from those that only lack something here. */
public final class Findings {

  /** An output this near is the page's own example, whatever went wrong before it. */
  private static final double VERY_NEAR = 0.86;

  private static final double NEAR = 0.7;

  /** Two texts with other words in the same pattern are alike only in their letters. */
  private static final double MOST_WORDS_MISSED = 0.5;

  private static final double FEW_WORDS_MISSED = 0.1;

  /** Shorter texts are alike by chance. */
  private static final int SHORTEST_TELLING = 12;

  private static final Pattern NOT_FOUND = Pattern.compile("([^\\s:]+): (?:command )?not found$");

  private final Predicate<Result> varies;
  private final Refusals refusals;
  private boolean lacksSomething;

  private Findings(Predicate<Result> varies, Refusals refusals) {
    this.refusals = refusals;
    this.varies = varies;
  }

  /**
   * A finding for each command that failed or aborted.
   *
   * @param varies whether a command is known to print something else in another run
   */
  public static List<Finding> of(List<ArticleResult> articles, Predicate<Result> varies) {
    List<Finding> all = new ArrayList<>();
    Refusals refusals =
        new Refusals(
            articles.stream()
                .flatMap(article -> article.results().stream())
                .filter(result -> result.status().isFailure())
                .toList());
    for (ArticleResult article : articles) {
      Findings findings = new Findings(varies, refusals);
      for (Result result : article.results()) {
        if (result.status().isFailure()) {
          Finding finding = findings.of(result);
          findings.lacksSomething |=
              result.status() == Status.ABORTED || finding.kind() == Kind.FAR;
          all.add(finding);
        } else if (result.status() == Status.PASSED
            && result.hasShownOutput()
            && findings.isTelling(result)) {
          // The shell is where the page thinks that it is, whatever broke before.
          findings.lacksSomething = false;
        }
      }
    }
    return all;
  }

  private Finding of(Result result) {
    String text = result.command().text();
    List<String> said = Messages.of(result);
    String message = Messages.mainOf(said);
    boolean broke =
        result.status() == Status.ABORTED || result.outcome().cause() == Outcome.Cause.COMPLAINT;
    if (result.outcome().cause() == Outcome.Cause.LISTENING) {
      return new Finding(result, Kind.SERVER, "", 0);
    } else if (result.outcome().cause().isTimeout()) {
      return new Finding(result, Kind.TIMEOUT, "", 0);
    } else if (CommandWords.hasPlaceholder(text) && (broke || !result.command().showsOutput())) {
      return new Finding(result, Kind.PLACEHOLDER, "", 0);
    } else if (refusals.lacksAPlugin(result)) {
      return new Finding(result, Kind.MISSING_PROGRAM, Refusals.subcommandOf(result), 0);
    }
    double nearness = result.command().expected().isBlank() ? 0 : Nearness.of(result);
    Optional<String> refusal =
        lacksSomething && refusals.mayLackItsProject(result)
            ? Optional.empty()
            : Refusals.in(result);
    if (refusal.isPresent() && nearness < NEAR && (broke || result.output().stdout().isBlank())) {
      return new Finding(result, Kind.REFUSED, refusal.get(), 1);
    }
    Kind lack = lackIn(result);
    boolean doubtful = lacksSomething || broke || CommandWords.hasGlob(text);
    if (nearness >= (doubtful ? VERY_NEAR : NEAR)
        && Nearness.wordsMissed(result) < (doubtful ? FEW_WORDS_MISSED : MOST_WORDS_MISSED)
        && lack == null
        && isTelling(result)) {
      return new Finding(
          result,
          isByChance(result) ? Kind.VARIES : Kind.NEAR,
          "",
          nearness * (lacksSomething ? 0.8 : 0.99));
    } else if (lack == Kind.MISSING_PROGRAM) {
      return new Finding(
          result,
          lack,
          said.stream()
              .map(NOT_FOUND::matcher)
              .filter(Matcher::find)
              .map(found -> found.group(1))
              .findFirst()
              .orElse(message),
          0);
    } else if (lack != null || broke || (result.output().stdout().isBlank() && !said.isEmpty())) {
      return new Finding(
          result,
          lack == null ? Kind.ERROR : lack,
          message.isEmpty() ? String.valueOf(result.reason()) : message,
          0);
    }
    return new Finding(result, varies.test(result) ? Kind.VARIES : Kind.FAR, "", 0);
  }

  private static @Nullable Kind lackIn(Result result) {
    if (result.outcome().cause() == Outcome.Cause.UNANSWERED) {
      return Kind.INPUT;
    }
    Symptom symptom = Symptom.in(result.compared());
    // A page may show such a message on purpose.
    return switch (symptom.isIn(result.command().expected()) ? Symptom.NONE : symptom) {
      case MISSING_PROGRAM -> Kind.MISSING_PROGRAM;
      case NO_NETWORK -> Kind.NETWORK;
      case NEEDS_ROOT -> Kind.ROOT;
      case WANTS_INPUT -> Kind.INPUT;
      case MISSING_FILE -> Kind.MISSING_FILE;
      case NONE -> null;
    };
  }

  private boolean isTelling(Result result) {
    return !lacksSomething || result.command().expected().length() >= SHORTEST_TELLING;
  }

  private boolean isByChance(Result result) {
    Options lenient = Leniency.narrowest(result.command(), result.compared(), result.values());
    boolean ofTheMoment =
        lenient != null
            && lenient.volatileKinds().stream()
                .noneMatch(kind -> kind.name().equals("duration") || kind.name().equals("size"));
    List<Alignment.Entry> diff = Nearness.nearestDiff(result);
    String printed = Nearness.onlyIn(Alignment.Kind.ADDED, diff);
    boolean sameWords =
        sortedWords(printed).equals(sortedWords(Nearness.onlyIn(Alignment.Kind.REMOVED, diff)));
    return ofTheMoment || sameWords || Moments.hasNow(printed) || varies.test(result);
  }

  /** No page can show a control character, and an absolute path is that of its author's machine. */
  private static List<String> sortedWords(String text) {
    String plain =
        text.replaceAll("[\\p{Cntrl}\\p{InControlPictures}]", " ")
            .replaceAll("(?<![\\w.:/!#])/[\\w.-]+/[\\w./-]+", "/");
    return Words.of(plain).stream().sorted().toList();
  }
}
