package org.wordish.docs.verify.sandbox;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.files.TemporaryFolder;
import org.wordish.docs.base.files.UserHomes;
import org.wordish.docs.base.process.SearchPath;
import org.wordish.docs.verify.article.SandboxSettings;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.sandbox.Mounts.Kind;

/** Decides what of this machine is in sight in the sandbox. */
final class SandboxView {
  final Mounts mounts = new Mounts();

  /** The caller's variables that pass, and those that the tools need. */
  final Map<String, String> variables = new TreeMap<>();

  /** The folders that each article gets in its scratch folder. The first is its home. */
  final List<Path> scratchFolders = new ArrayList<>();

  private final UserHomes homes = UserHomes.ofCaller();
  private final Path tree;

  /** Throws an InputException if the settings ask for a folder that cannot be made. */
  SandboxView(Settings settings, SandboxSettings sandbox, @Nullable Path workdir) {
    tree = homes.treeOf(settings.folder());
    Path work = workdir == null ? null : Boundary.real(workdir);
    showSystem(sandbox.network());
    showOwn(tree);
    if (work != null) {
      mounts.open(work);
    }
    hideAround(work);
    showOwn(Boundary.real(settings.folder()));
    ToolFolders tools = new ToolFolders(mounts, tree, homes);
    SearchPath.ofCaller().folders().forEach(tools::add);
    addWritableFolders(settings.home(), sandbox.folders(), work);
    hideSecrets(work, tools.shownFolders());
    variables.putAll(tools.variables());
    for (Map.Entry<String, String> variable : System.getenv().entrySet()) {
      if (SandboxSettings.passes(variable.getKey())) {
        variables.put(variable.getKey(), variable.getValue());
      }
    }
    variables.put("HOME", settings.home());
    variables.put("USER", System.getProperty("user.name"));
    variables.put("LOGNAME", System.getProperty("user.name"));
  }

  private void showSystem(boolean network) {
    for (Path folder : SystemFolders.SHOWN) {
      if (folder.toFile().exists()) {
        mounts.show(folder);
      }
    }
    // It is often a link into /run.
    Path resolver = Path.of("/etc/resolv.conf");
    if (network && Files.exists(resolver)) {
      mounts.show(resolver);
    }
    // A service's home may be in /opt. One such as /usr/sbin is nobody's own.
    for (Path home : homes.folders()) {
      if (mounts.shows(home.getParent()) && !SystemFolders.OF_THE_DISTRIBUTION.contains(home)) {
        mounts.put(home, Kind.COVER);
      }
    }
  }

  private void showOwn(Path folder) {
    if (!SystemFolders.isShared(folder)) {
      mounts.show(folder);
    }
  }

  /** Covers a home and the other articles' scratch folders, where they lie in a shown folder. */
  private void hideAround(@Nullable Path work) {
    List<Path> folders = new ArrayList<>(homes.folders());
    folders.add(TemporaryFolder.parent());
    for (Path folder : folders) {
      if (folder.equals(tree) || folder.equals(work)) {
        hideDotFiles(folder);
      } else if (isBelow(folder, tree) || isBelow(folder, work)) {
        mounts.put(folder, Kind.COVER);
      }
    }
    showOwn(tree);
  }

  private boolean isBelow(Path folder, @Nullable Path top) {
    return top != null && folder.startsWith(top) && mounts.shows(folder);
  }

  /** A manual that is the home itself must be read, but the keys and settings there need not. */
  private void hideDotFiles(Path folder) {
    String[] names = homes.folders().contains(folder) ? folder.toFile().list() : null;
    for (String name : names == null ? new String[0] : names) {
      Path entry = folder.resolve(name);
      if (name.startsWith(".") && !Files.isSymbolicLink(entry)) {
        mounts.put(entry, Kind.COVER);
      }
    }
  }

  private void addWritableFolders(String home, List<String> others, @Nullable Path work) {
    for (Path folder : SystemFolders.TEMPORARY) {
      if (mounts.kindAt(folder) != Kind.WRITE) {
        mounts.put(mounts.resolve(folder), Kind.MEMORY);
      }
    }
    List<String> names = new ArrayList<>(List.of(home));
    names.addAll(others);
    for (String name : names) {
      Path folder = mounts.resolve(Path.of(name));
      boolean isThere = Files.isDirectory(folder) && Boundary.real(folder).equals(folder);
      if (mounts.shows(folder.getParent()) && !isThere) {
        throw new InputException(
            SandboxHost.PLACE,
            ("the sandbox cannot make %s, since %s is this machine's; sandbox_folders and home can"
                    + " name a folder that exists there, or a new one elsewhere. Nothing was run")
                .formatted(name, folder.getParent()));
      }
      scratchFolders.add(folder);
      if (!folder.equals(work)) {
        mounts.put(folder, Kind.SCRATCH);
      }
    }
  }

  private void hideSecrets(@Nullable Path work, Set<Path> ofTools) {
    PrivateFiles files = new PrivateFiles(mounts);
    files.searchSettings(Path.of("/etc"));
    boolean allFound = files.searchSockets();
    // Services are installed there, each with its own secrets.
    files.searchTools(Path.of("/opt"), true);
    ofTools.forEach(folder -> files.searchTools(folder, allFound));
    if (work != null) {
      files.searchTree(work);
    }
    if (work == null || !tree.startsWith(work)) {
      files.searchTree(tree);
    }
    files.hidePasswordsIn(tree);
    for (Path repository : files.repositories) {
      pin(repository, Kind.READ);
    }
    for (Path secret : files.secrets) {
      pin(secret, Kind.COVER);
      mounts.put(secret, Kind.COVER);
    }
  }

  /**
   * Keeps something in the work folder from being changed, and the folders above it from being
   * renamed. Else an article could move a secret to where the next one sees it, or add a git hook.
   */
  private void pin(Path path, Kind kind) {
    if (mounts.kindAt(path) == Kind.WRITE) {
      for (Path above = path.getParent();
          above != null && mounts.kindAt(above) == Kind.WRITE;
          above = above.getParent()) {
        mounts.put(above, Kind.WRITE);
      }
      mounts.put(path, kind);
    }
  }
}
