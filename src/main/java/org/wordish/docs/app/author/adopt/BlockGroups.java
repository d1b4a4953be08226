package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.process.SearchPath;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.text.Counts;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.BlockContext;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.article.Examples;

/**
 * Proposes that blocks hold commands or output, for those that have a sentence, a class or a
 * language in common.
 */
final class BlockGroups {
  /** A block that has no role of its own yet, and what its place suggests. */
  private record Seen(CodeBlock code, boolean looksLikeCommands, boolean followsCommands) {}

  private static final double MOST_OF_THEM = 0.6;
  private static final int MOST_GROUPS = 6;
  private static final Map<String, Boolean> INSTALLED = new ConcurrentHashMap<>();

  private final List<Seen> blocks = new ArrayList<>();

  BlockGroups(Examples examples) {
    Set<BlockId> complete =
        examples.articles().stream()
            .flatMap(article -> article.blocks().stream())
            .filter(block -> block.last().showsOutput() && block.outputBlock() == null)
            .map(Block::id)
            .collect(Collectors.toSet());
    BlockId commands = null;
    for (Examples.WithRole block : examples.blocks()) {
      CodeBlock code = block.code();
      boolean prompted = block.role() instanceof BlockRole.Prompted;
      boolean likeCommands =
          prompted
              || code.lines().stream()
                  .map(Line::text)
                  .filter(line -> !line.isBlank() && !line.startsWith("#"))
                  .limit(1)
                  .anyMatch(BlockGroups::startsWithAProgram);
      if (!prompted && !(block.role() instanceof BlockRole.FileText)) {
        blocks.add(
            new Seen(
                code,
                likeCommands,
                commands != null && commands.document().equals(code.id().document())));
      }
      commands =
          (likeCommands || block.role() instanceof BlockRole.Bare) && !complete.contains(code.id())
              ? code.id()
              : null;
    }
  }

  static boolean startsWithAProgram(String line) {
    String name = line.strip().replaceFirst("^(\\w+=\\S* +)*", "").split("\\s", 2)[0];
    return name.matches("cd|export|source|\\./\\S+")
        || (name.matches("[a-z][\\w.+-]*")
            && INSTALLED.computeIfAbsent(name, key -> SearchPath.ofCaller().find(key) != null));
  }

  List<Decision> decisions() {
    List<Decision> decisions = new ArrayList<>();
    groups(
            seen ->
                seen.code.context().gap() != BlockContext.Gap.MORE
                        && seen.followsCommands
                        && !seen.looksLikeCommands
                    ? Stream.of(seen.code.namedLanguage())
                    : Stream.empty(),
            1)
        .keySet()
        .stream()
        .filter(language -> !isOfAShell(language) || language.equals("console"))
        .forEach(
            language ->
                decisions.add(
                    Decision.setting(WordishSetting.OUTPUT_LANGUAGES, List.of(language), "")));
    groups(
            seen ->
                Stream.of(seen.code.namedLanguage())
                    .filter(language -> language.matches("|console|shell-session|text")),
            2)
        .forEach(
            (language, group) -> {
              if (mostly(group, Seen::looksLikeCommands)) {
                decisions.add(
                    Decision.rule(
                        Decision.Rank.ROLE_BY_LANGUAGE,
                        "These blocks hold commands.",
                        "language",
                        language,
                        "run",
                        true));
              }
            });
    groups(
            seen ->
                Stream.of(seen.code.namedLanguage())
                    .filter(language -> language.matches(".*(output|result|error).*")),
            1)
        .forEach(
            (language, group) ->
                decisions.add(
                    Decision.rule(
                        Decision.Rank.ROLE_BY_LANGUAGE,
                        "These blocks show output, at any distance.",
                        "language",
                        language,
                        "output",
                        true)));
    groups(seen -> seen.code.context().classes().stream(), 1)
        .forEach((name, group) -> roleOf(group, "class", name).ifPresent(decisions::add));
    groups(seen -> endOf(seen.code.context().paragraph()).stream(), 2)
        .forEach(
            (end, group) ->
                roleOf(group, "after", "(?i)" + Decision.literal(end) + "$")
                    .ifPresent(decisions::add));
    return decisions;
  }

  private static boolean isOfAShell(String language) {
    return ((List<?>) WordishSetting.LANGUAGES.defaultValue()).contains(language);
  }

  private static Optional<Decision> roleOf(List<Seen> group, String selector, String value) {
    if (mostly(group, Seen::looksLikeCommands)) {
      boolean needed = mostly(group, seen -> !isOfAShell(seen.code.language()));
      return needed
          ? Optional.of(
              Decision.rule(
                  Decision.Rank.ROLE, "These blocks hold commands.", selector, value, "run", true))
          : Optional.empty();
    }
    return mostly(group, Seen::followsCommands)
        ? Optional.of(
            Decision.rule(
                Decision.Rank.ROLE,
                "These blocks show the output of the block before.",
                selector,
                value,
                "output",
                true))
        : Optional.empty();
  }

  /** Its last two words, by which sentences of one sort are known. */
  private static Optional<String> endOf(String paragraph) {
    List<String> words = Words.of(paragraph.toLowerCase(Locale.ROOT));
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join(" ", words.subList(Math.max(0, words.size() - 2), words.size())));
  }

  private static boolean mostly(List<Seen> group, Predicate<Seen> holds) {
    return group.stream().filter(holds).count() >= MOST_OF_THEM * group.size();
  }

  /** The largest groups of at least so many blocks. */
  private Map<String, List<Seen>> groups(Function<Seen, Stream<String>> keys, int least) {
    Map<String, List<Seen>> all = new HashMap<>();
    blocks.forEach(
        seen ->
            keys.apply(seen)
                .forEach(key -> all.computeIfAbsent(key, unused -> new ArrayList<>()).add(seen)));
    Map<String, List<Seen>> largest = new LinkedHashMap<>();
    Counts.commonestFirst(
            blocks.stream()
                .filter(seen -> seen.followsCommands || seen.looksLikeCommands)
                .flatMap(keys),
            least)
        .stream()
        .limit(MOST_GROUPS)
        .forEach(key -> largest.put(key, all.getOrDefault(key, List.of())));
    return largest;
  }
}
