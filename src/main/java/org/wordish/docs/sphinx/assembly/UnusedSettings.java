package org.wordish.docs.sphinx.assembly;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.SphinxSettings;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.sphinx.project.ExtensionNames;

/** Says which of a project's extensions and settings had no effect, so that none is lost unsaid. */
public final class UnusedSettings {
  /** The extensions whose work is done here, whether or not a project names them. */
  private static final Set<String> EXTENSIONS =
      Set.copyOf(
          Words.of(
              """
      m2r m2r2 myst_parser notfound.extension recommonmark sphinx-prompt sphinx.ext.autosectionlabel
      sphinx.ext.doctest sphinx.ext.extlinks sphinx.ext.githubpages sphinx.ext.ifconfig
      sphinx.ext.imgmath sphinx.ext.intersphinx sphinx.ext.mathjax sphinx.ext.todo sphinx_copybutton
      sphinx_design sphinx_inline_tabs sphinx_issues sphinx_prompt sphinx_reredirects sphinx_sitemap
      sphinx_tabs.tabs sphinx_terminal sphinx_togglebutton sphinxcontrib.katex sphinxcontrib.mermaid
      canonical_sphinx myst_nb sphinx_mdinclude wordish_docs
      """));

  /** For the settings that count only in part: the keys or items that do. */
  private static final Map<String, String> PARTS =
      Map.of(
          "html_theme_options",
              "source_(repository|branch|directory|edit_link)|top_of_page_buttons",
          "html_context",
              "display_(github|gitlab|bitbucket)|(github|gitlab|bitbucket)_(user|repo|version|url|host|folder)|conf_py_path|doc_path|repo_folder|repo_default_branch",
          "myst_enable_extensions",
              "amsmath|attrs_block|attrs_inline|colon_fence|deflist|dollarmath|fieldlist|html_image|linkify|smartquotes|strikethrough|substitution|tasklist");

  /** These are settings even if conf.py uses them to work out others. */
  private static final String SPHINX_NAMES =
      "(html|latex|epub|texinfo|autodoc|linkcheck|myst|pygments)_.*";

  private UnusedSettings() {}

  /** Adds one note, if there are any. Call it once the output is written. */
  public static void report(Path root, Config config, Diagnostics diagnostics) {
    List<String> parts = new ArrayList<>();
    describe(
        "extension",
        ExtensionNames.of(config).stream()
            .map(String::valueOf)
            .filter(name -> !EXTENSIONS.contains(name) && name.matches("[\\w.-]+"))
            .distinct()
            .toList(),
        parts);
    describe("setting", settings(root, config), parts);
    if (!parts.isEmpty()) {
      Location confPy = config.where(Config.HELPER_NAMES);
      diagnostics.note(
          confPy.isFile() ? confPy.atLine(0) : Location.PROGRAM,
          "these had no effect: " + String.join("; ", parts),
          "config.no_effect");
    }
  }

  private static void describe(String noun, List<String> names, List<String> parts) {
    if (!names.isEmpty()) {
      parts.add("the " + noun + (names.size() == 1 ? " " : "s ") + String.join(", ", names));
    }
  }

  private static List<String> settings(Path root, Config config) {
    List<?> helpers = config.knownItems(Config.HELPER_NAMES);
    List<String> unused = new ArrayList<>();
    for (String name : new TreeSet<>(config.names())) {
      boolean isHelper =
          config.where(name).isFile() && helpers.contains(name) && !name.matches(SPHINX_NAMES);
      if (PARTS.containsKey(name)) {
        partsOf(name, config).stream()
            .filter(part -> !part.matches(PARTS.get(name)))
            .forEach(part -> unused.add(name + "." + part));
      } else if (!isHelper
          && name.matches("[a-z]\\w*")
          && !hadEffect(name, root, config)
          && !isEmpty(name, config)) {
        unused.add(name);
      }
    }
    return unused;
  }

  private static List<String> partsOf(String name, Config config) {
    Collection<?> parts =
        name.startsWith("myst_") ? config.knownItems(name) : config.knownEntries(name).keySet();
    return parts.stream().map(String::valueOf).toList();
  }

  private static boolean hadEffect(String name, Path root, Config config) {
    return name.matches("html_theme(_path)?")
        ? hasOwnTheme(root, config)
        : (config.wasRead(name) || SphinxSettings.hasEffect(name));
  }

  private static boolean isEmpty(String name, Config config) {
    if (!config.isKnown(name)) {
      return false;
    }
    Object value = config.value(name);
    return value == null || value.equals("") || value.equals(List.of()) || value.equals(Map.of());
  }

  /** Whether the theme is a folder of the project's that is not written for Sphinx. */
  private static boolean hasOwnTheme(Path root, Config config) {
    if (config.isKnown("html_theme")) {
      for (Object parent : config.knownItems("html_theme_path")) {
        File folder =
            new File(
                config.folderOf("html_theme_path", root).toAbsolutePath().toFile(),
                parent + "/" + config.string("html_theme", ""));
        if (folder.isDirectory()) {
          return !new File(folder, "theme.conf").exists()
              && !new File(folder, "theme.toml").exists();
        }
      }
    }
    return false;
  }
}
