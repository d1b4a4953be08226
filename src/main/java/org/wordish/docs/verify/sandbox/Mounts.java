package org.wordish.docs.verify.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.files.Boundary;

/**
 * The sandbox's file system: what stands at each path. The entry nearest above a path decides about
 * it. No entry's path holds a symbolic link.
 */
final class Mounts {
  /** What stands at a path. */
  enum Kind {
    /** This machine's file or folder, read-only. */
    READ,
    /** This machine's folder, which can be written. */
    WRITE,
    /** A copy of this machine's symbolic link. */
    LINK,
    /** An empty, read-only file or folder in place of this machine's. */
    COVER,
    /** A new folder for each article, in memory. */
    MEMORY,
    /** A new folder for each article, in its scratch folder. */
    SCRATCH
  }

  private static final int MOST_LINKS = 40;

  /** In this order, a folder comes before all that it holds. */
  private final TreeMap<Path, Kind> entries = new TreeMap<>();

  void put(Path path, Kind kind) {
    entries.put(path, kind);
  }

  /** Makes a path readable, with the symbolic links that lead to it. */
  void show(Path path) {
    Path real = follow(path, 0);
    if (!shows(real)) {
      entries.put(real, Kind.READ);
    }
  }

  /** The real path. The links on the way to it are copied into the sandbox. */
  private Path follow(Path path, int links) {
    Path reached = path.getRoot();
    for (Path name : path) {
      Path next = reached.resolve(name).normalize();
      Path target = links < MOST_LINKS ? targetOf(next) : null;
      if (target != null) {
        entries.putIfAbsent(next, Kind.LINK);
      }
      reached = target == null ? next : follow(reached.resolve(target), links + 1);
    }
    return reached;
  }

  private static @Nullable Path targetOf(Path link) {
    try {
      return Files.isSymbolicLink(link) ? Files.readSymbolicLink(link) : null;
    } catch (IOException gone) {
      return null;
    }
  }

  /** Makes all of a folder writable, whatever was shown of it before. */
  void open(Path folder) {
    entries
        .entrySet()
        .removeIf(entry -> entry.getKey().startsWith(folder) && entry.getValue() == Kind.READ);
    entries.put(folder, Kind.WRITE);
  }

  /** Where a path leads in the sandbox, in which it may start with one of the copied links. */
  Path resolve(Path path) {
    for (Path above = path; above != null; above = above.getParent()) {
      if (entries.get(above) == Kind.LINK) {
        return Boundary.real(above).resolve(above.relativize(path));
      }
    }
    return path;
  }

  /** Whether this machine's file of that path is in sight. */
  boolean shows(@Nullable Path real) {
    Kind kind = kindAt(real);
    return kind == Kind.READ || kind == Kind.WRITE;
  }

  /** Null if nothing is mounted at the path or above it. */
  @Nullable Kind kindAt(@Nullable Path path) {
    for (Path above = path; above != null; above = above.getParent()) {
      Kind kind = entries.get(above);
      if (kind != null) {
        return kind;
      }
    }
    return null;
  }

  /**
   * The arguments with which bubblewrap makes it. Each mount takes time, so one that would change
   * nothing is left out.
   *
   * @param emptyFile what covers a file
   * @param scratchFolders gives the folder of this machine for each {@link Kind#SCRATCH}
   */
  List<String> arguments(Path emptyFile, UnaryOperator<Path> scratchFolders) {
    List<String> arguments = new ArrayList<>();
    List<String> sealing = new ArrayList<>();
    for (Map.Entry<Path, Kind> entry : entries.entrySet()) {
      Path path = entry.getKey();
      if (!isNeeded(path, entry.getValue())) {
        continue;
      }
      String name = path.toString();
      boolean coversFolder = entry.getValue() == Kind.COVER && Files.isDirectory(path);
      arguments.addAll(
          switch (entry.getValue()) {
            case READ -> List.of("--ro-bind", name, name);
            case WRITE -> List.of("--bind", name, name);
            case LINK -> List.of("--symlink", Boundary.real(path).toString(), name);
            case COVER ->
                coversFolder
                    ? List.of("--tmpfs", name)
                    : List.of("--ro-bind", emptyFile.toString(), name);
            case MEMORY -> List.of("--tmpfs", name);
            case SCRATCH -> List.of("--bind", scratchFolders.apply(path).toString(), name);
          });
      // It must stay writable until the tools inside it are mounted.
      if (coversFolder) {
        sealing.addAll(List.of("--remount-ro", name));
      }
    }
    arguments.addAll(sealing);
    return arguments;
  }

  /** The innermost folder that holds most of what is covered. */
  Path mostCovered() {
    List<Path> covered =
        entries.keySet().stream().filter(path -> entries.get(path) == Kind.COVER).toList();
    // In their order, a folder that holds most of them holds the one in the middle.
    Path folder = covered.isEmpty() ? Path.of("/") : covered.get(covered.size() / 2);
    while (folder.getParent() != null
        && 2 * covered.stream().filter(startsWith(folder)).count() <= covered.size()) {
      folder = folder.getParent();
    }
    return folder;
  }

  private static Predicate<Path> startsWith(Path folder) {
    return path -> path.startsWith(folder);
  }

  private boolean isNeeded(Path path, Kind kind) {
    return switch (kind) {
      case READ -> kindAt(path.getParent()) != Kind.READ && Files.exists(path);
      case LINK -> !shows(path.getParent());
      case COVER -> shows(path.getParent()) && Files.exists(path);
      case WRITE, MEMORY, SCRATCH -> true;
    };
  }
}
