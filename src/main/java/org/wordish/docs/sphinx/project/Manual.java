package org.wordish.docs.sphinx.project;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wordish.docs.base.config.Config;

/**
 * A resolved project, any page of which can be finished alone.
 *
 * @param root the source folder
 * @param rootDocument the name of the home page
 * @param documents those of the toctrees in reading order, then the others by name
 * @param generated pages with no source, such as {@code genindex}
 * @param readingOrder the names of the documents that have a previous or next page
 * @param navigation the home page's toctrees, in which a caption is an item that holds its entries;
 *     if it has none, the pages by folder
 * @param assets images and downloads: their paths in the site, and the files to copy there
 */
public record Manual(
    Path root,
    Config config,
    String rootDocument,
    List<ManualPage> documents,
    List<ManualPage> generated,
    List<String> readingOrder,
    List<NavItem> navigation,
    Map<String, Path> assets,
    InventoryEntries inventory) {

  public Manual withPages(List<ManualPage> otherDocuments, List<ManualPage> otherGenerated) {
    return new Manual(
        root,
        config,
        rootDocument,
        otherDocuments,
        otherGenerated,
        readingOrder,
        navigation,
        assets,
        inventory);
  }

  /** The author's documents, then the generated ones whose names are free. */
  public List<ManualPage> pages() {
    Map<String, ManualPage> byName = new LinkedHashMap<>();
    documents.forEach(document -> byName.put(document.name(), document));
    generated.forEach(document -> byName.putIfAbsent(document.name(), document));
    return List.copyOf(byName.values());
  }
}
