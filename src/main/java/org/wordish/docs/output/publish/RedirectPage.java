package org.wordish.docs.output.publish;

import org.wordish.docs.output.html.Html;
import org.wordish.docs.sphinx.project.Addresses;

/** A page that sends the reader on to another of the branch, with the same query and anchor. */
final class RedirectPage {
  private static final String MARK = "<meta name=\"generator\" content=\"wordish-docs publish\">";

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      %1$s
      <title>Redirecting</title>
      <link rel="canonical" href="%2$s">
      <noscript><meta http-equiv="refresh" content="0; url=%2$s"></noscript>
      <script>
      const page = document.querySelector("link").href;
      const fromDisk = location.protocol === "file:" && page.endsWith("/");
      location.replace(page + (fromDisk ? "index.html" : "") + location.search + location.hash);
      </script>
      </head>
      <body><a href="%2$s">Go on to %2$s</a></body>
      </html>
      """;

  private RedirectPage() {}

  /** Both paths are from the root of the branch. */
  static String html(String path, String target) {
    String address = Addresses.relative(path, target.replaceFirst("/index\\.html$", "/"));
    return PAGE.formatted(MARK, new Html().text(address));
  }

  static boolean isOurs(String html) {
    return html.contains(MARK);
  }
}
