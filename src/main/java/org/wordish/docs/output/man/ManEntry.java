package org.wordish.docs.output.man;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;

/** One entry of {@code man_pages}: a manual page, and the document that it starts with. */
public record ManEntry(
    String document, String name, String description, List<String> authors, String section) {
  private static final String SETTING = "man_pages";

  /** The entries that can be written, by their files' paths in the output folder. */
  public static Map<String, ManEntry> byFile(Manual manual, Diagnostics diagnostics) {
    Config config = manual.config();
    Set<String> documents =
        manual.documents().stream().map(ManualPage::name).collect(Collectors.toSet());
    boolean inFolders = config.flag("man_make_section_directory", false);
    Map<String, ManEntry> entries = new LinkedHashMap<>();
    for (Object given : given(manual, diagnostics)) {
      ManEntry entry = parse(given);
      String problem = "";
      if (entry == null) {
        problem = "an entry must be (document, name, description, authors, section)";
      } else if (!documents.contains(entry.document)) {
        problem = "there is no document " + Words.quote(entry.document);
      } else if (!entry.fileName().matches("[^/\\\\\\p{Cntrl}]+\\.\\w+")) {
        problem = Words.quote(entry.fileName()) + " is no file name";
      } else if (entries.put(
              (inFolders ? "man" + entry.section + "/" : "") + entry.fileName(), entry)
          != null) {
        problem = Words.quote(entry.fileName()) + " is listed twice";
      }
      if (!problem.isEmpty()) {
        diagnostics.warning(config.where(SETTING), SETTING + ": " + problem, "config");
      }
    }
    return entries;
  }

  private String fileName() {
    return name + "." + section;
  }

  private static List<?> given(Manual manual, Diagnostics diagnostics) {
    Config config = manual.config();
    Object value = config.value(SETTING);
    if (value instanceof List<?> list && !list.isEmpty()) {
      return list;
    } else if (value != null) {
      String text = SETTING + " lists no page, so none is written";
      diagnostics.warning(config.where(SETTING), text, "config");
      return List.of();
    }
    // Sphinx's default: the whole manual as one page, named after the project.
    String project = config.string("project", "");
    String name = project.replaceFirst(" Documentation$", "").replaceAll("[^\\w-]", "");
    return List.of(
        List.of(
            manual.rootDocument(),
            name.isEmpty() ? "manual" : name.toLowerCase(Locale.ROOT),
            (project + " " + config.string("release", "")).strip(),
            config.string("author", ""),
            1));
  }

  private static @Nullable ManEntry parse(Object given) {
    if (given instanceof List<?> parts
        && parts.size() == 5
        && parts.get(0) instanceof String document
        && parts.get(1) instanceof String name
        && (parts.get(4) instanceof String || parts.get(4) instanceof Number)) {
      List<?> authors = parts.get(3) instanceof List<?> several ? several : List.of(parts.get(3));
      return new ManEntry(
          document,
          name,
          parts.get(2) instanceof String description ? description : "",
          authors.stream()
              .filter(it -> it instanceof String text && !text.isBlank())
              .map(Object::toString)
              .toList(),
          parts.get(4).toString());
    }
    return null;
  }
}
