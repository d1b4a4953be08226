package org.wordish.docs.base.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.wordish.docs.base.config.Config.Setting;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.text.Spelling;
import org.wordish.docs.base.text.Words;

/** Reads the settings in a wordish.toml. */
final class WordishToml {

  private final Location file;

  private WordishToml(Location file) {
    this.file = file;
  }

  /**
   * The settings, under their names in conf.py.
   *
   * @throws InputException for broken TOML or an unknown key
   */
  static Map<String, Setting> read(SourceFile source, Diagnostics diagnostics) {
    WordishToml reader = new WordishToml(source.at(0).location());
    try {
      Map<String, Setting> settings =
          reader.settings(Toml.parse(source.text().replaceAll("\r\n?", "\n")));
      settings.forEach((name, setting) -> checkForSwallowed(name, setting, diagnostics));
      return settings;
    } catch (StackOverflowError e) {
      throw new InputException(reader.file, "its values nest too deeply");
    }
  }

  private Map<String, Setting> settings(TomlParseResult top) {
    if (top.hasErrors()) {
      TomlParseError first = top.errors().get(0);
      throw new InputException(at(first.position()), "this is not TOML: " + first.getMessage());
    }
    Map<String, Setting> settings = new HashMap<>();
    for (String key : top.keySet()) {
      Location where = at(top.inputPositionOf(List.of(key)));
      Map<List<String>, Location> parts = new HashMap<>();
      Object value = plain(top.get(List.of(key)), List.of(), parts);
      settings.put(fullName(key, where), new Setting(value, where, null, parts));
    }
    return settings;
  }

  /** In TOML, all below a line such as {@code [env]} belongs to that table. */
  private static void checkForSwallowed(String name, Setting setting, Diagnostics diagnostics) {
    if (!(setting.value() instanceof Map<?, ?> table)) {
      return;
    }
    for (String key : WordishSetting.keys()) {
      Location where = setting.parts().get(List.of(key));
      if (where != null && where.line() > setting.where().line()) {
        String text =
            "%s is no setting here, but a key of [%s]; a setting must stand above the first table"
                .formatted(key, name.replace(WordishSetting.PREFIX, ""));
        if (table.get(key) instanceof Boolean || table.get(key) instanceof List) {
          throw new InputException(where, text);
        }
        diagnostics.warning(where, text, "config");
      }
    }
  }

  private static String fullName(String key, Location where) {
    if (SphinxSettings.has(key)) {
      return key;
    }
    List<String> known = WordishSetting.keys();
    if (!known.contains(key)) {
      known.addAll(SphinxSettings.names());
      String meant = key.replaceFirst("^" + WordishSetting.PREFIX, "");
      throw new InputException(
          where, "unknown setting " + Words.quote(key) + Spelling.suggestion(meant, known));
    }
    return WordishSetting.PREFIX + key;
  }

  /** The value as lists and maps. The line of each item goes into {@code parts}, by its path. */
  private Object plain(
      @Nullable Object value, List<String> path, Map<List<String>, Location> parts) {
    if (value instanceof TomlTable table) {
      Map<String, Object> map = new LinkedHashMap<>();
      for (String key : table.keySet()) {
        List<String> inner = below(path, key);
        parts.put(inner, at(table.inputPositionOf(List.of(key))));
        map.put(key, plain(table.get(List.of(key)), inner, parts));
      }
      return map;
    } else if (value instanceof TomlArray array) {
      List<Object> list = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        List<String> inner = below(path, Integer.toString(i));
        parts.put(inner, at(array.inputPositionOf(i)));
        list.add(plain(array.get(i), inner, parts));
      }
      return list;
    }
    return value == null ? Config.None.NONE : value;
  }

  private static List<String> below(List<String> path, String step) {
    List<String> longer = new ArrayList<>(path);
    longer.add(step);
    return longer;
  }

  private Location at(@Nullable TomlPosition position) {
    return position == null ? file : file.atLine(position.line());
  }
}
