package org.wordish.docs.output.site;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.output.html.Html;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.sphinx.project.ExtensionNames;

/** The files that a site has for its host and for search engines: the sitemap and CNAME. */
record HostFiles(Config config, Diagnostics diagnostics) {

  /**
   * Adds those that the settings allow.
   *
   * @param addresses of the pages that search engines should find, from the site's root
   */
  void addTo(SiteFiles files, @Nullable BaseUrl base, List<String> addresses) {
    files.text(".nojekyll", unused -> "");
    List<?> extensions = ExtensionNames.of(config);
    if (extensions.contains("notfound.extension") && !files.has("404.html")) {
      String text = "there is no 404 page, since html_baseurl is not set";
      diagnostics.note(config.where("extensions"), text, "html.address");
    }
    if (base == null || base.host().isEmpty()) {
      if (extensions.contains("sphinx_sitemap")) {
        String text = "there is no sitemap, since html_baseurl names no host";
        diagnostics.note(config.where("extensions"), text, "html.address");
      }
      return;
    }
    String sitemap = sitemap(base, addresses);
    files.text(config.string("sitemap_filename", "sitemap.xml"), unused -> sitemap);
    // GitHub's own domain needs no CNAME.
    if (extensions.contains("sphinx.ext.githubpages") && !base.host().endsWith(".github.io")) {
      files.text("CNAME", unused -> base.host());
    }
  }

  private String sitemap(BaseUrl base, List<String> addresses) {
    // The scheme is there to name the site's folder, which a prefix has done already.
    String scheme = base.hasPrefix() ? "{link}" : scheme();
    List<String> excluded = config.strings("sitemap_excludes", List.of());
    Html xml = new Html().raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.raw("<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n");
    for (String address : addresses) {
      if (excluded.stream().noneMatch(glob -> Glob.matchesAcrossFolders(glob, address))) {
        String location = base.text() + Addresses.encodeUnsafe(scheme.replace("{link}", address));
        xml.raw("<url><loc>").text(location).raw("</loc></url>\n");
      }
    }
    return xml.raw("</urlset>\n").toString();
  }

  private String scheme() {
    return config
        .string("sitemap_url_scheme", "{link}")
        .replace("{lang}", asFolder(config.string("language", "en")))
        .replace("{version}", asFolder(config.string("version", "")));
  }

  private static String asFolder(String name) {
    return name.isEmpty() ? "" : name + "/";
  }
}
