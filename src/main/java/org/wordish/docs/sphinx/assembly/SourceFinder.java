package org.wordish.docs.sphinx.assembly;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.BuiltFolders;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.sphinx.project.SourceSuffixes;

/** Finds the source files of a folder. */
final class SourceFinder {
  private static final Set<String> NEVER_SOURCES = Set.of("_sources", "node_modules");

  /** A folder that holds one of these is a Python environment. */
  private static final List<String> MARKS = List.of("pyvenv.cfg", "conda-meta");

  /** What one folder's settings say of its files. */
  private record Choice(SourceSuffixes suffixes, List<String> included, List<String> excluded) {
    static Choice of(Config config) {
      return new Choice(
          new SourceSuffixes(config),
          config.strings("include_patterns", List.of("**")),
          Stream.of("exclude_patterns", "templates_path", "html_static_path", "html_extra_path")
              .flatMap(setting -> config.strings(setting, List.of()).stream())
              .toList());
    }
  }

  /** A page's file, with the suffix that its name leaves out and that suffix's rank. */
  private record Found(Path file, String suffix, int rank) {}

  private final Config config;
  private final IdentityHashMap<Config, Choice> choices = new IdentityHashMap<>();
  private final Diagnostics diagnostics;
  private final Set<Path> open = new HashSet<>();
  private final Map<String, Path> withheld = new TreeMap<>();
  private final Map<String, Found> files = new TreeMap<>();

  private SourceFinder(Config config, Diagnostics diagnostics) {

    this.diagnostics = diagnostics;
    this.config = config;
  }

  /**
   * What a folder holds.
   *
   * @param pages the files by document name, in order of name
   * @param withheld those in a format that is not named, by their path in the folder
   */
  record Sources(Map<String, Path> pages, Map<String, Path> withheld) {}

  static Sources find(Path root, Config config, Diagnostics diagnostics) {
    SourceFinder sources = new SourceFinder(config, diagnostics);
    sources.search(root, "");
    return new Sources(sources.byName(), sources.withheld);
  }

  private void search(Path folder, String prefix) {
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      Path real = folder.toRealPath();
      if (open.add(real)) {
        List<Path> entries = new ArrayList<>();
        stream.forEach(entries::add);
        Collections.sort(entries);
        Choice choice = choices.computeIfAbsent(config.at(folder), Choice::of);
        for (Path entry : entries) {
          consider(entry, prefix, choice);
        }
        open.remove(real);
      }
    } catch (IOException e) {
      diagnostics.blocking(InputException.of(folder.normalize(), "cannot read it", e));
    } catch (InputException ofItsSettings) {
      diagnostics.blocking(ofItsSettings);
    }
  }

  private void consider(Path entry, String prefix, Choice choice) {
    String name = entry.getFileName().toString();
    String path = prefix + name;
    if (name.startsWith(".") || Glob.matchesAny(choice.excluded, path)) {
      return;
    }
    if (Files.isDirectory(entry)) {
      if (!NEVER_SOURCES.contains(name) && !isGenerated(entry)) {
        search(entry, path + "/");
      }
    } else if (!choice.suffixes.of(name).isEmpty() && Glob.matchesAny(choice.included, path)) {
      String suffix = choice.suffixes.of(name);
      files.put(path, new Found(entry, suffix, choice.suffixes.all().indexOf(suffix)));
    } else if (ExtraFormat.ofFile(name) != null && Glob.matchesAny(choice.included, path)) {
      withheld.put(path, entry);
    }
  }

  private static boolean isGenerated(Path folder) {
    for (String mark : MARKS) {
      if (Files.exists(folder.resolve(mark))) {
        return true;
      }
    }
    return BuiltFolders.isOne(folder);
  }

  /** A file whose name is taken keeps its suffix, so that its blocks are not lost. */
  private Map<String, Path> byName() {
    Map<String, Path> named = new TreeMap<>();
    for (Map.Entry<String, Found> entry :
        files.entrySet().stream()
            .sorted(Comparator.comparingInt(one -> one.getValue().rank))
            .toList()) {
      String path = entry.getKey();
      Found found = entry.getValue();
      Path first =
          named.putIfAbsent(path.substring(0, path.length() - found.suffix.length()), found.file);
      if (first != null) {
        named.put(path, found.file);
        diagnostics.warning(
            Location.of(found.file),
            "%s has the same name, so this page is %s.html".formatted(first.getFileName(), path),
            "source.same_name");
      }
    }
    return named;
  }
}
