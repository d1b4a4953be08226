package org.wordish.docs.output.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The files on a branch, and the changes that one commit makes to them. It replaces and removes
 * only what was published and has not been changed since, unless it is told to overwrite.
 */
final class BranchEdit {
  static final String CNAME = "CNAME";

  private final Git git;
  private final CommitStream commit;
  private final boolean overwrites;

  /** Git's id of each file's content, with the changes so far. */
  private final NavigableMap<String, String> ids = new TreeMap<>();

  private final Set<String> links = new HashSet<>();
  private final SortedSet<String> refused = new TreeSet<>();
  private final PublishedList published;

  BranchEdit(Git git, Optional<String> parent, CommitStream commit, boolean overwrites) {
    this.git = git;
    this.commit = commit;
    this.overwrites = overwrites;
    parent.ifPresent(this::listFiles);
    this.published =
        read(PublishedList.FILE)
            .map(text -> PublishedList.parse(text, ids))
            .orElseGet(PublishedList::new);
  }

  private void listFiles(String tip) {
    for (String entry : git.run("ls-tree", "-r", "-z", "--full-tree", tip).split("\0")) {
      // MODE TYPE ID, a tab, and the path. A commit with no files gives one empty entry.
      String[] fields = entry.split("[ \t]", 4);
      if (fields.length == 4) {
        ids.put(fields[3], fields[2]);
        if (fields[0].equals(CommitStream.LINK_MODE)) {
          links.add(fields[3]);
        }
      }
    }
  }

  PublishedList published() {
    return published;
  }

  boolean has(String path) {
    return ids.containsKey(path);
  }

  boolean isLink(String path) {
    return links.contains(path);
  }

  /** Whether there is a file, a link or a folder at this path. */
  boolean isTaken(String path) {
    return has(path) || fileIn(path).isPresent();
  }

  /** Any file in this folder, or further down. */
  private Optional<String> fileIn(String folder) {
    return Optional.ofNullable(ids.ceilingKey(folder + "/"))
        .filter(path -> path.startsWith(folder + "/"));
  }

  /** The text of a file that this commit has not changed. */
  Optional<String> read(String path) {
    return Optional.ofNullable(ids.get(path)).map(id -> git.run("cat-file", "blob", id));
  }

  /** Whether a file is missing, or is as it was published and is no other prefix's. */
  boolean isFreeFor(String owner, String path) {
    return !has(path) || published.mayReplace(owner, path, ids.get(path));
  }

  /** Removes the files that were published for this owner, but for those that it still needs. */
  void removeStale(String owner, Set<String> needed) throws IOException {
    for (String path : published.filesOf(owner)) {
      if (!needed.contains(path)) {
        remove(owner, path);
      }
    }
  }

  void remove(String owner, String path) throws IOException {
    // Without its CNAME a site loses its domain, so that stays even if it was ours.
    if (has(path) && !path.equals(CNAME) && (overwrites || isFreeFor(owner, path))) {
      ids.remove(path);
      commit.remove(path);
    }
    published.forget(path);
  }

  void put(String owner, String path, Path file) throws IOException {
    if (take(owner, path, commit.idOf(file))) {
      commit.put(path, file);
    }
  }

  void put(String owner, String path, String text) throws IOException {
    byte[] content = text.getBytes(UTF_8);
    if (take(owner, path, commit.idOf(content))) {
      commit.put(path, content);
    }
  }

  /** Repeats a file of the branch. */
  void copy(String owner, String path, String original) throws IOException {
    String id = ids.get(original);
    if (id != null && take(owner, path, id)) {
      commit.copy(path, original);
    }
  }

  /**
   * Writes a file whoever made it: one that the user names, or whose content has been taken over.
   */
  void replace(String path, String text) throws IOException {
    byte[] content = text.getBytes(UTF_8);
    add(path, commit.idOf(content));
    commit.put(path, content);
  }

  void replaceLink(String path, String target) throws IOException {
    add(path, commit.idOf(target.getBytes(UTF_8)));
    commit.link(path, target);
  }

  /** Makes the commit, with no ref to it, and returns its id. */
  String finish() throws IOException {
    if (!refused.isEmpty()) {
      throw PublishException.wouldOverwrite(refused);
    }
    commit.put(PublishedList.FILE, published.toBytes());
    return commit.finish();
  }

  /** Whether the file may be written. Someone else's that has the same content stays theirs. */
  private boolean take(String owner, String path, String id) {
    if (overwrites || isFreeFor(owner, path)) {
      add(path, id);
      published.record(owner, path, id);
      return true;
    } else if (!id.equals(ids.get(path))) {
      refused.add(path);
    }
    return false;
  }

  /** Git would silently put a file in the place of a folder, or a folder in that of a file. */
  private void add(String path, String id) {
    Optional<String> below = fileIn(path);
    if (below.isPresent()) {
      throw inTheWay(below.get(), path);
    }
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (has(path.substring(0, slash))) {
        throw inTheWay(path.substring(0, slash), path);
      }
    }
    ids.put(path, id);
  }

  private static PublishException inTheWay(String theirs, String ours) {
    return new PublishException(
        theirs + " on the branch is not part of this site, and is in the way of " + ours);
  }
}
