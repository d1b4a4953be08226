package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Location;

/**
 * Keeps the commands of a file that is both a page and a part of another from running twice. A page
 * that a table of contents lists still runs by itself, since a reader may follow it alone.
 */
public final class IncludedPages {
  /** A block as its page has it run. */
  private record Use(Location place, List<Object> commands) {
    static Use of(Block block) {
      return new Use(
          block.code().position().location(),
          block.commands().stream()
              .<Object>map(
                  command ->
                      Arrays.asList(
                          command.text(),
                          command.expected(),
                          command.options().stored(),
                          block.ignoredBecause()))
              .toList());
    }
  }

  private final Map<String, List<Article>> articlesByPage = new LinkedHashMap<>();

  /** For the blocks of each file: the other pages that run them. */
  private final Map<String, Set<String>> includers = new HashMap<>();

  private IncludedPages(List<Article> articles) {
    for (Article article : articles) {
      pagesOf(article)
          .forEach(
              page -> articlesByPage.computeIfAbsent(page, key -> new ArrayList<>()).add(article));
      for (Block block : article.blocks()) {
        String file = block.code().position().file().name();
        if (!file.equals(block.id().file())) {
          includers.computeIfAbsent(file, key -> new LinkedHashSet<>()).add(block.document());
        }
      }
    }
  }

  /**
   * The examples, without the articles of a page all of whose blocks another page includes and runs
   * alike.
   *
   * @param unlisted the names of the pages to which no table of contents leads
   */
  public static Examples runOnce(Examples all, Set<String> unlisted) {
    IncludedPages pages = new IncludedPages(all.articles());
    Map<String, String> hosts = new HashMap<>();
    for (String page : pages.articlesByPage.keySet()) {
      if (unlisted.contains(page)) {
        pages
            .hostsOf(page)
            .filter(host -> !hosts.containsKey(host))
            .findFirst()
            .ifPresent(host -> hosts.put(page, host));
      }
    }
    return hosts.isEmpty()
        ? all
        : new Examples(
            all.articles().stream()
                .filter(article -> !hosts.containsKey(article.document()))
                .toList(),
            withTwins(all.blocks(), hosts));
  }

  private Stream<String> hostsOf(String page) {
    List<Article> own = articlesByPage.getOrDefault(page, List.of());
    Set<String> candidates =
        includers.getOrDefault(own.get(0).blocks().get(0).id().file(), Set.of());
    if (candidates.isEmpty()
        || own.stream().anyMatch(article -> article.faulty() || pagesOf(article).size() > 1)) {
      return Stream.of();
    }
    Set<Use> uses = usesOn(page);
    return candidates.stream().filter(host -> usesOn(host).containsAll(uses));
  }

  private Set<Use> usesOn(String page) {
    return articlesByPage.getOrDefault(page, List.of()).stream()
        .flatMap(article -> article.blocks().stream())
        .filter(block -> block.document().equals(page))
        .map(Use::of)
        .collect(Collectors.toSet());
  }

  private static Set<String> pagesOf(Article article) {
    return Stream.concat(
            Stream.of(article.document()), article.blocks().stream().map(Block::document))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static List<Examples.WithRole> withTwins(
      List<Examples.WithRole> blocks, Map<String, String> hosts) {
    Map<List<Object>, BlockId> ids = new HashMap<>();
    blocks.forEach(
        block ->
            ids.putIfAbsent(
                List.of(block.code().id().document(), block.code().position().location()),
                block.code().id()));
    List<Examples.WithRole> changed = new ArrayList<>();
    for (Examples.WithRole block : blocks) {
      CodeBlock code = block.code();
      String host = code.id().document();
      while (hosts.containsKey(host)) {
        host = hosts.get(host);
      }
      BlockId twin = ids.getOrDefault(List.of(host, code.position().location()), code.id());
      changed.add(
          twin.document().equals(code.id().document())
              ? block
              : new Examples.WithRole(
                  code,
                  new BlockRole.RunElsewhere(
                      twin, "it counts in " + host + ", which includes this page")));
    }
    return changed;
  }
}
