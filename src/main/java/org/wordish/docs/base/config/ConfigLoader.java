package org.wordish.docs.base.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config.Setting;
import org.wordish.docs.base.config.python.Defines;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.SourceFile;

/**
 * Makes the settings of a source folder, and of the folders in it, from the files and the command
 * line. Every conf.py and wordish.toml above a page counts, so a page has the same settings from
 * wherever it is reached.
 */
public final class ConfigLoader {
  private final Path root;
  private final Path confFolder;
  private final Map<String, Setting> ofConfPy;
  private final Overrides overrides;
  private final Diagnostics diagnostics;
  private final Map<Path, Config> byFolder = new HashMap<>();

  /** The text that stands in for the source folder's wordish.toml, if one does. */
  private @Nullable String draft;

  private ConfigLoader(
      Path root,
      Path confFolder,
      Map<String, Setting> ofConfPy,
      Overrides overrides,
      Diagnostics diagnostics) {
    this.root = root;
    this.confFolder = confFolder;
    this.ofConfPy = ofConfPy;
    this.overrides = overrides;
    this.diagnostics = diagnostics;
  }

  /**
   * The settings of a source folder.
   *
   * @param root null if no folder's files apply
   * @throws InputException if a file is unreadable, or a fault in it could hide our own settings
   */
  public static Config load(@Nullable Path root, Overrides overrides, Diagnostics diagnostics) {
    if (root != null) {
      return load(root, root, overrides, diagnostics);
    }
    Path here = Path.of(".");
    return new ConfigLoader(here, here, Map.of(), overrides, diagnostics)
        .layered(List.of(), List.of(), folder -> null);
  }

  /** The same for a source folder whose conf.py may be elsewhere. */
  public static Config load(
      Path root, Path confFolder, Overrides overrides, Diagnostics diagnostics) {
    Path python = confFolder.resolve(SettingsFiles.CONF_PY).normalize();
    boolean exists = Files.exists(python, LinkOption.NOFOLLOW_LINKS);
    return loadOver(
        exists ? ConfPyFile.all(python, overrides, diagnostics) : Map.of(),
        root,
        confFolder,
        overrides,
        diagnostics);
  }

  /** The same where the values of conf.py are known already, as when Sphinx has run it. */
  public static Config loadOver(
      Map<String, Setting> ofConfPy,
      Path root,
      Path confFolder,
      Overrides overrides,
      Diagnostics diagnostics) {
    return new ConfigLoader(root, confFolder, ofConfPy, overrides, diagnostics).at(root);
  }

  /** The settings that a source folder would have, if its wordish.toml had this text. */
  public static Config withDraft(
      Path root, String draft, Overrides overrides, Diagnostics diagnostics) {
    Path python = root.resolve(SettingsFiles.CONF_PY).normalize();
    ConfigLoader loader =
        new ConfigLoader(
            root,
            root,
            Files.exists(python) ? ConfPyFile.all(python, overrides, diagnostics) : Map.of(),
            overrides,
            diagnostics);
    loader.draft = draft;
    return loader.at(root);
  }

  private synchronized Config at(Path folder) {
    Path absolute = absolute(folder);
    Config config = byFolder.get(absolute);
    if (config == null) {
      boolean nested = absolute.startsWith(absolute(root)) && !absolute.equals(absolute(root));
      config =
          nested && !SettingsFiles.areIn(folder)
              ? at(folder.resolve("..").normalize())
              : nested || byFolder.isEmpty()
                  ? layered(
                      filesFor(folder, SettingsFiles.CONF_PY),
                      filesFor(folder, SettingsFiles.WORDISH_TOML),
                      this::at)
                  : at(root);
      byFolder.put(absolute, config);
    }
    return config;
  }

  /** The files of a separate folder for conf.py stand in for those of the source folder. */
  private List<Path> filesFor(Path folder, String name) {
    List<Path> files = new ArrayList<>(SettingsFiles.around(folder, name));
    Path apart = confFolder.resolve(name).normalize();
    if ((!absolute(confFolder).equals(absolute(root)) && Files.exists(apart))
        || (draft != null && name.equals(SettingsFiles.WORDISH_TOML))) {
      files.removeIf(
          file ->
              isIn(file, confFolder) || (name.equals(SettingsFiles.CONF_PY) && isIn(file, root)));
      files.add(
          (int)
              files.stream()
                  .filter(file -> absolute(root).startsWith(absolute(SettingsFiles.folderOf(file))))
                  .count(),
          apart);
    }
    return files;
  }

  private Config layered(
      List<Path> pythons, List<Path> tomls, Function<Path, @Nullable Config> nested) {
    Map<Path, Path> bases = new LinkedHashMap<>();
    Stream.concat(pythons.stream(), tomls.stream())
        .forEach(
            file ->
                bases.put(
                    file,
                    isIn(file, confFolder) && !absolute(root).startsWith(absolute(confFolder))
                        ? root
                        : SettingsFiles.folderOf(file)));
    Path nearest =
        bases.values().stream().max(Comparator.comparing(ConfigLoader::absolute)).orElse(root);
    SettingLayers layers = new SettingLayers(root);
    if (pythons.stream().noneMatch(file -> isIn(file, confFolder))) {
      layers.add(ofConfPy, root);
    }
    for (Path file : pythons) {
      layers.add(
          isIn(file, confFolder) ? ofConfPy : ConfPyFile.ours(file, overrides),
          isIn(file, confFolder) ? root : SettingsFiles.folderOf(file));
    }
    Path named = overrides.file();
    if (named != null) {
      bases.keySet().removeAll(tomls);
      bases.put(named.normalize(), nearest);
    }
    for (Path file : named == null ? tomls : List.of(named.normalize())) {
      layers.add(
          WordishToml.read(
              draft != null && isIn(file, root)
                  ? SourceFile.of(file.toString(), draft)
                  : readToml(file),
              diagnostics),
          bases.getOrDefault(file, root));
    }
    Map<String, Setting> settings = layers.settings;
    if (!overrides.defines().isEmpty()) {
      Defines.apply(withFullNames(overrides.defines(), settings.keySet()), settings);
    }
    settings.putAll(overrides.flags());
    return new Config(settings, diagnostics, new Config.Origin(nearest, bases, nested));
  }

  /**
   * {@code -D} takes the names of wordish.toml too, unless conf.py has a variable of that name. No
   * variable can take the place of a setting of the sandbox.
   */
  private static Map<String, String> withFullNames(Map<String, String> defines, Set<String> taken) {
    Map<String, String> renamed = new LinkedHashMap<>();
    for (Map.Entry<String, String> define : defines.entrySet()) {
      String name = define.getKey().split("\\.", 2)[0];
      boolean free = !taken.contains(name) || name.startsWith(WordishSetting.SANDBOX.key());
      boolean ours = WordishSetting.keys().contains(name) && free;
      renamed.put((ours ? WordishSetting.PREFIX : "") + define.getKey(), define.getValue());
    }
    return renamed;
  }

  private static boolean isIn(Path file, Path folder) {
    return absolute(SettingsFiles.folderOf(file)).equals(absolute(folder));
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static SourceFile readToml(Path path) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException(path, "cannot read it: it is not a file");
    }
    try {
      return SourceFile.read(path, UTF_8);
    } catch (InputException e) {
      throw e.where().line() == 0
          ? e
          : new InputException(e.where(), "this line is not UTF-8 text; save the file as UTF-8");
    }
  }
}
