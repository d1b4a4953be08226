package org.wordish.docs.app.author.baseline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.BaselineEntry;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.results.ArticleResult;
import org.wordish.docs.verify.results.Baseline;

/** Makes the baselines for the failures of a run: one beside each folder's settings. */
public final class NewBaselines {
  private NewBaselines() {}

  /**
   * An old entry stays if this run can say nothing of it: its page was not read, or its command did
   * not run.
   *
   * @param articles their results in each dialect, with no baseline
   * @param source the folder that was read
   * @throws InputException if an old baseline is broken, and has entries that may have to stay
   */
  public static List<Baseline> of(
      List<ArticleResult> articles, List<Finding> findings, Path source, Path settingsFolder) {
    Map<List<Object>, Finding> failed = new HashMap<>();
    findings.forEach(
        finding -> failed.put(List.of(finding.result().id(), finding.result().dialect()), finding));
    Map<Path, List<ArticleResult>> byFolder =
        new LinkedHashMap<>(Map.of(settingsFolder, new ArrayList<>()));
    articles.forEach(
        one ->
            byFolder
                .computeIfAbsent(one.article().settings().folder(), key -> new ArrayList<>())
                .add(one));
    List<Baseline> baselines = new ArrayList<>();
    byFolder.forEach(
        (folder, own) -> {
          Path file = folder.resolve(Baseline.FILE_NAME).normalize();
          Map<Article.Place, BaselineEntry> possible =
              Baseline.entriesFor(own.stream().map(ArticleResult::article).toList(), folder);
          Set<Dialect> dialects =
              own.stream().map(one -> one.article().dialect()).collect(Collectors.toSet());
          List<BaselineEntry> entries = new ArrayList<>();
          Set<BaselineEntry> notRun = new HashSet<>();
          for (ArticleResult article : own) {
            for (Article.Step step : article.article().steps()) {
              Article.Place place = Article.Place.of(step.block(), step.command());
              BaselineEntry entry = Objects.requireNonNull(possible.get(place)).in(step.dialect());
              Finding finding = failed.get(List.of(place, step.dialect()));
              if (finding != null) {
                entries.add(entry.withRot(finding.isLikelyRot()));
              } else if (!article.outcomes().get(step.index()).status().hasRun()
                  && !step.isIgnored()) {
                notRun.add(entry);
              }
            }
          }
          oldEntries(file, source).stream()
              .filter(
                  old ->
                      notRun.contains(old.withRot(false))
                          || (!dialects.contains(old.dialect())
                              && possible.containsValue(old.withRot(false).in(Dialect.BASH)))
                          || isElsewhere(folder.resolve(old.page()), source))
              .forEach(entries::add);
          if (!entries.isEmpty() || folder.equals(settingsFolder) || Files.exists(file)) {
            baselines.add(new Baseline(file, entries));
          }
        });
    return baselines;
  }

  private static List<BaselineEntry> oldEntries(Path file, Path source) {
    try {
      return Files.exists(file) ? Baseline.read(file).entries() : List.of();
    } catch (InputException broken) {
      // After a merge conflict, writing it anew is the remedy, if all of it is written anew.
      if (isElsewhere(file, source)) {
        throw broken;
      }
      return List.of();
    }
  }

  private static boolean isElsewhere(Path file, Path source) {
    return Files.exists(file) && !Boundary.real(file).startsWith(Boundary.real(source));
  }
}
