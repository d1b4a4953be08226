package org.wordish.docs.output.publish;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wordish.docs.base.diagnostics.InputException;

/**
 * A folder of the branch that holds versions, with their list and their aliases. It is the root, or
 * for a prefix such as {@code en/v2} the folder {@code en}, as with mike's --deploy-prefix.
 */
final class VersionedFolder {
  private final BranchEdit branch;

  /** Empty, or with a slash at its end. */
  private final String folder;

  private final String version;
  private final VersionList versions;

  private VersionedFolder(BranchEdit branch, Destination destination, VersionList versions) {
    this.branch = branch;
    this.folder = destination.folderOfVersions();
    this.version = destination.version();
    this.versions = versions;
  }

  /**
   * Nothing if the destination is no version. The first alias starts a folder's list, and from then
   * on every prefix directly in that folder is a version.
   *
   * @throws PublishException if the version or an alias would take the folder of another
   */
  static Optional<VersionedFolder> open(BranchEdit branch, Destination destination)
      throws IOException {
    if (destination.prefix().isEmpty()) {
      return Optional.empty();
    }
    String folder = destination.folderOfVersions();
    boolean needed =
        !destination.aliases().isEmpty() || branch.has(folder + VersionSwitcher.LIST_SCRIPT);
    Optional<VersionList> found = listIn(folder, branch, needed);
    if (found.isEmpty() && !folder.isEmpty() && !branch.has(folder + VersionList.FILE)) {
      found = takeFromTheRoot(folder, branch);
    }
    if (found.isEmpty() && !needed) {
      return Optional.empty();
    }
    VersionedFolder opened =
        new VersionedFolder(branch, destination, found.orElseGet(VersionList::new));
    if (found.isEmpty()) {
      opened.listEarlierSites();
    }
    opened.forgetDeletedFolders();
    opened.add(destination.aliasNames());
    return Optional.of(opened);
  }

  /** A file in another format may be any other program's, so it is a fault only if it is needed. */
  private static Optional<VersionList> listIn(String folder, BranchEdit branch, boolean needed) {
    String file = folder + VersionList.FILE;
    try {
      return branch.read(file).map(text -> VersionList.parse(text, file));
    } catch (InputException e) {
      if (needed) {
        throw PublishException.damaged(e);
      }
      return Optional.empty();
    }
  }

  /** Release 0.1 listed {@code en/v2} at the root, and mike refuses a list with such a name. */
  private static Optional<VersionList> takeFromTheRoot(String folder, BranchEdit branch)
      throws IOException {
    VersionList root = listIn("", branch, false).orElseGet(VersionList::new);
    VersionList taken = root.takeThoseIn(folder);
    if (taken.isEmpty()) {
      return Optional.empty();
    }
    putList("", root, branch);
    return Optional.of(taken);
  }

  private static void putList(String folder, VersionList list, BranchEdit branch)
      throws IOException {
    String json = list.toJson();
    branch.replace(folder + VersionList.FILE, json);
    branch.put(
        PublishedList.SHARED,
        folder + VersionSwitcher.LIST_SCRIPT,
        VersionSwitcher.listScript(json));
  }

  /** A new list starts with the sites that were published before. */
  private void listEarlierSites() {
    for (String name : branch.published().prefixesIn(folder)) {
      if (branch.isTaken(folder + name) && !isOurAlias(name)) {
        versions.add(name);
      }
    }
  }

  /** Deleting its folder is how a user withdraws a version or an alias. */
  private void forgetDeletedFolders() throws IOException {
    for (String name : branch.published().prefixesIn(folder)) {
      if (!branch.isTaken(folder + name) && !name.equals(version)) {
        for (String alias : versions.aliasesOf(name)) {
          forget(alias);
        }
        forget(name);
      }
    }
  }

  private void forget(String name) throws IOException {
    versions.remove(name);
    branch.removeStale(folder + name + "/", Set.of());
  }

  private boolean isOurAlias(String name) {
    return branch
        .read(folder + name + "/" + EntryPages.HOME)
        .filter(RedirectPage::isOurs)
        .isPresent();
  }

  private void add(List<String> aliases) {
    if (versions.hasAlias(version)) {
      throw new PublishException(
          folder + version + " is an alias on the branch, and cannot be a version");
    }
    versions.add(version);
    for (String alias : aliases) {
      boolean taken = versions.hasFolder(alias) || branch.isTaken(folder + alias);
      if (taken && !versions.hasAlias(alias) && !isOurAlias(alias)) {
        throw new PublishException(
            folder
                + alias
                + " is on the branch and is no alias; choose another, or delete it there");
      }
      versions.moveAlias(alias, version);
    }
  }

  /** Call it once the version's own files, given by their paths in the site, are in place. */
  void update(Set<String> site) throws IOException {
    for (String alias : versions.aliasesOf(version)) {
      putAlias(folder + alias, site);
    }
    putList(folder, versions, branch);
    new EntryPages(branch).leadInto(folder, versions);
    // A host looks for this file at the root alone.
    if (!branch.has(BranchEdit.CNAME)) {
      branch.copy(
          PublishedList.SHARED, BranchEdit.CNAME, folder + version + "/" + BranchEdit.CNAME);
    }
  }

  private void putAlias(String alias, Set<String> site) throws IOException {
    // mike makes its aliases as links. Such a link is not ours to remove, so it is moved.
    if (branch.isLink(alias)) {
      branch.replaceLink(alias, version);
      return;
    }
    String owner = alias + "/";
    branch.removeStale(owner, site.stream().map(name -> owner + name).collect(Collectors.toSet()));
    for (String name : site) {
      String original = folder + version + "/" + name;
      if (isPage(name)) {
        branch.put(owner, owner + name, RedirectPage.html(owner + name, original));
      } else {
        branch.copy(owner, owner + name, original);
      }
    }
  }

  /**
   * Only a page can redirect. A host shows the 404 page at any depth, where a redirect would fail.
   */
  private static boolean isPage(String name) {
    return name.endsWith(".html")
        && !name.equals(EntryPages.NOT_FOUND)
        && !name.startsWith("_downloads/")
        && !name.startsWith("_static/");
  }
}
