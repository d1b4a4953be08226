package org.wordish.docs.sphinx.refs;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.markup.CrossReference;

/**
 * The other manuals that {@code intersphinx_mapping} names. Their inventories are local files, or
 * copies in the cache.
 */
public final class Intersphinx {
  public static final String SETTING = "intersphinx_mapping";

  /**
   * On a pending reference: it looks only in the manual of this name or, if empty, in any other.
   */
  public static final Key<String> ONLY_IN = Key.internal("inventory");

  /** Set by the flag of this name, which no file can do: download the inventories first. */
  public static final String FETCH = "--fetch";

  private static final String CODE = "intersphinx.external";
  private static final double USUAL_TIMEOUT = 30;

  private final Map<String, Inventory> inventories = new LinkedHashMap<>();
  private final List<String> remote = new ArrayList<>();
  private final List<String> disabled;
  private final Location where;

  public Intersphinx(Path root, Config config, Diagnostics diagnostics) {
    where = config.where(SETTING);
    disabled = config.strings("intersphinx_disabled_reftypes", List.of(Definition.DOCUMENT));
    List<OtherManual> manuals = new ArrayList<>();
    config.map(SETTING).forEach((name, value) -> manuals.add(OtherManual.of(name, value)));
    InventoryCache cache = InventoryCache.ofUser();
    boolean fetches = config.isKnown(FETCH) && !config.where(FETCH).isFile();
    List<List<String>> failures = fetches ? fetch(manuals, root, cache, config) : List.of();
    manuals.forEach(manual -> load(manual, root, cache, diagnostics));
    for (int i = 0; i < failures.size(); i++) {
      reportFailures(manuals.get(i).name(), failures.get(i), diagnostics);
    }
  }

  /** The end of a message about a missing target, if it may be in a manual that was not read. */
  String hint() {
    return remote.isEmpty()
        ? ""
        : " (--fetch would download the inventory of " + String.join(", ", remote) + ")";
  }

  /** The manual that a reference names, if its inventory was not read. */
  @Nullable String unreadManual(Element reference) {
    String only = reference.get(ONLY_IN);
    String name = only == null ? prefix(reference) : only;
    if (only != null && only.isEmpty() && !remote.isEmpty()) {
      return remote.get(0);
    }
    return remote.contains(name) ? name : null;
  }

  /** It is said of the setting, and so only once however many references there are. */
  void reportUnread(String manual, Diagnostics diagnostics) {
    String text =
        "references to %s stay plain text, since its inventory is not here; --fetch downloads it";
    diagnostics.warning(where, text.formatted(Words.quote(manual)), CODE);
  }

  private static String prefix(Element reference) {
    String written = reference.get(CrossReference.TARGET, "");
    return written.substring(0, Math.max(0, written.indexOf(':'))).toLowerCase(Locale.ROOT);
  }

  /** A name in its very case wins over one in another, whichever manual has it. */
  @Nullable ExternalTarget find(Element reference) {
    ExternalTarget exact = find(reference, false);
    return exact != null ? exact : find(reference, true);
  }

  private @Nullable ExternalTarget find(Element reference, boolean anyCase) {
    String only = reference.get(ONLY_IN);
    String written = reference.get(CrossReference.TARGET, "");
    String prefix = prefix(reference);
    for (Map.Entry<String, Inventory> manual : inventories.entrySet()) {
      if (only != null && !only.isEmpty() && !only.equals(manual.getKey())) {
        continue;
      }
      boolean prefixed = prefix.equals(manual.getKey());
      for (TargetQuery query : reference.get(TargetQuery.KEY, List.of())) {
        List<String> names = new ArrayList<>(query.names());
        names.add(0, prefixed ? written.substring(written.indexOf(':') + 1) : written);
        if (!anyCase && query.types().contains(Definition.TERM)) {
          // A term's further name is only the first in lower case.
          names = names.subList(0, 1);
        }
        ExternalTarget entry =
            find(manual.getValue(), query.types(), names, prefixed || only != null, anyCase);
        if (entry != null) {
          return entry;
        }
      }
    }
    return null;
  }

  private @Nullable ExternalTarget find(
      Inventory inventory,
      List<String> types,
      List<String> names,
      boolean askedFor,
      boolean anyCase) {
    for (String name : names) {
      for (String type : types) {
        ExternalTarget entry =
            anyCase ? inventory.findInAnyCase(type, name) : inventory.find(type, name);
        if (entry != null && (askedFor || !Glob.matchesAny(disabled, type))) {
          return entry;
        }
      }
    }
    return null;
  }

  private static List<List<String>> fetch(
      List<OtherManual> manuals, Path root, InventoryCache cache, Config config) {
    double seconds = config.number("intersphinx_timeout", USUAL_TIMEOUT);
    Duration timeout = Duration.ofMillis((long) (1000 * Math.max(1, Math.min(seconds, 3600))));
    Download download = new Download(timeout, TrustedCertificates.of(config, root));
    return Parallel.map(manuals, manual -> manual.fetch(root, cache, download));
  }

  private void load(OtherManual manual, Path root, InventoryCache cache, Diagnostics diagnostics) {
    try {
      Inventory inventory = manual.read(root, cache);
      if (inventory == null) {
        remote.add(manual.name());
      } else {
        inventories.put(manual.name(), inventory);
      }
    } catch (IOException e) {
      String reason = InputException.reason(e);
      diagnostics.warning(
          where, "cannot read the inventory of " + manual.name() + ": " + reason, CODE);
    }
  }

  private void reportFailures(String manual, List<String> failures, Diagnostics diagnostics) {
    for (String failure : failures) {
      if (inventories.containsKey(manual)) {
        diagnostics.note(where, "cannot download " + failure + "; a copy is used", CODE);
      } else {
        diagnostics.warning(where, "cannot download " + failure, CODE);
      }
    }
  }
}
