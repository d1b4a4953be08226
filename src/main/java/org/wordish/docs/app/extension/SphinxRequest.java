package org.wordish.docs.app.extension;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.app.pipeline.Pipeline;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.ConfigLoader;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.json.JsonReader;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.sphinx.extensions.Highlight;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.Metadata;

/** What the Sphinx extension asks for: its settings, and its pages. */
public final class SphinxRequest {
  static final int PROTOCOL = 2;
  private static final Path HERE = Path.of("").toAbsolutePath();

  /** No file that we read ourselves can hold a NUL, and bash would drop it. */
  private static final JsonReader READER =
      new JsonReader("request", text -> text.replace('\0', '\uFFFD'));

  private final JsonMap request;
  private final Path source;

  /** Throws an InputException unless the file is a request in our version of the protocol. */
  public SphinxRequest(Path file) {
    request = READER.read(file);
    if (request.number("protocol", 0) != PROTOCOL) {
      throw ofAnotherRelease();
    }
    source = Path.of(request.text("source"));
  }

  public static InputException ofAnotherRelease() {
    return new InputException(
        Location.PROGRAM,
        "the Sphinx extension is from another release; replace your copy of it with"
            + " sphinx-extension/wordish_docs.py of this one");
  }

  public boolean asksForResults() {
    return request.has("pages");
  }

  /** False for a builder that has nothing to show a result in. */
  public boolean mayRun() {
    return request.flag("run");
  }

  /** The source folder, with conf.py's values, wordish.toml over them, and then -D and flags. */
  public SourceFolder open(Pipeline pipeline) {
    Path confFolder = shown(request.text("conf_folder"));
    Map<String, Config.Setting> ofConfPy = new HashMap<>();
    for (JsonMap setting : request.list("settings", JsonMap.class)) {
      Location where =
          Location.of(confFolder.resolve(SettingsFiles.CONF_PY)).atLine(setting.number("line", 0));
      ofConfPy.put(
          setting.text("name"), new Config.Setting(asSetting(setting.value("value")), where));
    }
    Overrides given = pipeline.overrides();
    Map<String, String> defines = new LinkedHashMap<>(request.texts("defines"));
    defines.putAll(given.defines());
    Overrides all = new Overrides(given.file(), defines, given.flags());
    Path root = shown(source.toString());
    return pipeline.open(
        root, diagnostics -> ConfigLoader.loadOver(ofConfPy, root, confFolder, all, diagnostics));
  }

  /** In the types that a {@link Config} holds. */
  private static Object asSetting(Object json) {
    if (json instanceof JsonMap given) {
      Map<String, Object> map = new LinkedHashMap<>();
      given.keys().forEach(key -> map.put(key, asSetting(given.value(key))));
      return map;
    } else if (json instanceof List<?> items) {
      return items.stream().map(SphinxRequest::asSetting).toList();
    }
    return json == JsonReader.Null.NULL ? Config.None.NONE : json;
  }

  /** The pages in reading order, but for those that wordish.toml excludes. */
  public List<Document> pages(Config config) {
    OutlineReader reader = new OutlineReader(file -> shown(file).toString());
    List<Document> pages = new ArrayList<>();
    for (JsonMap page : request.list("pages", JsonMap.class)) {
      Config own = config.at(SettingsFiles.folderOf(shown(page.text("source"))));
      if (isWanted(source.relativize(source.resolve(page.text("source"))), own)) {
        pages.add(reader.page(page));
        if (page.flag("unlisted")) {
          pages.get(pages.size() - 1).tree().set(Metadata.UNLISTED, true);
        }
        Highlight.apply(pages.get(pages.size() - 1).tree(), own);
      }
    }
    return pages;
  }

  private static boolean isWanted(Path page, Config config) {
    for (Path at = page; at != null; at = at.getParent()) {
      if (Glob.matchesAny(config.strings("exclude_patterns", List.of()), at.toString())) {
        return false;
      }
    }
    return Glob.matchesAny(config.strings("include_patterns", List.of("**")), page.toString());
  }

  /** Sphinx's paths are absolute. Reports name the files as a {@code check} from here would. */
  private Path shown(String file) {
    Path path = Path.of(file).normalize();
    Path shown = path.isAbsolute() && source.startsWith(HERE) ? HERE.relativize(path) : path;
    return shown.toString().isEmpty() ? Path.of(".") : shown;
  }
}
