package org.wordish.docs.output.publish;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.text.HostNames;

/**
 * Where a site goes.
 *
 * @param remote the name of a git remote, or an address
 * @param prefix the site's folder on the branch: empty, or with a slash at its end
 * @param cname the host to write into CNAME, in Punycode; null leaves that file as it is
 * @param aliases the folders that are to redirect to the prefix, each with a slash at its end
 * @param overwrite whether files that were not published with this site may be replaced
 */
public record Destination(
    String remote,
    String branch,
    String prefix,
    @Nullable String cname,
    List<String> aliases,
    boolean overwrite) {
  public Destination {
    prefix = folder("--prefix", prefix);
    cname = cname == null ? null : asciiHost(cname);
    List<String> names = new ArrayList<>();
    for (String alias : aliases) {
      names.add(alias(alias, prefix));
    }
    aliases = List.copyOf(names);
  }

  /** The folder that holds the prefix and its aliases: empty, or with a slash at its end. */
  String folderOfVersions() {
    return parentOf(prefix);
  }

  /** The name that the prefix has as a version; empty at the branch's root. */
  String version() {
    return nameOf(prefix);
  }

  List<String> aliasNames() {
    return aliases.stream().map(Destination::nameOf).toList();
  }

  private static String parentOf(String folder) {
    return folder.replaceFirst("[^/]+/$", "");
  }

  private static String nameOf(String folder) {
    return folder.substring(parentOf(folder).length()).replace("/", "");
  }

  private static String folder(String flag, String path) {
    List<String> names = new ArrayList<>(List.of(path.split("/")));
    names.removeIf(name -> name.isEmpty() || name.equals("."));
    if (path.startsWith("/")
        || path.contains("\\")
        || names.contains("..")
        || names.stream().anyMatch(Git::reserves)) {
      throw refused(flag, path + " is not a folder inside the branch");
    }
    return names.isEmpty() ? "" : String.join("/", names) + "/";
  }

  private static String alias(String name, String prefix) {
    String folder = folder("--alias", name);
    if (prefix.isEmpty()) {
      throw refused("--alias", "name the version's folder with --prefix");
    } else if (folder.startsWith(prefix) || prefix.startsWith(folder)) {
      throw refused("--alias", "an alias needs a folder of its own, apart from " + prefix);
    } else if (!parentOf(folder).equals(parentOf(prefix))) {
      throw refused(
          "--alias",
          "an alias must be beside its version, such as " + parentOf(prefix) + nameOf(folder));
    }
    return folder;
  }

  private static String asciiHost(String host) {
    if (!host.matches("[\\p{L}\\p{M}\\p{N}_-]+(\\.[\\p{L}\\p{M}\\p{N}_-]+)*\\.?")) {
      throw refused("--cname", "give a host name alone, such as docs.example.org");
    }
    try {
      return HostNames.inAscii(host);
    } catch (IllegalArgumentException e) {
      throw refused("--cname", String.valueOf(e.getMessage()));
    }
  }

  private static InputException refused(String flag, String reason) {
    return new InputException(Location.named(flag), reason);
  }

  /** For messages. An address may hold a token, which must stay out of logs. */
  @Override
  public String toString() {
    return branch + " on " + remote.replaceFirst("://[^/]*@", "://");
  }
}
