package org.wordish.docs.output.site;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.sphinx.project.Addresses;

/**
 * The folder of a branch in which a site is published.
 *
 * @param prefix empty, or with a slash at its end
 * @param aliases the folders that lead to it, each with a slash at its end
 */
public record PublishedFolder(String prefix, List<String> aliases) {
  static final PublishedFolder ROOT = new PublishedFolder("", List.of());

  /**
   * The site's path on its host, given the path that the settings name. That is the branch's, but
   * it may already end in the prefix, or in an alias.
   */
  String below(String path) {
    if (prefix.isEmpty()) {
      return path;
    }
    String own = Addresses.encode(prefix);
    String parent = own.replaceFirst("[^/]+/$", "");
    List<String> ends = new ArrayList<>(List.of(own, parent + "latest/", parent + "stable/"));
    aliases.forEach(alias -> ends.add(Addresses.encode(alias)));
    for (String end : ends) {
      if (path.endsWith("/" + end)) {
        return path.substring(0, path.length() - end.length()) + own;
      }
    }
    return path + own;
  }
}
