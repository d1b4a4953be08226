package org.wordish.docs.output.publish;

import static org.wordish.docs.output.publish.PublishedList.SHARED;

import java.io.IOException;

/**
 * The pages for a reader who names no version, or an address that is not there. They are written
 * only where the branch has none of its own.
 */
record EntryPages(BranchEdit branch) {
  static final String HOME = "index.html";
  static final String NOT_FOUND = "404.html";

  /** The folder holds the versions, and is empty or ends in a slash. */
  void leadInto(String folder, VersionList versions) throws IOException {
    String name = versions.defaultFolder();
    redirect(folder, folder + name + "/");
    // GitHub Pages and GitLab Pages serve only the 404 page at the root.
    String notFound = folder + versions.versionOf(name) + "/" + NOT_FOUND;
    if (!folder.isEmpty()) {
      leadFromTheRoot(folder, notFound);
    } else if (branch.isFreeFor(SHARED, NOT_FOUND)) {
      branch.remove(SHARED, NOT_FOUND);
      branch.copy(SHARED, NOT_FOUND, notFound);
    }
  }

  /** Of several folders with versions, the first that was published keeps the root. */
  private void leadFromTheRoot(String folder, String notFound) throws IOException {
    if (!branch.has(HOME)) {
      redirect("", folder);
    }
    if (!branch.has(NOT_FOUND)) {
      branch.copy(SHARED, NOT_FOUND, notFound);
    }
  }

  private void redirect(String from, String to) throws IOException {
    if (!branch.has(from + "index.htm") && branch.isFreeFor(SHARED, from + HOME)) {
      branch.put(SHARED, from + HOME, RedirectPage.html(from + HOME, to + HOME));
    }
  }
}
