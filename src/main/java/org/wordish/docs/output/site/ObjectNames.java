package org.wordish.docs.output.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.sphinx.project.InventoryEntry;

/** Finds the function, class or other program object that a signature on one page describes. */
final class ObjectNames {
  private final Map<String, InventoryEntry> byAnchor = new HashMap<>();

  ObjectNames(List<InventoryEntry> ofThePage) {
    for (InventoryEntry entry : ofThePage) {
      if (!entry.type().startsWith("std:")) {
        byAnchor.putIfAbsent(entry.place().anchor(), entry);
      }
    }
  }

  @Nullable InventoryEntry of(Element signature) {
    List<String> ids = signature.list(Attr.IDS);
    return ids.isEmpty() ? null : byAnchor.get(ids.get(0));
  }
}
