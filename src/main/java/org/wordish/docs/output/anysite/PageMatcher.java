package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.wordish.docs.base.work.Parallel;

/**
 * Finds out which source pages each built page shows, by their blocks, their prose and their names.
 * An equal block is not enough, since what a command prints depends on what ran before it.
 */
final class PageMatcher {
  /** A text that more pages have than this tells nothing, and would make the search quadratic. */
  private static final int RARE = 8;

  private final BlockKeys keys;
  private final PageAddresses addresses;
  private final Map<Object, List<SourcePage>> byText = new HashMap<>();
  private final IdentityHashMap<SourcePage, Integer> readingOrder = new IdentityHashMap<>();
  private final IdentityHashMap<SourcePage, Claim> best = new IdentityHashMap<>();
  private final Map<String, List<Claim>> claims = new HashMap<>();

  PageMatcher(List<SourcePage> sources, List<BuiltPage> pages, BlockKeys keys) {
    this.keys = keys;
    addresses = new PageAddresses(sources);
    for (SourcePage source : sources) {
      readingOrder.put(source, readingOrder.size());
      Stream.concat(source.prose().stream(), source.blocks().stream().map(keys::of).distinct())
          .forEach(text -> byText.computeIfAbsent(text, key -> new ArrayList<>(1)).add(source));
    }
    List<List<Claim>> found = Parallel.map(pages, this::claimsOn);
    for (int i = 0; i < pages.size(); i++) {
      claims.put(pages.get(i).file(), found.get(i));
      for (Claim claim : found.get(i)) {
        best.merge(claim.source(), claim, BinaryOperator.maxBy(Claim.BY_EVIDENCE));
      }
    }
  }

  private List<Claim> claimsOn(BuiltPage page) {
    if (page.blocks().isEmpty()) {
      return List.of();
    }
    Set<String> blocks = supplyOf(page).keySet();
    Set<Integer> prose = new HashSet<>(page.prose());
    IdentityHashMap<SourcePage, Integer> candidates = addresses.near(page.file());
    Stream.concat(prose.stream(), blocks.stream())
        .map(text -> byText.getOrDefault(text, List.of()))
        .filter(sources -> sources.size() <= RARE)
        .forEach(sources -> sources.forEach(source -> candidates.putIfAbsent(source, 0)));
    List<Claim> found = new ArrayList<>();
    candidates.forEach(
        (source, address) ->
            found.add(
                new Claim(
                    source,
                    address,
                    (int) source.blocks().stream().map(keys::of).filter(blocks::contains).count(),
                    (int) source.prose().stream().filter(prose::contains).count(),
                    source.prose().stream().limit(1).anyMatch(prose::contains))));
    found.removeIf(claim -> claim.blocks() == 0);
    return found;
  }

  /**
   * The sources that a page shows, in its order. Better claims take their blocks first. Equal ones
   * hold together, and if they want the same block, neither will get it.
   */
  List<SourcePage> shownIn(BuiltPage page) {
    Comparator<Claim> rank =
        Comparator.comparing(this::trustIn).thenComparing(Claim.BY_EVIDENCE.reversed());
    SortedMap<Claim, List<Claim>> ranks = new TreeMap<>(rank);
    for (Claim claim : claims.getOrDefault(page.file(), List.of())) {
      if (trustIn(claim) != Claim.Trust.NONE) {
        ranks.computeIfAbsent(claim, key -> new ArrayList<>()).add(claim);
      }
    }
    Map<String, Integer> left = supplyOf(page);
    List<Claim> held = new ArrayList<>();
    for (List<Claim> equals : ranks.values()) {
      equals.removeIf(
          claim -> claim.source().blocks().stream().map(keys::of).noneMatch(left::containsKey));
      for (Claim claim : equals) {
        held.add(claim);
        for (SourceBlock block : claim.source().blocks()) {
          left.computeIfPresent(keys.of(block), (key, count) -> count == 1 ? null : count - 1);
        }
      }
    }
    if (!left.isEmpty()) {
      held.removeIf(claim -> trustIn(claim) == Claim.Trust.BLOCKS_ONLY);
    }
    return inOrder(held, page).stream().map(Claim::source).toList();
  }

  private Claim.Trust trustIn(Claim claim) {
    return claim.trust(best.getOrDefault(claim.source(), claim));
  }

  /** By where their own prose stands or, if one has none, in the order of the manual. */
  private List<Claim> inOrder(List<Claim> held, BuiltPage page) {
    held.sort(Comparator.comparing(claim -> readingOrder.getOrDefault(claim.source(), 0)));
    if (held.size() < 2) {
      return held;
    }
    Map<Integer, List<Claim>> owners = new HashMap<>();
    for (Claim claim : held) {
      claim
          .source()
          .prose()
          .forEach(text -> owners.computeIfAbsent(text, key -> new ArrayList<>(1)).add(claim));
    }
    Set<Claim> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Claim> byProse =
        page.prose().stream()
            .map(text -> owners.getOrDefault(text, List.of()))
            .filter(some -> some.size() == 1 && seen.add(some.get(0)))
            .map(some -> some.get(0))
            .toList();
    return byProse.size() == held.size() ? byProse : held;
  }

  private Map<String, Integer> supplyOf(BuiltPage page) {
    Map<String, Integer> counts = new HashMap<>();
    page.blocks().forEach(block -> counts.merge(keys.of(block), 1, Integer::sum));
    return counts;
  }
}
