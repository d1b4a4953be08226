package org.wordish.docs.sphinx.toc;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.text.Tabs;
import org.wordish.docs.document.markdown.MkDocsFile;
import org.wordish.docs.document.markdown.MkDocsFile.Entry;
import org.wordish.docs.sphinx.project.NavItem;

/**
 * The table of contents of a manual with no toctree: mdBook's SUMMARY.md, or the nav of mkdocs.yml.
 */
final class BookContents {
  private static final Pattern LINK =
      Pattern.compile("(\\s*)(?:[-*+]\\s+|\\d+[.)]\\s+)?\\[(.*)]\\(\\s*<?([^()<>]*?)>?\\s*\\)\\s*");
  private static final Pattern PART = Pattern.compile("#+\\s+(.*)");

  private final Map<Path, String> namesByFile = new HashMap<>();

  private BookContents(Collection<TocPage> documents) {
    documents.forEach(
        document -> fileOf(document).ifPresent(file -> namesByFile.put(file, document.name())));
  }

  /** Empty if there is neither. An item with an empty title has that of its page. */
  static List<NavItem> of(Collection<TocPage> documents, Diagnostics diagnostics) {
    BookContents contents = new BookContents(documents);
    List<NavItem> items = new ArrayList<>();
    for (TocPage document : documents) {
      fileOf(document)
          .filter(file -> file.endsWith("SUMMARY.md"))
          .ifPresent(
              file ->
                  items.addAll(
                      contents.items(
                          summary(document.start().file()), SettingsFiles.folderOf(file))));
    }
    Set<Path> seen = new HashSet<>();
    for (Path folder :
        items.isEmpty()
            ? contents.namesByFile.keySet().stream()
                .map(SettingsFiles::folderOf)
                .distinct()
                .sorted()
                .toList()
            : List.<Path>of()) {
      try {
        if (seen.stream().noneMatch(folder::startsWith)) {
          MkDocsFile.around(folder, null)
              .filter(file -> seen.add(file.pagesFolder().normalize()))
              .ifPresent(
                  file -> items.addAll(contents.items(file.navigation(), file.pagesFolder())));
        }
      } catch (InputException e) {
        diagnostics.warning(e.where(), e.text() + ", so its nav gives the pages no order");
      }
    }
    return items;
  }

  private static Optional<Path> fileOf(TocPage document) {
    return Optional.ofNullable(document.start().file().path())
        .map(path -> path.toAbsolutePath().normalize());
  }

  /** The first heading is the file's own title, and each later one starts a part. */
  private static List<Entry> summary(SourceFile file) {
    List<Entry> top = new ArrayList<>();
    NavigableMap<Integer, List<Entry>> listsByIndent = new TreeMap<>(Map.of(-1, top));
    for (String line : file.text().replaceAll("(?s)<!--.*?-->", "").lines().toList()) {
      Matcher link = LINK.matcher(line);
      Matcher part = PART.matcher(line);
      if (link.matches()) {
        int indent = Tabs.expand(link.group(1)).length();
        listsByIndent.tailMap(indent, true).clear();
        Entry entry =
            new Entry(
                link.group(2).replaceAll("[`*]|\\\\(.)", "$1"),
                link.group(3).replace("%20", " "),
                new ArrayList<>());
        listsByIndent.lastEntry().getValue().add(entry);
        listsByIndent.put(indent, entry.children());
      } else if (part.matches()) {
        top.add(new Entry(part.group(1).strip(), "", new ArrayList<>()));
        listsByIndent =
            new TreeMap<>(Map.of(-1, top.size() == 1 ? top : top.get(top.size() - 1).children()));
      }
    }
    return top;
  }

  /** An entry that leads nowhere, and has none below it, is left out. */
  private List<NavItem> items(List<Entry> entries, Path folder) {
    List<NavItem> items = new ArrayList<>();
    for (Entry entry : entries) {
      List<NavItem> children = items(entry.children(), folder);
      String document =
          namesByFile.get(
              new File(folder.toFile(), entry.target().replaceFirst("#.*|\0", ""))
                  .toPath()
                  .normalize());
      String url = entry.target().matches("https?://.*") ? entry.target() : null;
      if (document != null || url != null || !children.isEmpty()) {
        items.add(new NavItem(entry.title(), document, url, children));
      }
    }
    return items;
  }

  static void addDocuments(List<NavItem> items, Set<String> names) {
    for (NavItem item : items) {
      if (item.document() != null) {
        names.add(item.document());
      }
      addDocuments(item.children(), names);
    }
  }
}
