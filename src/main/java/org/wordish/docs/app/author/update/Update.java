package org.wordish.docs.app.author.update;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.app.pipeline.LoadedSources.LoadedPage;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.base.text.Secrets;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Outcome;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;

/** Writes what failed commands printed into their pages. What it leaves alone, it reports. */
public final class Update {
  /**
   * One run of a command.
   *
   * @param brokenBefore an earlier command of its article that went wrong, if one did
   */
  private record Turn(Result result, Settings.Style style, @Nullable Result brokenBefore) {}

  private final Diagnostics diagnostics;
  private final UpdateScope scope;
  private final SecondRun secondRun;
  private final Map<Path, Rewrite> rewrites = new LinkedHashMap<>();

  /** The files of the pages whose blocks have lines in each file. */
  private final Map<Path, Set<String>> pagesByFile = new HashMap<>();

  private boolean complete = true;

  /**
   * Works out the changes, and makes none yet.
   *
   * @param again runs some articles a second time
   */
  public Update(
      Results results,
      List<LoadedPage> pages,
      UpdateScope scope,
      Function<List<Article>, List<ArticleResult>> again,
      Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.scope = scope;
    Collection<List<Turn>> places = byPlace(results);
    Set<BlockId> changing =
        places.stream()
            .flatMap(List::stream)
            .filter(run -> scope.wants(run.result) && doubtAbout(run) == null)
            .map(run -> run.result.block().id())
            .collect(Collectors.toSet());
    secondRun =
        new SecondRun(
            again.apply(
                results.articles().stream()
                    .map(ArticleResult::article)
                    .filter(
                        article ->
                            article.blocks().stream()
                                .anyMatch(block -> changing.contains(block.id())))
                    .map(Article::withOneStream)
                    .toList()));
    for (List<Turn> runs : places) {
      if (runs.stream()
          .anyMatch(
              run ->
                  scope.wants(run.result)
                      || (scope.names(run.result) && run.result.status() == Status.UNTESTED))) {
        try {
          plan(runs);
        } catch (Refusal refusal) {
          leave(runs.get(0).result, refusal);
        }
      }
    }
    rewrites.values().removeIf(rewrite -> rewrite.edits.isEmpty());
    rewrites
        .entrySet()
        .removeIf(
            entry ->
                !readsBack(
                    entry.getValue(), pagesByFile.getOrDefault(entry.getKey(), Set.of()), pages));
  }

  /** A command runs in each dialect and wherever it is included, and all must ask for one text. */
  private Collection<List<Turn>> byPlace(Results results) {
    Map<String, List<Turn>> byPlace = new LinkedHashMap<>();
    for (ArticleResult article : results.articles()) {
      Result broken = null;
      for (Result listed : article.results()) {
        Result result = scope.names(listed) ? listed.withoutBaseline() : listed;
        Position place = Edit.placeOf(result);
        Path file = Rewrite.pathOf(place.file());
        byPlace
            .computeIfAbsent(file + ":" + place.line(), key -> new ArrayList<>())
            .add(new Turn(result, article.article().settings().style(), broken));
        pagesByFile.computeIfAbsent(file, key -> new HashSet<>()).add(result.block().id().file());
        boolean breaks =
            result.status() == Status.ABORTED
                || (result.status() == Status.FAILED
                    && result.outcome().cause() == Outcome.Cause.COMPLAINT);
        if (broken == null && breaks) {
          broken = result;
        }
      }
    }
    return byPlace.values();
  }

  /** Why what it printed may not be written, whatever that is; null if it may. */
  private @Nullable String doubtAbout(Turn run) {
    Result result = run.result;
    if (result.status() == Status.ABORTED) {
      return "it aborted (" + result.reason() + ")";
    } else if (result.status() == Status.UNTESTED && scope.names(result)) {
      return "it did not run, since "
          + result.reason()
          + (result.outcome().cause() == Outcome.Cause.BAILED_OUT
              ? "; --no-bailout-on-abort goes on"
              : "");
    } else if (result.outcome().cause() == Outcome.Cause.COMPLAINT) {
      return result.reason();
    } else if (result.outcome().howCompared().masked()
        || (result.outcome().howCompared().withEarlier()
            && !Secrets.OF_CALLER.isEmpty()
            && result.compared().both().contains(Secrets.MASK))) {
      return "its output holds the value of a secret variable";
    } else if (run.brokenBefore != null && !scope.names(result)) {
      return "its output may be wrong, since the command at "
          + run.brokenBefore.command().position()
          + " went wrong before it";
    }
    return null;
  }

  private void plan(List<Turn> runs) throws Refusal {
    for (Turn run : runs) {
      String doubt = doubtAbout(run);
      if (doubt != null) {
        throw new Refusal(doubt);
      }
    }
    SourceFile file = Edit.placeOf(runs.get(0).result).file();
    if (file.path() == null || file.format() == SourceFormat.DOCTREE) {
      throw new Refusal("it was not read from a file of markup");
    }
    Rewrite rewrite = rewrites.computeIfAbsent(Rewrite.pathOf(file), path -> new Rewrite(file));
    List<Edit> edits = new ArrayList<>();
    for (Turn run : runs) {
      if (scope.wants(run.result)) {
        List<String> lines =
            NewOutput.of(
                run.result, secondRun.printedBy(run.result), run.style, scope.names(run.result));
        edits.add(Edit.of(run.result, lines, rewrite.oldLines()));
        Optional.ofNullable(secondRun.variationIn(run.result, lines))
            .ifPresent(
                text ->
                    diagnostics.warning(run.result.command().position(), text, "wordish.update"));
      }
    }
    boolean agreed = edits.stream().map(Edit::lines).distinct().count() == 1;
    if (!agreed
        || runs.stream()
            .anyMatch(run -> run.result.status() == Status.PASSED && !scope.wants(run.result))) {
      boolean inSeveral = runs.stream().map(run -> run.result.dialect()).distinct().count() > 1;
      throw new Refusal(
          inSeveral
              ? "its output differs between the shells; only_in can give each its own block"
              : "it is included in several places, and its output differs between them");
    }
    rewrite.edits.add(edits.get(0));
  }

  private boolean readsBack(Rewrite rewrite, Set<String> pageFiles, List<LoadedPage> pages) {
    try {
      for (LoadedPage page : pages) {
        if (pageFiles.contains(page.file().name())) {
          Rereading.check(rewrite, page);
        }
      }
      return true;
    } catch (Refusal refusal) {
      rewrite.edits.forEach(edit -> leave(edit.result(), refusal));
      return false;
    }
  }

  private void leave(Result result, Refusal refusal) {
    complete = false;
    diagnostics.error(
        result.command().position(),
        Words.quote(result.command().headline()) + " is left alone: " + refusal.getMessage());
  }

  /** The files that would change. */
  public List<Rewrite> planned() {
    return List.copyOf(rewrites.values());
  }

  /** Changes the files, and returns those that it could. */
  public List<Rewrite> save() {
    List<Rewrite> saved = new ArrayList<>();
    for (Rewrite rewrite : rewrites.values()) {
      try {
        rewrite.save();
        saved.add(rewrite);
      } catch (Refusal refusal) {
        rewrite.edits.forEach(edit -> leave(edit.result(), refusal));
      }
    }
    return saved;
  }

  /** Whether no failure was left alone. */
  public boolean isComplete() {
    return complete;
  }
}
