package org.wordish.docs.app.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;

/**
 * One of several shares of the articles. Every share works the whole division out alike.
 *
 * @param number from 1 to {@code count}
 */
public record Shard(int number, int count) {
  public static final Shard ALL = new Shard(1, 1);

  /** Throws an IllegalArgumentException if there is no such share. */
  public Shard {
    if (number < 1 || number > count) {
      throw new IllegalArgumentException(
          "give I/N with I from 1 to N, not \"" + number + "/" + count + "\"");
    }
  }

  /** Reads {@code I/N}, and throws an IllegalArgumentException if it is anything else. */
  public static Shard parse(String text) {
    if (!text.matches("\\d{1,6}/\\d{1,6}")) {
      throw new IllegalArgumentException("give I/N with I from 1 to N, not \"" + text + "\"");
    }
    return new Shard(Integer.parseInt(text.split("/")[0]), Integer.parseInt(text.split("/")[1]));
  }

  /**
   * Each article, the longest first, goes to the share that has least so far. With no times known
   * they take turns.
   */
  public Examples of(Examples all, Function<Article, OptionalLong> knownMillis) {
    if (count == 1) {
      return all;
    }
    List<OptionalLong> known = all.articles().stream().map(knownMillis).toList();
    long average = (long) known.stream().flatMapToLong(OptionalLong::stream).average().orElse(0);
    // Even the quickest article has to start a shell.
    long[] millis = known.stream().mapToLong(time -> time.orElse(average) + 10).toArray();
    long[] loads = new long[Math.min(count, millis.length)];
    Set<Integer> own = new TreeSet<>();
    for (int article :
        IntStream.range(0, millis.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> -millis[i]))
            .toList()) {
      int lightest = 0;
      for (int share = 1; share < loads.length; share++) {
        lightest = loads[share] < loads[lightest] ? share : lightest;
      }
      loads[lightest] += millis[article];
      if (lightest == number - 1) {
        own.add(article);
      }
    }
    return new Examples(
        own.stream().map(all.articles()::get).toList(),
        IntStream.range(0, all.blocks().size())
            .filter(i -> i % count == number - 1)
            .mapToObj(all.blocks()::get)
            .toList());
  }
}
