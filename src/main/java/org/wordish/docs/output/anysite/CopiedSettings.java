package org.wordish.docs.output.anysite;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostics;

/**
 * Generators copy every file beside the pages into the site, and a wordish.toml may hold passwords.
 */
public final class CopiedSettings {
  private static final Pattern PRIVATE_KEY =
      Pattern.compile("\\b(?:answers?|env|setup|skipif)[\"']?\\s*[=.\\]]");

  private CopiedSettings() {}

  /** Removes each such copy that has answers, variables or scripts. */
  public static void removeFrom(BuiltSite site, Path source, Diagnostics diagnostics) {
    for (String file : site.files(false, new Diagnostics())) {
      if (Path.of(file).endsWith(SettingsFiles.WORDISH_TOML)
          && site.isCopyOf(source.resolve(file), file)
          && PRIVATE_KEY.matcher(site.read(file).text()).find()) {
        site.remove(file);
        diagnostics.note(
            site.where(file),
            "this copy of the settings was removed, since it may hold passwords",
            BuiltSite.CODE);
      }
    }
  }
}
