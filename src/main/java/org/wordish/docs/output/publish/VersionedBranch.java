package org.wordish.docs.output.publish;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wordish.docs.base.diagnostics.InputException;

/** What a branch has beside the versions themselves: their list, aliases and a redirect. */
final class VersionedBranch {
  private static final String HOME = "index.html";

  /** Programs fetch these and follow no redirect page, so an alias has copies of them. */
  private static final List<String> COPIED = List.of("objects.inv", "badge.svg");

  private final BranchEdit branch;
  private final String version;
  private final VersionList versions;

  private VersionedBranch(BranchEdit branch, String version, VersionList versions) {
    this.branch = branch;
    this.version = version;
    this.versions = versions;
  }

  /**
   * Nothing if the destination is no version. The first alias starts the list of versions, and from
   * then on every prefix at the top of the branch is one.
   *
   * @throws PublishException if the version or an alias would take the folder of another
   */
  static Optional<VersionedBranch> open(BranchEdit branch, Destination destination)
      throws IOException {
    String version = destination.version();
    Optional<VersionList> found;
    try {
      found = branch.read(VersionList.FILE).map(VersionList::parse);
    } catch (InputException e) {
      // Without our script beside it, the file may be any other program's.
      if (destination.aliases().isEmpty()
          && !(isAtTheTop(version) && branch.has(VersionSwitcher.LIST_SCRIPT))) {
        return Optional.empty();
      }
      throw PublishException.damaged(e);
    }
    boolean joinsTheList =
        found.isPresent()
            ? isAtTheTop(version) || found.get().hasFolder(version)
            : isAtTheTop(version) && branch.has(VersionSwitcher.LIST_SCRIPT);
    if (destination.aliases().isEmpty() && !joinsTheList) {
      return Optional.empty();
    }
    VersionedBranch opened =
        new VersionedBranch(branch, version, found.orElseGet(VersionList::new));
    if (found.isEmpty()) {
      opened.listEarlierSites();
    }
    opened.forgetDeletedFolders();
    opened.add(destination.aliases());
    return Optional.of(opened);
  }

  private static boolean isAtTheTop(String folder) {
    return !folder.isEmpty() && !folder.contains("/");
  }

  /** A new list starts with the sites that were published before. */
  private void listEarlierSites() {
    for (String folder : branch.published().folders()) {
      if (isAtTheTop(folder) && branch.isTaken(folder) && !isOurRedirect(folder + "/" + HOME)) {
        versions.add(folder);
      }
    }
  }

  /** Deleting its folder is how a user withdraws a version or an alias. */
  private void forgetDeletedFolders() throws IOException {
    for (String folder : branch.published().folders()) {
      if (!branch.isTaken(folder) && !folder.equals(version)) {
        for (String alias : versions.aliasesOf(folder)) {
          forget(alias);
        }
        forget(folder);
      }
    }
  }

  private void forget(String folder) throws IOException {
    versions.remove(folder);
    branch.claim(folder + "/", Set.of());
  }

  private boolean isOurRedirect(String path) {
    return branch.read(path).filter(RedirectPage::isOurs).isPresent();
  }

  private void add(List<String> aliases) {
    if (versions.hasAlias(version)) {
      throw new PublishException(version + " is an alias on the branch, and cannot be a version");
    }
    versions.add(version);
    for (String alias : aliases) {
      boolean taken = versions.hasFolder(alias) || branch.isTaken(alias);
      if (taken && !versions.hasAlias(alias) && !isOurRedirect(alias + "/" + HOME)) {
        throw new PublishException(
            alias + " is on the branch and is no alias; choose another, or delete it there");
      }
      versions.moveAlias(alias, version);
    }
  }

  /** Call it once the version's own files, given by their paths in the site, are in place. */
  void update(Map<String, Path> site) throws IOException {
    for (String alias : versions.aliasesOf(version)) {
      putAlias(alias, site);
    }
    String json = versions.toJson();
    branch.put(VersionList.FILE, json);
    branch.put(VersionSwitcher.LIST_SCRIPT, VersionSwitcher.listScript(json));
    if (!hasSiteAtItsRoot()) {
      branch.put(HOME, RedirectPage.html(HOME, versions.defaultFolder() + "/" + HOME));
    }
    // A host looks for this file at the root alone.
    Path cname = site.get(BranchEdit.CNAME);
    if (cname != null && !branch.has(BranchEdit.CNAME)) {
      branch.put(BranchEdit.CNAME, cname);
    }
  }

  private boolean hasSiteAtItsRoot() {
    return branch.has("index.htm") || (branch.has(HOME) && !isOurRedirect(HOME));
  }

  private void putAlias(String alias, Map<String, Path> site) throws IOException {
    // mike makes its aliases as links. Such a link is not ours to remove, so it is moved.
    if (branch.isLink(alias)) {
      branch.link(alias, RedirectPage.toRoot(alias) + version);
      return;
    }
    List<String> names =
        site.keySet().stream()
            .filter(name -> name.endsWith(".html") || COPIED.contains(name))
            .toList();
    branch.claim(alias + "/", names.stream().map(name -> alias + "/" + name).collect(toSet()));
    for (String name : names) {
      String path = alias + "/" + name;
      if (COPIED.contains(name)) {
        branch.put(path, Objects.requireNonNull(site.get(name)));
      } else {
        branch.put(path, RedirectPage.html(path, version + "/" + name));
      }
    }
  }
}
