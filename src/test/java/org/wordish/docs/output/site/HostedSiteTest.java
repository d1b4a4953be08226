package org.wordish.docs.output.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Bash;

/** What a site gets once its settings say where it is served, and where its sources are. */
class HostedSiteTest extends SiteFixture {
  private static final String BASE = "html_baseurl = 'https://docs.example.org/a&b'\n";

  @Test
  void pagesHaveCanonicalAddressesAndAreInTheSitemap() throws IOException {
    source("conf.py", BASE + "sitemap_excludes = ['gen*']\nredirects = {'old': '/'}");
    source("beds/north bed.rst", "North\n=====\n");
    source("old.rst", "Old\n===\n");
    build(Builders.DIRHTML);
    String north = "https://docs.example.org/a&b/beds/north%20bed/";
    assertEquals(north, page("beds/north bed/index").select("link[rel=canonical]").attr("href"));
    assertEquals(List.of("https://docs.example.org/a&b/", north), sitemap("sitemap.xml"));
    assertFalse(exists("CNAME"));
  }

  @Test
  void theSitemapTakesItsExtensionsSettings() throws IOException {
    source(
        "conf.py",
        BASE
            + "version = '2'\nhtml_use_index = False\nsitemap_filename = 'map.xml'\n"
            + "sitemap_url_scheme = '{lang}{version}{link}'");
    build();
    assertEquals(List.of("https://docs.example.org/a&b/en/2/index.html"), sitemap("map.xml"));
  }

  @Test
  void aSiteWithNoAddressHasNoneOfTheseFilesAndSaysSo() throws IOException {
    source(
        "conf.py",
        "extensions = ['sphinx_sitemap', 'notfound.extension', 'sphinx.ext.githubpages']");
    build();
    assertFalse(exists("sitemap.xml") || exists("404.html") || exists("CNAME"));
    assertEquals(0, page("index").select("link[rel=canonical], a[rel=edit]").size());
    assertTrue(messages.get(0).contains("NOTE: there is no 404 page"), messages.toString());
    assertTrue(messages.get(1).contains("NOTE: there is no sitemap"), messages.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example.org",
        "javascript:x",
        "https://a..b/",
        "https://straße.example/",
        "https://x.org/?q"
      })
  void aBadAddressGetsAWarning(String address) throws IOException {
    source("conf.py", "html_baseurl = '" + address + "'");
    build();
    assertTrue(messages.get(0).contains("conf.py:1: WARNING: html_baseurl"), messages.get(0));
    assertFalse(exists("sitemap.xml"));
  }

  @ParameterizedTest
  @CsvSource({
    "https://Docs.Example.org:8443/x/, docs.example.org",
    "https://bücher.example, xn--bcher-kva.example",
    "https://me.github.io/x/, ''"
  })
  void cnameHoldsTheHostUnlessItIsGithubs(String address, String host) throws IOException {
    source("conf.py", "extensions = ['sphinx.ext.githubpages']\nhtml_baseurl = '" + address + "'");
    build();
    assertEquals(host, exists("CNAME") ? text("CNAME") : "");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theNotFoundPageWorksAtAnyDepth(boolean own) throws IOException {
    source("conf.py", BASE);
    if (own) {
      source("lost.svg", "<svg/>");
      source("404.rst", "Lost\n====\n\n:doc:`index`\n\n.. image:: lost.svg\n");
    }
    build(Builders.DIRHTML);
    Document page = page("404");
    assertEquals(own ? "Lost" : "Page not found", page.select("h1").text());
    assertEquals("/a&b/", page.select("main a.internal").attr("href"));
    List<String> elsewhere = new ArrayList<>();
    for (String name : List.of("href", "src", "action")) {
      elsewhere.addAll(page.select("[" + name + "]").eachAttr(name));
    }
    elsewhere.removeIf(address -> address.matches("/a&b/.*|#.*|data:,"));
    assertEquals(List.of(), elsewhere);
  }

  @Test
  void theNotFoundPageTakesItsExtensionsSettings() throws IOException {
    source(
        "conf.py",
        "notfound_urls_prefix = None\nnotfound_context = {'title': 'Oh', 'body': '<h1>No</h1>'}");
    build();
    assertEquals("No", page("404").select("main h1").text());
    assertEquals("/search.html", page("404").select("form").attr("action"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          html_theme_options = {"source_repository": "https://github.com/u/r/", "source_branch": "v1", "source_directory": "docs/", "x": f()} | https://github.com/u/r/edit/v1/docs/a/b%20c.md
          html_theme_options = {"source_repository": "https://gitlab.com/u/r.git"} | https://gitlab.com/u/r/-/edit/main/a/b%20c.md
          html_theme_options = {"source_edit_link": "https://x.org/?f={filename}"} | https://x.org/?f=a/b%20c.md
          html_theme_options = {"source_edit_link": "javascript:{filename}"} | ''
          html_theme_options = {"source_edit_link": "https://x.org/", "top_of_page_buttons": []} | ''
          html_context = {"github_user": "u", "github_repo": "r", "github_version": "dev", "conf_py_path": "/doc/"} | https://github.com/u/r/edit/dev/doc/a/b%20c.md
          html_context = {"github_user": "u", "github_repo": "r", "github_url": "https://git.x.org", "doc_path": "d"} | https://git.x.org/u/r/edit/main/d/a/b%20c.md
          html_context = {"github_url": "https://github.com/u/r", "repo_folder": "/docs/"}; html_theme_options = {"source_edit_link": "https://github.com/u/r"} | https://github.com/u/r/edit/main/docs/a/b%20c.md
          html_context = {"github_user": "u", "github_repo": "r", "display_github": False} | ''
          """)
  void aPageLinksToItsSource(String setting, String address) throws IOException {
    source("conf.py", setting);
    source("a/b c.md", "# B\n");
    build();
    assertEquals(address, page("a/b c").select("a[rel=edit]").attr("href"));
    assertEquals(0, page("genindex").select("a[rel=edit]").size());
    assertEquals(List.of(), messages);
  }

  @Test
  void anEditLinkTakesTheRepositorysOwnBranch() throws IOException {
    source("conf.py", "html_context = {'github_user': 'u', 'github_repo': 'r'}");
    Bash.run(
        docs,
        "git init -q -b master; git -c user.name=t -c user.email=t@example.org commit -q --allow-empty -m first");
    build();
    assertEquals(
        "https://github.com/u/r/edit/master/index.rst",
        page("index").select("a[rel=edit]").attr("href"));
    Bash.run(
        docs, "git update-ref refs/remotes/origin/trunk HEAD; git remote set-head origin trunk");
    build();
    assertEquals(
        "https://github.com/u/r/edit/trunk/index.rst",
        page("index").select("a[rel=edit]").attr("href"));
  }

  private List<String> sitemap(String file) throws IOException {
    return Jsoup.parse(text(file), Parser.xmlParser()).select("urlset > url > loc").eachText();
  }
}
