package org.wordish.docs.verify.article;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;

/** Reads and checks one rule of the setting {@code rules}. */
final class RuleReader {
  private static final String SETTING = WordishSetting.RULES.fullName();
  private static final List<String> SELECTORS =
      Stream.of(Selector.Kind.values()).map(Selector.Kind::key).toList();
  private static final List<String> EFFECTS = List.of("setup", "article", "files", "placeholders");

  private final Config config;
  private final int index;
  private final Map<?, ?> keys;
  private final Location where;

  private RuleReader(Config config, int index, Map<?, ?> keys) {
    this.config = config;
    this.index = index;
    this.keys = keys;
    where = config.where(SETTING, List.of("" + index));
  }

  /** Throws an InputException for an unknown key or a bad value. */
  static List<Rule> read(Config config) {
    Object value = config.value(SETTING);
    List<?> tables = value == null ? List.of() : value instanceof List<?> list ? list : List.of("");
    List<Rule> rules = new ArrayList<>();
    Map<String, Integer> countsByFile = new HashMap<>();
    for (Object table : tables) {
      if (!(table instanceof Map<?, ?> keys)) {
        throw new InputException(
            config.where(SETTING),
            config.nameAsWritten(SETTING)
                + " must be a list of tables; in TOML each starts with [[rules]]");
      }
      RuleReader reader = new RuleReader(config, rules.size(), keys);
      rules.add(reader.rule(countsByFile.merge(reader.where.name(), 1, Integer::sum)));
    }
    return rules;
  }

  private Rule rule(int number) {
    Map<Selector.Kind, List<Selector>> selectors = new EnumMap<>(Selector.Kind.class);
    for (Selector.Kind kind : Selector.Kind.values()) {
      if (keys.containsKey(kind.key())) {
        selectors.put(kind, selectors(kind));
      }
    }
    Map<Object, Object> values = new LinkedHashMap<>(keys);
    values.keySet().removeAll(SELECTORS);
    Map<Object, Object> fixed = new LinkedHashMap<>(values);
    List<Selector> withGroups =
        selectors.values().stream()
            .flatMap(List::stream)
            .filter(item -> item.kind().hasGroups())
            .toList();
    if (!withGroups.isEmpty()) {
      fixed.values().removeIf(RuleGroups::areUsedIn);
    }
    values.keySet().forEach(key -> requireKnown(key.toString()));
    requireGroups(withGroups, values);
    Rule.Effect plain = effect(fixed, null);
    Map<List<String>, Rule.Effect> filled = new ConcurrentHashMap<>();
    return new Rule(
        number,
        where,
        config.baseOf(where),
        selectors,
        values.containsKey("article"),
        groups ->
            fixed.size() == values.size() || groups.isEmpty()
                ? plain
                : filled.computeIfAbsent(
                    groups, key -> filledEffect(values, new RuleGroups(groups))));
  }

  private List<Selector> selectors(Selector.Kind kind) {
    List<Selector> items = new ArrayList<>();
    for (String value : strings(keys, kind.key())) {
      Location place = config.where(SETTING, List.of("" + index, kind.key(), "" + items.size()));
      try {
        items.add(Selector.of(kind, value, place));
      } catch (IllegalArgumentException e) {
        throw new InputException(place, String.valueOf(e.getMessage()));
      }
    }
    return items;
  }

  private void requireKnown(String key) {
    if (Option.named(key) == null && !EFFECTS.contains(key)) {
      List<String> known =
          Stream.of(SELECTORS, EFFECTS, Option.names()).flatMap(Collection::stream).toList();
      String hint =
          WordishSetting.keys().contains(key)
              ? "; a setting must stand above the first rule"
              : Option.suggestion(key, known);
      throw new InputException(where(key), "a rule has no key " + Words.quote(key) + hint);
    }
  }

  /** In a script, {@code $1} may be the script's own. In a path it can only be a slip. */
  private void requireGroups(List<Selector> patterns, Map<Object, Object> values) {
    int groups =
        patterns.stream()
            .mapToInt(one -> Objects.requireNonNull(one.regex()).groupCount())
            .min()
            .orElse(0);
    for (Option option : Option.OF_FILES) {
      Object path = values.getOrDefault(option.key(), "");
      if (RuleGroups.areUsedIn(new RuleGroups(Collections.nCopies(groups, "")).in(path))) {
        throw new InputException(
            where(option.key()),
            option.key() + " uses a group that the rule's after does not have");
      }
    }
  }

  private Rule.Effect filledEffect(Map<Object, Object> values, RuleGroups groups) {
    Map<Object, Object> filled = new LinkedHashMap<>();
    values.forEach(
        (key, value) ->
            filled.put(
                key,
                (key.equals("setup") || key.equals("skipif")) && value instanceof String script
                    ? groups.inScript(script)
                    : groups.in(value)));
    boolean leaves =
        Option.OF_FILES.stream()
            .anyMatch(
                option ->
                    values.get(option.key()) instanceof String path && groups.leadOutOf(path));
    return effect(
        filled,
        leaves
            ? "a path that a rule takes from the page may not leave the article's folder"
            : null);
  }

  private Rule.Effect effect(Map<?, ?> values, @Nullable String refusal) {
    Options options = Options.NONE;
    for (Map.Entry<?, ?> entry : values.entrySet()) {
      String key = entry.getKey().toString();
      Option option = Option.named(key);
      if (option != null) {
        options = TypedOptions.with(options, option, entry.getValue(), key, where(key));
      }
    }
    String setUp = string(values, "setup");
    Object placeholders = values.get("placeholders");
    return new Rule.Effect(
        options,
        setUp == null ? null : SetUp.of(setUp, where("setup")),
        string(values, "article"),
        files(values),
        placeholders == null
            ? Map.of()
            : TypedOptions.placeholders(placeholders, "placeholders", where("placeholders")),
        refusal);
  }

  private Map<String, Path> files(Map<?, ?> values) {
    Map<String, Path> files = new LinkedHashMap<>();
    for (String path : strings(values, "files")) {
      try {
        ArticleFiles.add(path, config.baseOf(where), config.baseOf(where), files);
      } catch (InputException e) {
        throw new InputException(where("files"), ArticleFiles.fault(e));
      }
    }
    return files;
  }

  private @Nullable String string(Map<?, ?> values, String key) {
    Object value = values.get(key);
    if (value != null
        && !(value instanceof String text && !text.isBlank() && text.indexOf('\0') < 0)) {
      throw new InputException(where(key), key + " must be a string that is not empty");
    }
    return (String) value;
  }

  private List<String> strings(Map<?, ?> values, String key) {
    Object value = values.get(key);
    List<String> strings = value == null ? List.of() : TypedOptions.strings(value);
    if (strings == null
        || (value != null
            && (strings.isEmpty() || (strings.contains("") && !key.equals("language"))))) {
      throw new InputException(
          where(key), key + " must be a string or a list of strings, and not empty");
    }
    return strings;
  }

  private Location where(String key) {
    return config.where(SETTING, List.of("" + index, key));
  }
}
