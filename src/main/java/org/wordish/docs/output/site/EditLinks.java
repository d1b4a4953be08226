package org.wordish.docs.output.site;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.output.html.LinkWriter;
import org.wordish.docs.sphinx.project.Addresses;

/** Says where each document's source can be edited, from the settings of Sphinx's usual themes. */
final class EditLinks {
  private static final String FILE = "{filename}";

  /** Stands for the branch while it is not known that a link needs one. */
  private static final String DEFAULT_BRANCH = "~default-branch~";

  private final Path root;

  /** Empty if the settings name no repository. */
  private final String pattern;

  EditLinks(Path root, Config config) {
    this.root = root.toAbsolutePath().normalize();
    // Both often hold something that needs Python, which is no reason for a warning here.
    Map<?, ?> options = config.knownEntries("html_theme_options");
    String furo = furoPattern(options);
    String context = contextPattern(config.knownEntries("html_context"));
    // Canonical's manuals give just their repository as source_edit_link, and the rest as context.
    String found = furo.contains(FILE) || context.isEmpty() ? furo : context;
    boolean hidden =
        options.get("top_of_page_buttons") instanceof List<?> on && !on.contains("edit");
    if (hidden || !LinkWriter.isSafe(found)) {
      pattern = "";
    } else if (found.contains(DEFAULT_BRANCH)) {
      pattern = found.replace(DEFAULT_BRANCH, Addresses.encode(DefaultBranch.of(root)));
    } else {
      pattern = found;
    }
  }

  /** Empty for a page that has no source file, or if no repository is known. */
  String of(Element tree) {
    Path file = tree.position().file().path();
    if (pattern.isEmpty() || file == null) {
      return "";
    }
    String path = root.relativize(file.toAbsolutePath().normalize()).toString();
    return pattern.replace(FILE, Addresses.encode(path.replace(File.separatorChar, '/')));
  }

  private static String furoPattern(Map<?, ?> options) {
    String repository = text(options, "", "source_repository");
    String branch = text(options, DEFAULT_BRANCH, "source_branch");
    String folder = text(options, "", "source_directory");
    return text(
        options,
        repository.isEmpty() ? "" : pattern(repository, branch, folder),
        "source_edit_link");
  }

  /** The names are those of Read the Docs' theme, then of PyData's, then of Canonical's. */
  private static String contextPattern(Map<?, ?> context) {
    for (String forge : List.of("github", "gitlab", "bitbucket")) {
      String usualHost = forge + (forge.equals("bitbucket") ? ".org" : ".com");
      String url =
          text(context, "https://" + text(context, usualHost, forge + "_host"), forge + "_url");
      String user = text(context, "", forge + "_user");
      String name = text(context, "", forge + "_repo");
      boolean whole = url.matches("\\w+://[^/]+/[^/]+/.+");
      if ((whole || (!user.isEmpty() && !name.isEmpty()))
          && !Boolean.FALSE.equals(context.get("display_" + forge))) {
        return pattern(
            whole ? url : url.replaceFirst("/$", "") + "/" + user + "/" + name,
            text(context, DEFAULT_BRANCH, forge + "_version", "repo_default_branch"),
            text(context, "", "conf_py_path", "doc_path", forge + "_folder", "repo_folder"));
      }
    }
    return "";
  }

  private static String pattern(String repository, String branch, String folder) {
    String base = repository.replaceFirst("(\\.git)?/*$", "");
    String host = base.replaceFirst("^\\w+://", "").split("/", -1)[0];
    String path = Addresses.encode(Addresses.resolve("", branch + "/" + folder)) + "/" + FILE;
    if (host.contains("bitbucket")) {
      return base + "/src/" + path + "?mode=edit";
    }
    return base + (host.contains("gitlab") ? "/-/edit/" : "/edit/") + path;
  }

  /** The first of these entries that is a text. */
  private static String text(Map<?, ?> entries, String absent, String... keys) {
    for (String key : keys) {
      if (entries.get(key) instanceof String text && !text.isEmpty()) {
        return text;
      }
    }
    return absent;
  }
}
