package org.wordish.docs.base.config;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.Encoding;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.SourceFile;

/** Settings by name. A value that is unknown or of the wrong type is reported when it is used. */
public final class Config {
  /** Stands for Python's None, at the top or inside a list or map. */
  public enum None {
    NONE
  }

  /**
   * A value and where it was set.
   *
   * @param value a String, Long, Double, Boolean, None, List or Map; null if it needs Python
   * @param knownPart what stands in for a value that needs Python, if a part is better than nothing
   * @param parts where the items of a list or map were set, by their path, if that is known
   */
  public record Setting(
      @Nullable Object value,
      Location where,
      @Nullable Object knownPart,
      Map<List<String>, Location> parts) {
    public Setting(@Nullable Object value, Location where, @Nullable Object knownPart) {
      this(value, where, knownPart, Map.of());
    }

    public Setting(@Nullable Object value, Location where) {
      this(value, where, null);
    }
  }

  /**
   * The kinds of object that conf.py's {@code setup} adds, each a directive, role, index entry and
   * whether it shows.
   */
  public static final String OBJECT_TYPES = "setup.object_types";

  /** The names in conf.py that only serve to work out others: variables, imports and functions. */
  public static final String HELPER_NAMES = "conf.helper_names";

  /**
   * Where the settings come from.
   *
   * @param folder the nearest one with a file of settings or, with none, the source folder
   * @param files each file that counts, with the folder from which its globs and paths count
   * @param nested gives the settings of a folder, if they may be other ones
   */
  public record Origin(
      Path folder, Map<Path, Path> files, Function<Path, @Nullable Config> nested) {
    static final Origin NONE = new Origin(Path.of("."), Map.of(), folder -> null);
  }

  private final Map<String, Setting> settings;
  private final Origin origin;
  private final Diagnostics diagnostics;
  private final Set<String> read = ConcurrentHashMap.newKeySet();
  private final Diagnostics complaints = new Diagnostics();
  private @Nullable Translations words;

  public Config(Map<String, Setting> settings, Diagnostics diagnostics) {
    this(settings, diagnostics, Origin.NONE);
  }

  Config(Map<String, Setting> settings, Diagnostics diagnostics, Origin origin) {
    this.origin = origin;
    this.settings = Collections.unmodifiableMap(new HashMap<>(settings));
    this.diagnostics = diagnostics;
  }

  public static Config empty() {
    return new Config(Map.of(), new Diagnostics());
  }

  /**
   * These settings with one more, which wins over an earlier one of its name.
   *
   * @param where the flag that set it
   */
  public Config with(String name, Object value, Location where) {
    Map<String, Setting> changed = new HashMap<>(settings);
    changed.put(name, new Setting(value, where));
    return new Config(changed, diagnostics, origin);
  }

  /** The settings of the pages in a folder, which may have files of its own. */
  public Config at(Path folder) {
    return Objects.requireNonNullElse(origin.nested.apply(folder), this);
  }

  /** The same for a page. */
  public Config of(SourceFile page) {
    Path path = page.path();
    return path == null && page.name().startsWith("<")
        ? this
        : at(SettingsFiles.folderOf(path == null ? Path.of(page.name()) : path));
  }

  /** The nearest folder with a file of settings or, with none, the source folder. */
  public Path folder() {
    return origin.folder;
  }

  /** The files that these settings come from. */
  public List<Path> files() {
    return List.copyOf(origin.files.keySet());
  }

  /**
   * The folder from which the globs and paths of one of our settings count, given where it is set.
   */
  public Path baseOf(Location where) {
    return where.isFile() ? origin.files.getOrDefault(Path.of(where.name()), folder()) : folder();
  }

  public Set<String> names() {
    return settings.keySet();
  }

  /** {@code conf.py:LINE} or the flag that set it, for a message. */
  public Location where(String name) {
    Setting setting = settings.get(name);
    return setting == null ? Location.named(name) : setting.where();
  }

  /** Where an item of a list or map was set, or else the nearest thing around it. */
  public Location where(String name, List<String> path) {
    Setting setting = settings.get(name);
    for (int length = path.size(); setting != null && length > 0; length--) {
      Location found = setting.parts().get(path.subList(0, length));
      if (found != null) {
        return found;
      }
    }
    return where(name);
  }

  /** What the place that sets it calls a setting. In TOML our own have no prefix. */
  public String nameAsWritten(String name) {
    boolean inToml = where(name).isFile() && !where(name).name().endsWith(SettingsFiles.CONF_PY);
    return inToml && name.startsWith(WordishSetting.PREFIX)
        ? name.substring(WordishSetting.PREFIX.length())
        : name;
  }

