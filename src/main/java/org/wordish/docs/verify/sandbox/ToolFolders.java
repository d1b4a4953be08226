package org.wordish.docs.verify.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.files.UserHomes;
import org.wordish.docs.base.text.Words;

/** Shows the folders on the PATH in the sandbox, with what their programs need. */
final class ToolFolders {
  private static final int LONGEST_FIRST_LINE = 256;

  private final Mounts mounts;
  private final Path tree;
  private final UserHomes homes;
  private final Set<Path> seenFolders = new HashSet<>();
  private final Set<Path> seenPrograms = new HashSet<>();
  private final Set<Installation> seenInstallations = new HashSet<>();
  private final Map<String, String> variables = new TreeMap<>();
  private final Set<Path> shownFolders = new TreeSet<>();

  /** The tree is the manual's. Its links are not trusted to lead anywhere but to programs. */
  ToolFolders(Mounts mounts, Path tree, UserHomes homes) {
    this.mounts = mounts;
    this.tree = tree;
    this.homes = homes;
  }

  /** The variables that the tools need to find their files. */
  Map<String, String> variables() {
    return variables;
  }

  /** The folders that are in sight only for their programs' sake, by their real paths. */
  Set<Path> shownFolders() {
    return shownFolders;
  }

  void add(Path onPath) {
    Path folder = onPath.normalize();
    Path real = Boundary.real(folder);
    boolean leavesTree = isTheManuals(folder) && !real.startsWith(tree);
    if (leavesTree || SystemFolders.OF_THE_DISTRIBUTION.contains(real) || isTooWide(real)) {
      return;
    }
    show(folder);
    String[] names = seenFolders.add(real) ? real.toFile().list() : null;
    if (names != null) {
      addInstallationOf(real);
      for (String name : names) {
        addProgram(real.resolve(name));
      }
    }
  }

  /** Follows a program to where it really is, and to the interpreter that its first line names. */
  private void addProgram(Path program) {
    File file = program.toFile();
    Path next = file.isFile() && file.canExecute() ? nextOf(program) : null;
    if (next == null || !seenPrograms.add(next) || !next.toFile().isFile()) {
      return;
    }
    Path folder = Boundary.real(Objects.requireNonNull(next.getParent()));
    boolean amongPrograms =
        Installation.withProgramsIn(folder) != null && next.toFile().canExecute();
    if (SystemFolders.OF_THE_DISTRIBUTION.contains(folder)
        || (isTheManuals(program) && !amongPrograms)) {
      return;
    }
    addInstallationOf(folder);
    if (!isTheManuals(folder)) {
      show(next);
    }
    addProgram(folder.resolve(Objects.requireNonNull(next.getFileName())));
  }

  /** The target of a link or the interpreter of a script; null for any other file. */
  private static @Nullable Path nextOf(Path program) {
    try {
      if (Files.isSymbolicLink(program)) {
        return program.resolveSibling(Files.readSymbolicLink(program));
      }
      try (InputStream in = new FileInputStream(program.toFile())) {
        String start = new String(in.readNBytes(LONGEST_FIRST_LINE), UTF_8).replace("#! /", "#!/");
        return start.startsWith("#!/") ? Path.of(Words.of(start.substring(2)).get(0)) : null;
      }
    } catch (IOException | InvalidPathException unreadable) {
      return null;
    }
  }

  private void addInstallationOf(Path programs) {
    Installation installation = Installation.withProgramsIn(programs);
    if (installation == null
        || isTooWide(installation.prefix())
        || !seenInstallations.add(installation)) {
      return;
    }
    if (!isTheManuals(programs)) {
      installation.parts().forEach(this::show);
      installation
          .variables()
          .forEach((name, path) -> variables.putIfAbsent(name, path.toString()));
    }
    Path base = installation.basePrograms();
    if (base != null) {
      addInstallationOf(Boundary.real(base));
    }
  }

  private void show(Path path) {
    if (path.toFile().exists() && !isTooWide(Boundary.real(path))) {
      mounts.show(path);
      if (!isTheManuals(Boundary.real(path)) && Files.isDirectory(path)) {
        shownFolders.add(Boundary.real(path));
      }
    }
  }

  /** Where the tree holds a home, the tools in that are the user's and not the manual's. */
  private boolean isTheManuals(Path path) {
    return path.startsWith(tree) && mounts.shows(tree) && !homes.areIn(tree);
  }

  private boolean isTooWide(Path folder) {
    return homes.areIn(folder) || SystemFolders.isShared(folder);
  }
}
