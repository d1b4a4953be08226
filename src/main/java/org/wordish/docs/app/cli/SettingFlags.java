package org.wordish.docs.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;

/** The options that give settings. Those for single settings come from {@link WordishSetting}. */
final class SettingFlags {
  static final Flag DEFINE =
      Flag.of("-D", "NAME=VALUE", "Override a setting of conf.py or wordish.toml.");
  static final Flag CONFIG =
      Flag.of("--config", "FILE", "The settings to read in place of wordish.toml.");

  private SettingFlags() {}

  static List<Flag> all() {
    List<Flag> flags = new ArrayList<>(List.of(DEFINE, CONFIG));
    for (WordishSetting setting : WordishSetting.values()) {
      if (!setting.flag().isEmpty()) {
        flags.add(of(setting));
      }
      if (!setting.flag().isEmpty() && setting.defaultValue() instanceof Boolean) {
        flags.add(opposite(of(setting)));
      }
    }
    return flags;
  }

  static Flag of(WordishSetting setting) {
    String[] words = setting.flag().split(" ");
    String more =
        setting.defaultValue() instanceof List
            ? " Repeat it for several; they replace the usual ones."
            : "";
    return Flag.of(words[0], words.length > 1 ? words[1] : "", setting.help() + more);
  }

  private static Flag opposite(Flag flag) {
    return Flag.of("--no-" + flag.name().substring(2), "", "The opposite of " + flag.name() + ".");
  }

  /** What they come to. A command may lack any of them. */
  static Overrides overrides(Arguments arguments) {
    Map<String, String> defines = new LinkedHashMap<>();
    for (String pair : arguments.all(DEFINE)) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new InputException(
            Location.named(DEFINE.name()), "give NAME=VALUE, not \"" + pair + "\"");
      }
      defines.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    Map<String, Config.Setting> flags = new HashMap<>();
    for (WordishSetting setting : WordishSetting.values()) {
      Object value = setting.flag().isEmpty() ? null : valueOf(setting, arguments);
      if (value != null) {
        flags.put(
            setting.fullName(), new Config.Setting(value, Location.named(of(setting).name())));
      }
    }
    BuildFlags.addSettings(arguments, defines, flags);
    String file = arguments.value(CONFIG);
    return new Overrides(file == null ? null : Path.of(file), defines, flags);
  }

  private static @Nullable Object valueOf(WordishSetting setting, Arguments arguments) {
    Flag flag = of(setting);
    if (setting.defaultValue() instanceof Boolean) {
      Flag last = arguments.last(flag, opposite(flag));
      return last == null ? null : last.name().equals(flag.name());
    }
    return setting.defaultValue() instanceof List && arguments.has(flag)
        ? List.copyOf(arguments.all(flag))
        : arguments.value(flag);
  }
}
