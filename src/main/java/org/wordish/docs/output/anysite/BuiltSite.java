package org.wordish.docs.output.anysite;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.files.WholeFiles;

/** The folder of another generator's site. No symbolic link in it is written through. */
public final class BuiltSite {
  static final String CODE = "wordish.annotate";

  /** No reader gets these folders. Sphinx keeps whole sources in the last. */
  private static final Set<String> NO_PART = Set.of(".git", "node_modules", ".doctrees");

  private final Path named;
  private final Path folder;
  private final Set<Path> sources;

  private BuiltSite(Path named, Path folder, Set<Path> sources) {
    this.sources = sources;
    this.named = named;
    this.folder = folder;
  }

  /** Throws an InputException unless it is a folder with HTML that does not hold the sources. */
  public static BuiltSite open(Path source, Path site) {
    if (!Files.isDirectory(site)) {
      throw new InputException(site, "no such folder; have the site's generator build it first");
    } else if (Boundary.real(source).startsWith(Boundary.real(site))) {
      throw new InputException(
          site, "the site's folder is the source folder or above it; name the built site");
    }
    BuiltSite opened = new BuiltSite(site, Boundary.real(site), Set.of());
    if (opened.files(false, new Diagnostics()).stream().noneMatch(BuiltSite::isHtml)) {
      throw new InputException(site, "it holds no HTML file; have its generator build it first");
    }
    return opened;
  }

  static boolean isHtml(String file) {
    return file.endsWith(".html") || file.endsWith(".htm") || file.endsWith(".xhtml");
  }

  /** A copy in an empty folder, in which each link inside the site has become what it leads to. */
  public BuiltSite copyTo(Path empty, Diagnostics diagnostics) {
    for (String file : files(true, diagnostics)) {
      try {
        Files.createDirectories(empty.resolve(file).getParent());
        Files.copy(folder.resolve(file), empty.resolve(file));
      } catch (IOException e) {
        throw InputException.of(named.resolve(file), "cannot copy it", e);
      }
    }
    return new BuiltSite(named, empty, Set.of());
  }

  /** The same, where these real paths are sources, which must not change even if they are in it. */
  public BuiltSite without(Set<Path> sourceFiles) {
    return new BuiltSite(named, folder, sourceFiles);
  }

  /** The paths of its files, in order. A link that leads out of it gets a warning. */
  List<String> files(boolean throughLinks, Diagnostics diagnostics) {
    List<String> files = new ArrayList<>();
    addFiles(folder, throughLinks, files, diagnostics);
    return files;
  }

  private void addFiles(
      Path inside, boolean throughLinks, List<String> files, Diagnostics diagnostics) {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(inside)) {
      entries = listed.sorted().toList();
    } catch (IOException e) {
      throw InputException.of(named.resolve(folder.relativize(inside)), "cannot read it", e);
    }
    for (Path entry : entries) {
      String name = folder.relativize(entry).toString();
      if (NO_PART.contains(String.valueOf(entry.getFileName()))) {
        continue;
      } else if (Files.isSymbolicLink(entry)) {
        boolean leaves = !Boundary.real(entry).startsWith(folder);
        if (leaves && (throughLinks || isHtml(name) || Files.isDirectory(entry))) {
          diagnostics.warning(
              where(name), "this link leads out of the site, and is passed over", CODE);
        }
        if (leaves || !throughLinks || isLoop(entry)) {
          continue;
        }
      }
      if (Files.isRegularFile(entry) && !sources.contains(entry)) {
        files.add(name);
      } else if (Files.isDirectory(entry)) {
        addFiles(entry, throughLinks, files, diagnostics);
      }
    }
  }

  private static boolean isLoop(Path link) {
    return Stream.iterate(link.getParent(), Objects::nonNull, Path::getParent)
        .anyMatch(above -> Boundary.real(above).equals(Boundary.real(link)));
  }

  Location where(String file) {
    return Location.of(named.resolve(file));
  }

  SiteText read(String file) {
    try {
      return SiteText.of(Files.readAllBytes(folder.resolve(file)));
    } catch (IOException e) {
      throw InputException.of(where(file), "cannot read it", e);
    }
  }

  /** Whether there is no such file, or one that holds a text which only we write. */
  boolean isFreeOrOurs(String file, String sign) {
    Path path = folder.resolve(file);
    return !Files.exists(path, NOFOLLOW_LINKS)
        || (Files.isRegularFile(path, NOFOLLOW_LINKS) && read(file).text().contains(sign));
  }

  boolean isCopyOf(Path original, String file) {
    try {
      return Files.isRegularFile(original)
          && !Boundary.real(original).startsWith(folder)
          && Files.mismatch(original, folder.resolve(file)) < 0;
    } catch (IOException e) {
      throw InputException.of(where(file), "cannot read it", e);
    }
  }

  void write(String file, byte[] bytes) {
    try {
      WholeFiles.replace(folder.resolve(file), bytes);
    } catch (IOException e) {
      throw InputException.of(where(file), "cannot write it", e);
    }
  }

  void remove(String file) {
    try {
      Files.deleteIfExists(folder.resolve(file));
    } catch (IOException e) {
      throw InputException.of(where(file), "cannot remove it", e);
    }
  }
}
