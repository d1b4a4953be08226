package org.wordish.docs.output.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;

/**
 * Each path in a site, and how to make its bytes. Of two files with one path, the later wins. A
 * build makes them all, and a preview those that it is asked for.
 */
public final class SiteFiles {
  /** Makes one file, on any thread. */
  public interface Content {
    void writeTo(OutputStream out, Diagnostics diagnostics) throws IOException;
  }

  private final @Nullable Path folder;
  private final NavigableMap<String, Content> contents = new TreeMap<>();
  private final Set<Path> originals = new HashSet<>();

  private Predicate<String> mayComeLast = path -> false;
  private Supplier<Map<String, Content>> lastMaker = Map::of;
  private @Nullable NavigableMap<String, Content> last;

  SiteFiles(@Nullable Path folder) {
    this.folder = folder;
  }

  /** Where they will be written, if anywhere. */
  @Nullable Path folder() {
    return folder;
  }

  boolean has(String path) {
    return contents.containsKey(path);
  }

  void add(String path, Content content) {
    contents.put(path, content);
  }

  void text(String path, Function<Diagnostics, String> maker) {
    add(path, (out, diagnostics) -> out.write(maker.apply(diagnostics).getBytes(UTF_8)));
  }

  void copy(String path, Path original) {
    originals.add(original);
    add(
        path,
        (out, diagnostics) -> {
          try (InputStream in = open(original)) {
            in.transferTo(out);
          }
        });
  }

  /**
   * Adds files whose very names take every page to know. They give way to all others.
   *
   * @param mayHave tells the paths that they may have
   */
  void addLast(Predicate<String> mayHave, Supplier<Map<String, Content>> maker) {
    mayComeLast = mayHave;
    lastMaker = maker;
  }

  boolean mayComeLast(String path) {
    return mayComeLast.test(path);
  }

  synchronized NavigableMap<String, Content> last() {
    if (last == null) {
      last = new TreeMap<>(lastMaker.get());
      last.keySet().removeIf(contents::containsKey);
    }
    return last;
  }

  /** Null if the site has no such file. */
  public @Nullable Content find(String path) {
    return has(path) || !mayComeLast(path) ? contents.get(path) : last().get(path);
  }

  public boolean isFolder(String path) {
    return !contents.subMap(path + "/", path + "/" + Character.MAX_VALUE).isEmpty();
  }

  /** All but those that come last. */
  NavigableMap<String, Content> contents() {
    return contents;
  }

  /** The author's files that are copied. */
  Set<Path> originals() {
    return originals;
  }

  private static InputStream open(Path original) {
    try {
      return Files.newInputStream(original);
    } catch (IOException e) {
      throw InputException.of(original, "cannot read it", e);
    }
  }
}
