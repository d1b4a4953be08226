package org.wordish.docs.output.site;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.wordish.docs.base.config.Config;

/** The styles and scripts of the built-in theme, with those libraries that a site needs. */
final class ThemeFiles {
  private static final List<String> STYLES =
      List.of(
          "colours",
          "layout",
          "navigation",
          "content",
          "tables",
          "design",
          "code",
          "verified",
          "ansi",
          "search",
          "print");
  private static final List<String> SCRIPTS =
      List.of(
          "shared",
          "appearance",
          "menu",
          "sidebar",
          "contents",
          "reading",
          "tabs",
          "copy",
          "highlight");
  private static final List<String> SEARCH_SCRIPTS =
      List.of("tokens", "index", "spelling", "query", "hits", "ranking", "excerpts", "page");
  private static final Pattern KATEX_FONT = Pattern.compile("fonts/[\\w-]+\\.woff2");

  private final SiteFiles files;
  private final List<String> scripts = new ArrayList<>(SCRIPTS);
  private final Set<ScriptLibrary> libraries = EnumSet.of(ScriptLibrary.LUNR);
  private String scriptSettings = "";

  /** Adds what every site has. The other methods add to that until the site is written. */
  ThemeFiles(SiteFiles files) {
    this.files = files;
    files.text("_static/wordish.css", unused -> joined(STYLES, Resources::style));
    files.text("_static/wordish.js", unused -> scriptSettings + joined(scripts, Resources::script));
    files.text("_static/wordish-search.js", unused -> searchScript());
    files.text("_static/wordish-licences.txt", unused -> licences());
    files.add("_static/lunr.min.js", Resources.copyOf(ScriptLibrary.LUNR.resource("lunr.min.js")));
  }

  /** Adds highlight.js if it knows any of these languages, and returns those that it knows. */
  Set<String> addHighlighter(Set<String> languages) {
    Set<String> known = new TreeSet<>();
    StringBuilder grammars = new StringBuilder();
    for (String language : languages) {
      String grammar =
          Resources.find(ScriptLibrary.HIGHLIGHT.resource("languages/" + language + ".min.js"));
      if (grammar != null) {
        known.add(language);
        grammars.append('\n').append(grammar);
      }
    }
    if (!known.isEmpty()) {
      libraries.add(ScriptLibrary.HIGHLIGHT);
      String core = ScriptLibrary.HIGHLIGHT.resource("highlight.min.js");
      files.text("_static/highlight.min.js", unused -> Resources.read(core) + grammars);
    }
    return known;
  }

  /** Of the three forms of each font only WOFF2 is added, which every browser takes first. */
  void addFormulas(Config config) {
    scripts.add("formulas");
    scriptSettings = "window.wordishMacros = " + TexMacros.asJson(config) + ";\n";
    add(ScriptLibrary.KATEX, "katex/", "katex.min.js");
    add(ScriptLibrary.KATEX, "katex/", "katex.min.css");
    KATEX_FONT
        .matcher(Resources.read(ScriptLibrary.KATEX.resource("katex.min.css")))
        .results()
        .forEach(font -> add(ScriptLibrary.KATEX, "katex/", font.group()));
  }

  void addDiagrams() {
    scripts.add("diagrams");
    add(ScriptLibrary.MERMAID, "", "mermaid.min.js");
  }

  private void add(ScriptLibrary library, String folder, String file) {
    libraries.add(library);
    files.add("_static/" + folder + file, Resources.copyOf(library.resource(file)));
  }

  /** Its parts share one scope. */
  private static String searchScript() {
    return Resources.script("shared")
        + "(() => {\n\"use strict\";\n"
        + joined(SEARCH_SCRIPTS, name -> Resources.script("search/" + name))
        + "})();\n";
  }

  private String licences() {
    StringBuilder text =
        new StringBuilder(
            "The licences of the scripts, styles and fonts that this site was built with.\n\n");
    libraries.forEach(library -> text.append(library.licence()).append('\n'));
    text.append("== The theme of wordish-docs (the files wordish*.js and wordish.css)\n\n");
    return text + Resources.read("/META-INF/licenses/wordish-docs/LICENSE");
  }

  private static String joined(List<String> names, UnaryOperator<String> reader) {
    StringBuilder all = new StringBuilder();
    names.forEach(name -> all.append(reader.apply(name)).append('\n'));
    return all.toString();
  }
}
