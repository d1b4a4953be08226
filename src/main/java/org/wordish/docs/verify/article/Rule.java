package org.wordish.docs.verify.article;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.transcript.Options;

/**
 * One of the setting {@code rules}. It selects the commands that meet all that it asks.
 *
 * @param number its place in its file, from 1
 * @param base the folder from which its globs and paths count
 * @param namesAnArticle whether its effect may have one
 * @param effect gives what it does, for the groups of its {@code after}
 */
public record Rule(
    int number,
    Location where,
    Path base,
    Map<Selector.Kind, List<Selector>> selectors,
    boolean namesAnArticle,
    Function<List<String>, Effect> effect) {
  /**
   * What a rule does.
   *
   * @param files what to copy into the article's folder, as {@link Article#files} has it
   * @param refusal why the file that it names must not be written; null if it may
   */
  public record Effect(
      Options options,
      @Nullable SetUp setUp,
      @Nullable String article,
      Map<String, Path> files,
      Map<String, String> placeholders,
      @Nullable String refusal) {}

  List<Selector> items(Selector.Kind kind) {
    return selectors.getOrDefault(kind, List.of());
  }

  boolean asks(Selector.Kind kind) {
    return selectors.containsKey(kind);
  }

  boolean picksBlocks() {
    return selectors.keySet().stream().anyMatch(Selector.Kind::picksBlocks);
  }

  @Override
  public String toString() {
    return "rule " + number + " at " + where;
  }
}