  /** Whether it is set to a value that could be worked out. Nothing is reported. */
  public boolean isKnown(String name) {
    Setting setting = settings.get(name);
    return setting != null && setting.value() != null;
  }

  /** The items of a list, as far as they could be worked out. Nothing is reported. */
  public List<?> knownItems(String name) {
    Setting setting = settings.get(name);
    if (setting != null && setting.knownPart() instanceof List<?> part) {
      return part;
    }
    return isKnown(name) ? strings(name, List.of()) : List.of();
  }

  /** The entries of a dictionary, as far as they could be worked out. Nothing is reported. */
  public Map<?, ?> knownEntries(String name) {
    Setting setting = settings.get(name);
    Object known = setting == null ? null : isKnown(name) ? setting.value() : setting.knownPart();
    return known instanceof Map<?, ?> entries ? entries : Map.of();
  }

  /** The folder that a setting's paths start from: that of its file or, for a flag, this one. */
  public Path folderOf(String name, Path sourceFolder) {
    Location where = where(name);
    return where.isFile() ? Path.of(where.name()).resolveSibling("") : sourceFolder;
  }

  /** Null if it is not set, is None, or could not be worked out even in part. */
  public @Nullable Object value(String name) {
    Setting setting = settings.get(name);
    if (setting == null) {
      return null;
    }
    read.add(name);
    if (setting.value() == null) {
      String what = setting.knownPart() == null ? name : "all of " + name;
      complain(
          name, "cannot work out %s without Python; set it with -D %s=VALUE".formatted(what, name));
      return setting.knownPart();
    }
    return setting.value() == None.NONE ? null : setting.value();
  }

  /**
   * Whether what was made by some earlier settings holds for these. If so, their uses and their
   * warnings become these settings' own.
   */
  public boolean takeOverFrom(Config earlier) {
    if (!settings.equals(earlier.settings)) {
      return false;
    }
    read.addAll(earlier.read);
    complaints.addAll(earlier.complaints);
    diagnostics.addAll(complaints);
    return true;
  }

  /** Whether its value has been asked for. */
  public boolean wasRead(String name) {
    return read.contains(name);
  }

  public String string(String name, String absent) {
    Object value = value(name);
    if (value instanceof String || value instanceof Number) {
      return value.toString();
    }
    return orElse(name, value, "a string", absent);
  }

  public boolean flag(String name, boolean absent) {
    Object value = value(name);
    return switch (String.valueOf(value)) {
      case "true", "True", "1" -> true;
      case "false", "False", "0" -> false;
      default -> orElse(name, value, "true or false", absent);
    };
  }

  public double number(String name, double absent) {
    Object value = value(name);
    if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof String text && text.matches("-?\\d+(\\.\\d+)?")) {
      return Double.parseDouble(text);
    }
    return orElse(name, value, "a number", absent);
  }

  /** A list of strings. A string, as {@code -D} gives, is split at its commas. */
  public List<String> strings(String name, List<String> absent) {
    Object value = value(name);
    if (value instanceof String text) {
      return text.isEmpty() ? List.of() : List.of(text.split(","));
    } else if (value instanceof List<?> list && list.stream().allMatch(String.class::isInstance)) {
      List<String> strings = new ArrayList<>();
      list.forEach(item -> strings.add(String.valueOf(item)));
      return strings;
    }
    return orElse(name, value, "a list of strings", absent);
  }

  public Map<String, Object> map(String name) {
    Object value = value(name);
    Map<String, Object> map = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> given) {
      given.forEach((key, item) -> map.put(String.valueOf(key), item));
      return map;
    }
    return orElse(name, value, "a dictionary", map);
  }

  /** Whether the setting "formats" names this one. */
  public boolean reads(ExtraFormat format) {
    return strings(WordishSetting.FORMATS.fullName(), List.of()).contains(format.key());
  }

  /** The generated words, in the manual's {@code language}. */
  public synchronized Translations words() {
    if (words == null) {
      words = new Translations(string("language", "en"));
    }
    return words;
  }

  public Charset sourceEncoding() {
    String name = string("source_encoding", StandardCharsets.UTF_8.name());
    return Encoding.charsetNamed(name)
        .orElseThrow(
            () -> new InputException(where("source_encoding"), "unknown encoding " + name));
  }

  private <T> T orElse(String name, @Nullable Object wrong, String wanted, T absent) {
    if (wrong != null) {
      complain(name, nameAsWritten(name) + " must be " + wanted);
    }
    return absent;
  }

  /** A default in place of one of our own settings could change what runs, so that is an error. */
  private void complain(String name, String text) {
    if (name.startsWith(WordishSetting.PREFIX)) {
      throw new InputException(where(name), text);
    }
    complaints.warning(where(name), text, "config");
    diagnostics.addAll(complaints);
  }
}
