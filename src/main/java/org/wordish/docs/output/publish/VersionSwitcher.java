package org.wordish.docs.output.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wordish.docs.output.site.Resources;

/**
 * The menu of versions. Only publishing knows a site's folder on the branch, so it adds the menu to
 * the script that every page loads. The menu reads the list when a page opens, and so an old
 * version knows of later ones.
 */
final class VersionSwitcher {
  static final String THEME_SCRIPT = "_static/wordish.js";

  /** The list of versions as a script, which is all that a page opened from disk may load. */
  static final String LIST_SCRIPT = "wordish-versions.js";

  private static final String LIST_START = "window.wordishVersions = ";

  private VersionSwitcher() {}

  /** The text of the theme's script, followed by the menu for this version. */
  static String addTo(Path themeScript, String version) throws IOException {
    return new String(Files.readAllBytes(themeScript), UTF_8)
        + "\nwindow.wordishVersion = \""
        + new String(JsonStringEncoder.getInstance().quoteAsString(version))
        + "\";\n"
        + Resources.script("versions");
  }

  static String listScript(String json) {
    return LIST_START + json.strip() + ";\n";
  }

  static boolean isListScript(String text) {
    return text.startsWith(LIST_START);
  }
}
