package org.wordish.docs.sphinx.project;

import java.util.List;

/** What other manuals can link to, by namespace and name. Each call works its list out anew. */
public interface InventoryEntries {
  List<InventoryEntry> all();

  List<InventoryEntry> on(String document);
}
