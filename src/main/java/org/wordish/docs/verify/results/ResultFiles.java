package org.wordish.docs.verify.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.json.JsonReader;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.dialect.Dialect;

/** The results in JSON reports. They count only for articles that have not changed since. */
public final class ResultFiles implements ResultStore {
  public static final int FORMAT = 1;
  static final JsonReader READER = new JsonReader("results file");

  /** An article of a file, with the label of the run that wrote it. */
  private record Stored(JsonMap json, String label, Dialect dialect) {
    List<JsonMap> commands() {
      return json.list("commands", JsonMap.class);
    }
  }

  private final Map<String, List<Stored>> byFingerprint = new HashMap<>();
  private final Map<String, List<Stored>> byName = new HashMap<>();
  private final Systems systems = new Systems();
  private boolean hasFirstVersion;

  /**
   * Reads files in the {@code json} format.
   *
   * @throws InputException if one is unreadable, or is not such a file
   */
  public ResultFiles(List<Path> files) {
    Map<String, List<String>> empty = new LinkedHashMap<>();
    for (Path file : files) {
      JsonMap top = READER.read(file);
      int format =
          top.get("format", Number.class).orElseThrow(() -> top.wrong("format")).intValue();
      if (format != FORMAT) {
        throw new InputException(
            file, "it has format " + format + ", and this release reads format " + FORMAT);
      }
      String label = top.text("label");
      List<String> versions = top.list("versions", String.class);
      for (JsonMap article : top.list("articles", JsonMap.class)) {
        long version = Math.max(1, article.number("fingerprint_version", 0));
        hasFirstVersion |= version == 1;
        Stored stored = new Stored(article, label, OutcomeJson.dialectOf(article));
        systems.add(stored.dialect, label, versions);
        byName.computeIfAbsent(article.text("name"), key -> new ArrayList<>()).add(stored);
        byFingerprint
            .computeIfAbsent(version + ":" + article.text("fingerprint"), key -> new ArrayList<>())
            .add(stored);
      }
      if (top.list("articles", JsonMap.class).isEmpty()) {
        empty.put(label, versions);
      }
    }
    // A run with no article, as of one share of many, names no dialect.
    empty.forEach(
        (label, versions) -> {
          if (systems.dialects().stream()
              .noneMatch(dialect -> systems.labelsOf(dialect).contains(label))) {
            systems.add(
                systems.dialects().stream().findFirst().orElse(Dialect.BASH), label, versions);
          }
        });
  }

  public Systems systems() {
    return systems;
  }

  public boolean holdsAnyVersionOf(Article article) {
    return byName.getOrDefault(article.name(), List.of()).stream()
        .anyMatch(stored -> stored.dialect == article.dialect());
  }

  /** The key is the article's {@link Fingerprint}. A system that lacks it has it untested. */
  @Override
  public @Nullable ArticleResult find(Article article, String key) {
    List<Stored> candidates =
        new ArrayList<>(byFingerprint.getOrDefault(Fingerprint.VERSION + ":" + key, List.of()));
    if (hasFirstVersion) {
      candidates.addAll(byFingerprint.getOrDefault("1:" + Fingerprint.of(article, 1), List.of()));
    }
    candidates.removeIf(
        stored -> !isNamedFor(article, stored) || !OutcomeJson.fit(article, stored.commands()));
    if (candidates.isEmpty()) {
      return null;
    }
    Map<String, List<Outcome>> bySystem = new LinkedHashMap<>();
    for (String label : systems.labelsOf(article.dialect())) {
      bySystem.put(label, mostTelling(article, candidates, label).outcomes());
    }
    return bySystem.size() == 1
        ? ArticleResult.of(article, bySystem.values().iterator().next())
        : ArticleResult.ofSystems(article, bySystem);
  }

  /** Of several results for one article, a failure counts before a pass, and a run before none. */
  private static ArticleResult mostTelling(Article article, List<Stored> candidates, String label) {
    return candidates.stream()
        .filter(stored -> stored.label.equals(label))
        .map(stored -> ArticleResult.of(article, OutcomeJson.readAll(article, stored.commands())))
        .max(
            Comparator.<ArticleResult>comparingInt(one -> one.tally().failures())
                .thenComparingInt(one -> one.tally().ran()))
        .orElseGet(
            () ->
                ArticleResult.untested(
                    article,
                    Outcome.Cause.NO_RESULT,
                    "the results of " + Words.quote(label) + " do not hold it as it is now"));
  }

  @Override
  public OptionalLong millisOf(Article article) {
    return byName.getOrDefault(article.name(), List.of()).stream()
        .filter(stored -> isNamedFor(article, stored))
        .mapToLong(
            stored ->
                stored.commands().stream().mapToLong(command -> command.number("millis", 0)).sum())
        .max();
  }

  /** A run from another folder names the documents differently, but the same files. */
  private static boolean isNamedFor(Article article, Stored stored) {
    String name = stored.json.text("name");
    String document = stored.json.text("document");
    boolean named =
        name.equals(article.name())
            || (name.equals(document) && article.name().equals(article.document()));
    String source = article.blocks().get(0).commands().get(0).position().file().name();
    return named
        && (document.equals(article.document())
            || stored.commands().stream()
                .limit(1)
                .anyMatch(first -> first.text("source").equals(source)));
  }
}
