package org.wordish.docs.base.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config.Setting;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Glob;

/**
 * Lays the files of settings over each other. A nearer one wins, but rules and exclusions add up.
 */
final class SettingLayers {
  private static final String EXCLUDED = "exclude_patterns";
  private static final List<String> PATTERNS = List.of(EXCLUDED, "include_patterns");

  final Map<String, Setting> settings = new HashMap<>();

  private final Path root;

  /** For the settings that add up: what each folder gives, the outermost first. */
  private final Map<String, SortedMap<Path, Setting>> byFolder = new HashMap<>();

  SettingLayers(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /** Adds a file whose globs count from a folder. */
  void add(Map<String, Setting> ofFile, Path base) {
    Path folder = base.toAbsolutePath().normalize();
    ofFile.forEach(
        (name, written) -> {
          Setting setting = folder.equals(root) ? written : seenFromTheRoot(name, written, folder);
          if (setting != null
              && (name.equals(EXCLUDED) || name.equals(WordishSetting.RULES.fullName()))) {
            SortedMap<Path, Setting> all = byFolder.computeIfAbsent(name, key -> new TreeMap<>());
            all.put(folder, setting);
            settings.put(name, all.values().stream().reduce(SettingLayers::joined).orElseThrow());
          } else if (setting != null) {
            settings.put(name, setting);
          }
        });
  }

  /** Null if it says nothing of the source folder. */
  private @Nullable Setting seenFromTheRoot(String name, Setting setting, Path folder) {
    if (PATTERNS.contains(name) && setting.value() instanceof List<?> globs) {
      List<String> moved =
          globs.stream().flatMap(glob -> moved(String.valueOf(glob), folder).stream()).toList();
      return moved.isEmpty() ? null : new Setting(moved, setting.where());
    } else if (name.equals("root_doc") && setting.value() instanceof String page) {
      Path path = folder.resolve(page).normalize();
      return path.startsWith(root)
          ? new Setting(root.relativize(path).toString(), setting.where())
          : null;
    }
    return setting;
  }

  private List<String> moved(String glob, Path folder) {
    return folder.startsWith(root)
        ? List.of(root.relativize(folder) + "/" + glob)
        : Glob.below(glob, folder.relativize(root).toString());
  }

  private static Setting joined(Setting outer, Setting inner) {
    if (!(outer.value() instanceof List<?> first)) {
      return outer;
    }
    if (!(inner.value() instanceof List<?> second)) {
      return inner;
    }
    List<Object> items = new ArrayList<>(first);
    items.addAll(second);
    Map<List<String>, Location> parts = new HashMap<>(outer.parts());
    inner
        .parts()
        .forEach(
            (path, where) -> {
              List<String> shifted = new ArrayList<>(path);
              shifted.set(0, "" + (first.size() + Integer.parseInt(path.get(0))));
              parts.put(shifted, where);
            });
    for (int i = 0; i < first.size(); i++) {
      parts.putIfAbsent(List.of("" + i), outer.where());
    }
    return new Setting(items, inner.where(), null, parts);
  }
}
