package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Prompts;
import org.wordish.docs.verify.transcript.Samples;

/** The rules that select one block, or may select commands in it. */
final class BlockRules {
  /**
   * A rule, as it holds for the block.
   *
   * @param items those of its selectors that the block meets
   */
  record Applied(Rule rule, Rule.Effect effect, List<Selector> items) {
    /**
     * Its set-up for a command that it selects. Commands that share a scope share one run of it.
     */
    @Nullable SetUp setUpAt(CodeBlock code) {
      SetUp setUp = effect.setUp();
      if (setUp == null || rule.asks(Selector.Kind.COMMAND)) {
        return setUp;
      }
      int section = 0;
      for (Section around : code.context().sections()) {
        if (rule.items(Selector.Kind.SECTION).stream()
            .anyMatch(item -> item.value().equals(around.title()))) {
          section = around.number();
        }
      }
      return setUp.onceIn(
          rule + " " + section + " " + (rule.picksBlocks() ? code.id() : code.id().document()));
    }
  }

  private final List<Applied> candidates = new ArrayList<>();
  private final Map<String, List<Applied>> byCommand = new HashMap<>();

  /** Throws an InputException if a rule's groups give it a bad value. */
  BlockRules(List<Rules.OnPage> rules, CodeBlock code) {
    for (Rules.OnPage onPage : rules) {
      Rule rule = onPage.rule();
      List<Selector> items = itemsMet(rule, code);
      if (items != null) {
        List<String> groups =
            items.stream()
                .filter(item -> item.kind().hasGroups())
                .findFirst()
                .map(item -> item.groupsIn(code))
                .orElse(List.of());
        items.addAll(onPage.globs());
        candidates.add(new Applied(rule, rule.effect().apply(groups), items));
      }
    }
  }

  /** Null if the block meets no item of some kind. */
  private static @Nullable List<Selector> itemsMet(Rule rule, CodeBlock code) {
    List<Selector> met = new ArrayList<>();
    for (Map.Entry<Selector.Kind, List<Selector>> asked : rule.selectors().entrySet()) {
      if (asked.getKey() != Selector.Kind.PAGE
          && asked.getKey() != Selector.Kind.COMMAND
          && !met.addAll(asked.getValue().stream().filter(item -> item.selects(code)).toList())) {
        return null;
      }
    }
    return met;
  }

  /** Those that ask for no command. */
  List<Applied> ofBlock() {
    return candidates.stream().filter(one -> !one.rule.asks(Selector.Kind.COMMAND)).toList();
  }

  List<Applied> ofCommand(String text) {
    return ofTyped(text, Map.of());
  }

  /**
   * The same for a command that has the values of placeholders. A rule may name it as the page has
   * it, too.
   */
  List<Applied> ofTyped(String text, Map<String, String> placeholders) {
    return byCommand.computeIfAbsent(
        text, key -> selecting(text, Samples.restore(text, placeholders)));
  }

  private List<Applied> selecting(String text, String onThePage) {
    List<Applied> selected = new ArrayList<>();
    for (Applied one : candidates) {
      List<Selector> patterns = one.rule.items(Selector.Kind.COMMAND);
      List<Selector> items = new ArrayList<>(0);
      for (Selector pattern : patterns) {
        if (pattern.isFoundIn(text) || (!onThePage.equals(text) && pattern.isFoundIn(onThePage))) {
          items.add(pattern);
        }
      }
      if (patterns.isEmpty() || !items.isEmpty()) {
        items.addAll(one.items);
        selected.add(new Applied(one.rule, one.effect, items));
      }
    }
    return selected;
  }

  /** The options of some rules, the later over the earlier. */
  static Options optionsOf(List<Applied> rules) {
    Options options = Options.NONE;
    for (Applied one : rules) {
      // Such a rule speaks of the block itself. On a command, output would speak of the next block.
      Options own =
          one.rule.picksBlocks()
              ? one.effect.options().without(Option.OUTPUT)
              : one.effect.options();
      options = own.over(options);
    }
    return options;
  }

  /**
   * Those that give the block placeholders. They are asked before it is read, so a {@code command}
   * is looked for in each line.
   */
  List<Applied> withPlaceholders(CodeBlock code, Prompts prompts) {
    return candidates.stream()
        .filter(one -> !one.effect.placeholders().isEmpty())
        .flatMap(
            one ->
                !one.rule.asks(Selector.Kind.COMMAND)
                    ? Stream.of(one)
                    : code.lines().stream()
                        .flatMap(
                            line ->
                                ofCommand(
                                    line.verbatim().substring(prompts.lengthIn(line.verbatim())))
                                    .stream())
                        .filter(found -> found.rule.equals(one.rule)))
        .toList();
  }
}
