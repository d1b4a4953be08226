package org.wordish.docs.base.config;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config.Setting;
import org.wordish.docs.base.diagnostics.Location;

/**
 * What the command line says of the settings. It wins over a folder's files.
 *
 * @param file the one to read in place of the folder's wordish.toml
 * @param defines the {@code -D} pairs
 * @param flags settings that win over those too
 */
public record Overrides(
    @Nullable Path file, Map<String, String> defines, Map<String, Setting> flags) {
  public static final Overrides NONE = ofDefines(Map.of());

  public static Overrides ofDefines(Map<String, String> defines) {
    return new Overrides(null, defines, Map.of());
  }

  public Overrides withDefine(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(defines);
    more.put(name, value);
    return new Overrides(file, more, flags);
  }

  public Overrides withFile(Path other) {
    return new Overrides(other, defines, flags);
  }

  /** The same with one more flag. */
  public Overrides with(String name, Object value, Location where) {
    Map<String, Setting> more = new HashMap<>(flags);
    more.put(name, new Setting(value, where));
    return new Overrides(file, defines, more);
  }

  /** Whether the command line turns the sandbox on. */
  boolean asksForSandbox() {
    Setting flag = flags.get(WordishSetting.SANDBOX.fullName());
    if (flag != null) {
      return Objects.equals(flag.value(), true);
    }
    for (String name : List.of(WordishSetting.SANDBOX.fullName(), WordishSetting.SANDBOX.key())) {
      if (List.of("true", "True", "1").contains(defines.getOrDefault(name, ""))) {
        return true;
      }
    }
    return false;
  }
}
