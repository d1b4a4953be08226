package org.wordish.docs.sphinx.refs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;

/**
 * An entry of {@code intersphinx_mapping}.
 *
 * @param base the address that links to it start with: empty, or with a slash at its end
 * @param places the files and addresses at which to look for its inventory, in order
 */
record OtherManual(String name, String base, List<String> places) {
  static OtherManual of(String key, Object value) {
    String name = key.toLowerCase(Locale.ROOT);
    if (!(value instanceof List<?> pair && pair.size() == 2)) {
      return new OtherManual(name, "", List.of());
    }
    String address = pair.get(0).toString();
    String base = address.isEmpty() || address.endsWith("/") ? address : address + "/";
    List<String> places = new ArrayList<>();
    for (Object place : pair.get(1) instanceof List<?> several ? several : List.of(pair.get(1))) {
      places.add(place instanceof String given ? given : base + "objects.inv");
    }
    return new OtherManual(name, withoutLogin(base), places);
  }

  static boolean isRemote(String place) {
    return place.contains("://");
  }

  /** An address as pages and messages may show it. */
  static String withoutLogin(String address) {
    return address.replaceFirst("://[^/]*@", "://");
  }

  /** An address up to the last slash of its path, and without a login. */
  static String folderOf(String address) {
    return withoutLogin(address).replaceFirst("[^/?#]*([?#].*)?$", "");
  }

  /**
   * Downloads the first inventory that can be had, unless a file comes before it.
   *
   * @return why each of those that were tried failed; empty if one did not
   */
  List<String> fetch(Path root, InventoryCache cache, Download download) {
    List<String> failures = new ArrayList<>();
    for (String place : places) {
      try {
        if (isRemote(place)) {
          cache.fetch(place, download);
          return List.of();
        } else if (Files.isRegularFile(root.resolve(place))) {
          break;
        }
      } catch (IOException e) {
        failures.add(withoutLogin(place + ": " + InputException.reason(e)));
      } catch (InvalidPathException e) {
        // Reading reports it.
      }
    }
    return failures;
  }

  /** The first inventory that is in a file or in the cache; null if all are still to be fetched. */
  @Nullable Inventory read(Path root, InventoryCache cache) throws IOException {
    IOException failure = null;
    for (String place : places) {
      try {
        if (!isRemote(place)) {
          return Inventory.read(root.resolve(place), base);
        } else if (Files.exists(cache.file(place))) {
          // As in Sphinx, a manual has moved with its inventory only if that was at its top.
          boolean atTheTop = folderOf(place).equals(base);
          return Inventory.read(
              cache.file(place), atTheTop ? cache.movedTo(place).orElse(base) : base);
        }
      } catch (IOException e) {
        failure = e;
      } catch (InvalidPathException e) {
        failure = new IOException("it is no file name", e);
      }
    }
    if (failure != null) {
      throw failure;
    }
    return null;
  }
}
