package org.wordish.docs.output.site;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.text.HostNames;
import org.wordish.docs.sphinx.project.Addresses;

/**
 * Where a site will be served: {@code html_baseurl}, with the prefix that it is published under.
 *
 * @param text ends in a slash
 * @param host in lower case and in ASCII; empty if the setting is only a path
 * @param path starts and ends with a slash
 * @param hasPrefix whether it is published under a prefix
 */
record BaseUrl(String text, String host, String path, boolean hasPrefix) {
  private static final String SETTING = "html_baseurl";
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:https?://(?:[^/@]*@)?(?<host>\\[[\\da-f:.]+]|[^/:?#\\s]+)(?::\\d+)?)?"
              + "(?<path>/(?!/)[^?#]*)");

  /** Null if it is not set, or cannot be used. */
  static @Nullable BaseUrl of(Config config, PublishedFolder folder, Diagnostics diagnostics) {
    String given = config.string(SETTING, "").strip();
    if (given.isEmpty()) {
      return null;
    }
    String text = given.endsWith("/") ? given : given + "/";
    Matcher parts = FORM.matcher(text);
    String problem = "give an address such as https://example.org/docs/";
    if (parts.matches()) {
      try {
        String host = HostNames.inAscii(Objects.requireNonNullElse(parts.group("host"), ""));
        String path = folder.below(Addresses.encodeUnsafe(parts.group("path")));
        String origin = text.substring(0, parts.start("path"));
        return new BaseUrl(
            origin + path, host.toLowerCase(Locale.ROOT), path, !folder.prefix().isEmpty());
      } catch (IllegalArgumentException e) {
        problem = String.valueOf(e.getMessage());
      }
    }
    diagnostics.warning(config.where(SETTING), SETTING + " is not used: " + problem, "config");
    return null;
  }
}
