package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.TomlText;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Spelling;

/** The values of our own settings, or their defaults. A wrong type is an InputException. */
final class SettingValues {
  private final Config config;

  /** Throws an InputException if a name that starts as ours do is unknown. */
  SettingValues(Config config) {
    this.config = config;
    List<String> known = new ArrayList<>();
    for (WordishSetting setting : WordishSetting.values()) {
      known.add(setting.fullName());
    }
    for (String name : new TreeSet<>(config.names())) {
      if (name.startsWith(WordishSetting.PREFIX) && !known.contains(name)) {
        throw new InputException(
            config.where(name), "unknown setting " + name + Spelling.suggestion(name, known));
      }
    }
  }

  boolean flag(WordishSetting setting) {
    return config.flag(setting.fullName(), setting.defaultValue().equals(true));
  }

  double number(WordishSetting setting) {
    return config.number(setting.fullName(), ((Number) setting.defaultValue()).doubleValue());
  }

  /** A string that may not be empty. */
  String filled(WordishSetting setting) {
    String value = config.string(setting.fullName(), setting.defaultValue().toString());
    if (value.isBlank() || value.indexOf('\0') >= 0) {
      throw bad(setting, "may not be empty");
    }
    return value;
  }

  List<String> strings(WordishSetting setting) {
    List<String> absent = new ArrayList<>();
    for (Object item : (List<?>) setting.defaultValue()) {
      absent.add(item.toString());
    }
    return config.strings(setting.fullName(), absent);
  }

  Map<String, Object> map(WordishSetting setting) {
    return config.map(setting.fullName());
  }

  /** Whether one of the manual's files sets it, and not the command line. */
  boolean isFromAFile(WordishSetting setting, String... path) {
    return where(setting, path).isFile();
  }

  /** What bears on how commands run, as one text that changes with any of it. */
  String ofTheRun() {
    StringBuilder all = new StringBuilder();
    for (WordishSetting setting : WordishSetting.values()) {
      if (setting.bearing() == WordishSetting.Bearing.ON_THE_RUN) {
        all.append(setting.key())
            .append('=')
            .append(
                TomlText.value(
                    Objects.requireNonNullElse(
                        config.value(setting.fullName()), setting.defaultValue())))
            .append('\n');
      }
    }
    return all.toString();
  }

  boolean isDefault(WordishSetting setting) {
    Object value = config.value(setting.fullName());
    return value == null || value.equals(setting.defaultValue());
  }

  Location where(WordishSetting setting, String... path) {
    return config.where(setting.fullName(), List.of(path));
  }

  String name(WordishSetting setting) {
    return config.nameAsWritten(setting.fullName());
  }

  InputException bad(WordishSetting setting, String text) {
    return new InputException(where(setting), name(setting) + " " + text);
  }
}
