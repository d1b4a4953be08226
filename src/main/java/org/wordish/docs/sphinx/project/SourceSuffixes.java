package org.wordish.docs.sphinx.project;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.SourceFormat;

/** Which files are sources, and in which format: the {@code source_suffix} setting. */
public final class SourceSuffixes {
  private static final String SETTING = "source_suffix";

  private static final List<String> MARKDOWN_EXTENSIONS =
      List.of(
          "myst_parser",
          "canonical_sphinx",
          "sphinx_lesson",
          "myst_nb",
          "recommonmark",
          "m2r",
          "m2r2",
          "sphinx_mdinclude");

  /** Each suffix with its format, in order of preference. */
  private final Map<String, SourceFormat> formats = new LinkedHashMap<>();

  public SourceSuffixes(Config config) {
    if (config.value(SETTING) instanceof Map<?, ?> given) {
      given.forEach(
          (suffix, format) ->
              formats.put(
                  suffix.toString(),
                  format.equals("markdown") || format.equals("myst")
                      ? SourceFormat.MARKDOWN
                      : SourceFormat.RST));
    } else {
      for (String suffix : config.strings(SETTING, List.of(".rst", ".md"))) {
        formats.put(suffix, markupFor(suffix));
      }
    }
    formats.remove("");
    Stream.of(ExtraFormat.values())
        .filter(config::reads)
        .forEach(
            format -> format.suffixes().forEach(suffix -> formats.put(suffix, markupFor(suffix))));
    if (!Collections.disjoint(ExtensionNames.of(config), MARKDOWN_EXTENSIONS)) {
      formats.putIfAbsent(".md", SourceFormat.MARKDOWN);
    }
  }

  public List<String> all() {
    return List.copyOf(formats.keySet());
  }

  /** The path without its source suffix; unchanged if it has none. */
  public String strip(String path) {
    return path.substring(0, path.length() - of(path).length());
  }

  /** The source suffix that a path ends with, or an empty string. */
  public String of(String path) {
    for (String suffix : formats.keySet()) {
      if (path.endsWith(suffix)) {
        return suffix;
      }
    }
    return "";
  }

  /** The markup in which a page is written. */
  public SourceFormat formatOf(String path) {
    return formats.getOrDefault(of(path), markupFor(path));
  }

  private static SourceFormat markupFor(String name) {
    return SourceFormat.bySuffix(name).isMarkup() ? SourceFormat.bySuffix(name) : SourceFormat.RST;
  }
}
