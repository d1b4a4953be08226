package org.wordish.docs.verify.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.dialect.Dialect;

/** The systems of a run, or of stored runs: each is a label with a dialect. */
public final class Systems {
  private final Map<Dialect, Map<String, List<String>>> versions = new LinkedHashMap<>();

  /** Adds one, with the lines that say what its results were verified with. */
  public void add(Dialect dialect, String label, List<String> lines) {
    versions
        .computeIfAbsent(dialect, key -> new LinkedHashMap<>())
        .merge(
            label,
            lines,
            (old, more) -> Stream.concat(old.stream(), more.stream()).distinct().toList());
  }

  public Set<Dialect> dialects() {
    return versions.keySet();
  }

  public Set<String> labelsOf(Dialect dialect) {
    return versions.getOrDefault(dialect, Map.of()).keySet();
  }

  private String name(Dialect dialect, String label) {
    return versions.size() == 1 ? label : (label + " " + dialect).strip();
  }

  /**
   * Joins the results of each article's dialects.
   *
   * @param runs for each article in turn, one for each of its dialects
   */
  public Results join(
      List<Article> articles, List<ArticleResult> runs, List<Examples.WithRole> blocks) {
    List<ArticleResult> joined = new ArrayList<>();
    int next = 0;
    for (Article article : articles) {
      int end = next + article.dialects().size();
      joined.add(versions.size() <= 1 ? runs.get(next) : join(article, runs.subList(next, end)));
      next = end;
    }
    Map<String, List<String>> byName = new LinkedHashMap<>();
    Set<String> labels = new LinkedHashSet<>();
    versions.forEach(
        (dialect, byLabel) -> {
          labels.addAll(byLabel.keySet());
          byLabel.forEach(
              (label, lines) ->
                  byName.put(name(dialect, label), withoutOtherShells(lines, dialect)));
        });
    return new Results(joined, byName, blocks, String.join(", ", labels));
  }

  /** One list of versions serves all the dialects of a run. */
  private List<String> withoutOtherShells(List<String> lines, Dialect own) {
    List<String> kept = new ArrayList<>(lines);
    for (Dialect other : dialects()) {
      kept.removeIf(line -> other != own && namesAShell(line, other));
    }
    // Its own shell comes directly after the operating system, wherever a stored list has it.
    kept.subList(Math.min(1, kept.size()), kept.size())
        .sort(Comparator.comparing(line -> !namesAShell(line, own)));
    return kept;
  }

  private static boolean namesAShell(String line, Dialect dialect) {
    return line.matches(dialect + " \\d\\S*");
  }

  private ArticleResult join(Article article, List<ArticleResult> runs) {
    Map<String, List<Outcome>> all = new LinkedHashMap<>();
    List<ArticleResult> named = new ArrayList<>();
    for (ArticleResult run : runs) {
      Map<String, List<Outcome>> own = new LinkedHashMap<>();
      for (String label : labelsOf(run.article().dialect())) {
        own.put(
            name(run.article().dialect(), label),
            run.bySystem().getOrDefault(label, run.outcomes()));
      }
      all.putAll(own);
      named.add(new ArticleResult(run.article(), run.outcomes(), own, run.reused(), List.of()));
    }
    // Folders may differ in their dialects.
    for (Dialect dialect : dialects()) {
      Outcome notRun =
          Outcome.notRun(
              Status.IGNORED, Outcome.Cause.OTHER_DIALECT, "its settings do not name " + dialect);
      labelsOf(dialect)
          .forEach(
              label ->
                  all.putIfAbsent(
                      name(dialect, label), Collections.nCopies(article.steps().size(), notRun)));
    }
    return new ArticleResult(
        article,
        ArticleResult.ofSystems(article, all).outcomes(),
        all,
        runs.stream().allMatch(ArticleResult::reused),
        named);
  }
}
