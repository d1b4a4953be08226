package org.wordish.docs.output.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lays a site over what a branch holds, and keeps every file that is someone else's. */
final class SiteCommit {
  private static final String NO_JEKYLL = ".nojekyll";

  private final Git git;
  private final Destination destination;

  /** By their paths from the site's root. */
  private final SortedMap<String, Path> files = new TreeMap<>();

  SiteCommit(Git git, Destination destination, Path site) throws IOException {
    this.git = git;
    this.destination = destination;
    try (Stream<Path> found = Files.walk(site)) {
      found.filter(Files::isRegularFile).forEach(file -> add(site.relativize(file), file));
    }
    LfsPointers.refuse(files);
  }

  private void add(Path inSite, Path file) {
    StringJoiner path = new StringJoiner("/");
    for (Path name : inSite) {
      if (Git.reserves(name.toString())) {
        return;
      }
      path.add(name.toString());
    }
    files.put(path.toString(), file);
  }

  /** Makes the commit, with no ref to it, and returns its id. */
  String on(Optional<String> parent, String message) throws IOException {
    try (CommitStream commit = new CommitStream(git)) {
      commit.begin(parent, message);
      BranchEdit branch = new BranchEdit(git, parent, commit, destination.overwrite());
      if (!branch.published().hasContents()) {
        recordSharedFiles(branch, commit);
      }
      Optional<VersionedFolder> versioned = VersionedFolder.open(branch, destination);
      putSite(branch);
      if (destination.cname() != null) {
        branch.replace(BranchEdit.CNAME, destination.cname() + "\n");
      }
      if (versioned.isPresent()) {
        versioned.get().update(files.keySet());
      }
      if (!branch.has(NO_JEKYLL)) {
        branch.replace(NO_JEKYLL, "");
      }
      return branch.finish();
    }
  }

  /** Release 0.1 wrote these two without listing them, so they are known by their text. */
  private static void recordSharedFiles(BranchEdit branch, CommitStream commit) throws IOException {
    for (String path : List.of(EntryPages.HOME, VersionSwitcher.LIST_SCRIPT)) {
      String text = branch.read(path).orElse("");
      if (RedirectPage.isOurs(text) || VersionSwitcher.isListScript(text)) {
        branch.published().record(PublishedList.SHARED, path, commit.idOf(text.getBytes(UTF_8)));
      }
    }
  }

  private void putSite(BranchEdit branch) throws IOException {
    String prefix = destination.prefix();
    branch.removeStale(prefix, files.keySet().stream().map(path -> prefix + path).collect(toSet()));
    for (Map.Entry<String, Path> file : files.entrySet()) {
      String path = prefix + file.getKey();
      if (!prefix.isEmpty() && file.getKey().equals(VersionSwitcher.THEME_SCRIPT)) {
        branch.put(prefix, path, VersionSwitcher.addTo(file.getValue(), destination.version()));
      } else if (branch.isFreeFor(prefix, path) || !isSettled(branch, path, file.getValue())) {
        branch.put(prefix, path, file.getValue());
      }
    }
  }

  /** Whether someone else's file for the host does what ours would, or --cname decides on it. */
  private boolean isSettled(BranchEdit branch, String path, Path file) throws IOException {
    if (path.equals(BranchEdit.CNAME)) {
      String host = new String(Files.readAllBytes(file), UTF_8).strip();
      return destination.cname() != null
          || branch.read(path).orElse("").strip().equalsIgnoreCase(host);
    }
    return file.endsWith(NO_JEKYLL);
  }
}
