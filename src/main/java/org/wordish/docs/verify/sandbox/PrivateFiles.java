package org.wordish.docs.verify.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.files.GitSecrets;
import org.wordish.docs.base.files.PasswordFiles;

/** Finds what must be covered inside the folders that the sandbox shows. */
final class PrivateFiles {
  /** Large, and free of secrets. */
  private static final Set<String> GIT_DATA = Set.of("objects", "refs", "lfs");

  /** They may repeat an address with its password. */
  private static final Set<String> GIT_RECORDS = Set.of("logs", "hooks");

  private static final String GIT_FILE_START = "gitdir:";
  private static final int LONGEST_GIT_FILE = 4096;

  /**
   * A tool's folders may hold a hundred thousand files. What a user has put there is near the top.
   */
  private static final int LEVELS_BESIDE_TOOLS = 2;

  private final List<Path> passwordFiles = new ArrayList<>();

  /** What to cover. */
  final List<Path> secrets = new ArrayList<>();

  /** The {@code .git} files and folders, and the folders that those files name. */
  final List<Path> repositories = new ArrayList<>();

  private final Mounts mounts;

  /** It looks only at what the mounts show, and follows no link, since that leads only there. */
  PrivateFiles(Mounts mounts) {
    this.mounts = mounts;
  }

  /** Finds git's credentials, sockets and named pipes. */
  void searchTree(Path folder) {
    for (Path entry : entriesOf(folder)) {
      BasicFileAttributes attributes = attributesOf(entry);
      if (attributes == null || attributes.isSymbolicLink()) {
        continue;
      }
      if (attributes.isOther() || entry.endsWith(".git-credentials")) {
        secrets.add(entry);
      } else if (entry.endsWith(".git")) {
        addRepository(entry);
      } else if (attributes.isDirectory()) {
        searchTree(entry);
      } else if (PasswordFiles.isOne(entry)) {
        passwordFiles.add(entry);
      }
    }
  }

  /** Hides the files of passwords that were found in the tree, but for samples. */
  void hidePasswordsIn(Path tree) {
    passwordFiles.removeIf(
        file -> !file.startsWith(tree) || mounts.kindAt(file) == Mounts.Kind.WRITE);
    secrets.addAll(PasswordFiles.privateAmong(passwordFiles, tree));
  }

  /**
   * Finds the sockets, repositories and passwords beside a tool.
   *
   * @param socketsAreKnown whether every open socket has been found by its name, so that the top
   *     will do
   */
  void searchTools(Path folder, boolean socketsAreKnown) {
    searchTools(folder, socketsAreKnown ? LEVELS_BESIDE_TOOLS : Integer.MAX_VALUE);
  }

  private void searchTools(Path folder, int levels) {
    for (Path entry : entriesOf(folder)) {
      BasicFileAttributes attributes = attributesOf(entry);
      if (attributes == null || attributes.isSymbolicLink()) {
        continue;
      }
      if (attributes.isOther()
          || entry.endsWith(".git-credentials")
          || (attributes.isRegularFile() && PasswordFiles.isOne(entry))) {
        secrets.add(entry);
      } else if (entry.endsWith(".git")) {
        addRepository(entry);
      } else if (attributes.isDirectory() && levels > 1) {
        searchTools(entry, levels - 1);
      }
    }
  }

  private void addRepository(Path dotGit) {
    repositories.add(dotGit);
    Path own = Files.isDirectory(dotGit) ? dotGit : namedIn(dotGit, GIT_FILE_START);
    // A further work tree shares the settings of the first.
    Path common = own == null ? null : namedIn(own.resolve("commondir"), "");
    for (Path folder : Arrays.asList(own, common)) {
      if (folder != null && (folder.equals(dotGit) || Files.exists(folder.resolve("HEAD")))) {
        repositories.add(folder);
        searchRepository(folder);
      }
    }
  }

  private static @Nullable Path namedIn(Path file, String start) {
    try {
      boolean small = Files.isRegularFile(file) && Files.size(file) < LONGEST_GIT_FILE;
      String text = small ? Files.readString(file) : "";
      return text.isBlank() || !text.startsWith(start)
          ? null
          : Boundary.real(file.resolveSibling(text.substring(start.length()).strip()));
    } catch (IOException | InvalidPathException unreadable) {
      return null;
    }
  }

  private void searchRepository(Path folder) {
    // Elsewhere, a name such as "logs" is that of a submodule.
    boolean isTop = Files.exists(folder.resolve("HEAD"));
    for (Path entry : entriesOf(folder)) {
      BasicFileAttributes attributes = attributesOf(entry);
      String name = String.valueOf(entry.getFileName());
      if (attributes == null || attributes.isSymbolicLink() || (isTop && GIT_DATA.contains(name))) {
        continue;
      }
      boolean secret =
          attributes.isDirectory()
              ? isTop && GIT_RECORDS.contains(name)
              : attributes.isOther() || GitSecrets.mayBeInEntry(name);
      if (secret) {
        secrets.add(entry);
      } else if (attributes.isDirectory()) {
        searchRepository(entry);
      }
    }
  }

  /** Finds what the user can read and others cannot. For root that includes the password hashes. */
  void searchSettings(Path folder) {
    for (Path entry : entriesOf(folder)) {
      PosixFileAttributes attributes = attributesOf(entry);
      if (attributes == null
          || attributes.isSymbolicLink()
          || (attributes.isRegularFile() && attributes.size() == 0)) {
        continue;
      }
      if (attributes.isOther()
          || !attributes.permissions().contains(PosixFilePermission.OTHERS_READ)) {
        secrets.addAll(Files.isReadable(entry) ? List.of(entry) : List.of());
      } else if (attributes.isDirectory()) {
        searchSettings(entry);
      }
    }
  }

  /**
   * Finds the open sockets in any folder, since a read-only mount does not stop a connection.
   *
   * @return false if one was opened by a relative path, and so may be anywhere
   */
  boolean searchSockets() {
    boolean allFound = true;
    try (InputStream in = new FileInputStream("/proc/net/unix")) {
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n")) {
        String[] fields = line.strip().split(" +", 8);
        allFound &=
            line.startsWith("Num")
                || fields.length < 8
                || fields[7].startsWith("/")
                || fields[7].startsWith("@");
        int start = line.indexOf(" /");
        File socket = start < 0 ? null : new File(line.substring(start + 1));
        if (socket != null && socket.exists() && !socket.isFile() && !socket.isDirectory()) {
          secrets.add(Boundary.real(socket.toPath()));
        }
      }
    } catch (IOException noProc) {
      // Bubblewrap needs /proc too, and will say that it is missing.
    }
    return allFound;
  }

  private List<Path> entriesOf(Path folder) {
    List<Path> entries = new ArrayList<>();
    if (mounts.shows(folder)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
        stream.forEach(entries::add);
      } catch (IOException | DirectoryIteratorException unreadable) {
        // Its files may still be open to whoever knows their names.
        secrets.add(folder);
      }
    }
    return entries;
  }

  private static @Nullable PosixFileAttributes attributesOf(Path path) {
    try {
      return Files.readAttributes(path, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException gone) {
      return null;
    }
  }
}
