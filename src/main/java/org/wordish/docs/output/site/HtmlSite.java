package org.wordish.docs.output.site;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.Translations;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.html.HtmlOptions;
import org.wordish.docs.output.html.HtmlWriter;
import org.wordish.docs.sphinx.assembly.HomePage;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.GeneratedPage;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;

/** Says which files make up an HTML site. A page is finished when its file is made. */
final class HtmlSite {
  private final SiteContent content;
  private final Manual manual;
  private final SiteLayout layout;
  private final Config config;
  private final Diagnostics diagnostics;
  private final SiteValues settings;
  private final Translations words;

  private final SiteSearch search;
  private final Redirects redirects;
  private final Map<String, ManualPage> pages = new LinkedHashMap<>();

  HtmlSite(SiteContent content, SiteLayout layout, Diagnostics diagnostics) {
    this.content = content;
    this.manual = content.manual();
    this.layout = layout;
    this.config = manual.config();
    this.diagnostics = diagnostics;
    this.settings = new SiteValues(config, diagnostics);
    this.words = config.words();
    this.search = new SiteSearch(manual, layout);
    this.redirects = new Redirects(manual, layout, diagnostics);
    manual.pages().forEach(page -> pages.put(page.name(), page));
    if (layout.isAtAnyDepth(GeneratedPage.NOT_FOUND)) {
      pages.computeIfAbsent(GeneratedPage.NOT_FOUND, name -> NotFoundPage.of(manual));
    }
  }

  void addTo(SiteFiles files) {

    AuthorFiles authorFiles = new AuthorFiles(manual.root(), files.folder(), config, diagnostics);
    ThemeOverrides theme = ThemeOverrides.find(config, authorFiles, diagnostics);
    Set<String> grammars = addThemeFiles(files);
    addData(files);
    Templates templates = Templates.with(theme.templates());
    Map<String, Object> site = settings.values(fallbackTitle(), words, authorFiles, files);
    addPages(files, templates, site, grammars);
    search.addTo(files);
    addRedirects(files, authorFiles, templates, site);
    addHostFiles(files);
    theme.staticFiles().forEach((name, file) -> files.copy("_static/" + name, file));
    authorFiles.copyTo(files);
  }

  /** Returns the languages that can be highlighted. */
  private Set<String> addThemeFiles(SiteFiles files) {
    ThemeFiles theme = new ThemeFiles(files);
    if (settings.texRenderer().isEmpty() && content.needs().hasMath) {
      theme.addFormulas(config);
    }
    if (content.needs().hasDiagram) {
      theme.addDiagrams();
    }
    NavigationScript.addTo(files, manual.navigation(), layout);
    return theme.addHighlighter(content.needs().languages);
  }

  private void addData(SiteFiles files) {
    String project = config.string("project", "");
    String version = config.string("version", "");
    files.add(
        "objects.inv",
        (out, unused) -> ObjectsInv.write(manual.inventory().all(), layout, project, version, out));

    BlockCounts blocks = content.blocks();
    if (blocks.total() > 0 || blocks.mistakes() > 0) {
      files.text("badge.svg", unused -> BadgeSvg.svg(blocks));
    }
  }

  private void addPages(
      SiteFiles files, Templates templates, Map<String, Object> site, Set<String> grammars) {
    boolean taken =
        pages.keySet().stream().map(layout::address).anyMatch(layout.address("search")::equals);
    Page searchPage = emptyPage(taken ? "_search" : "search", words.of("Search"));
    String home =
        pages.containsKey(manual.rootDocument()) ? manual.rootDocument() : firstOr(searchPage);
    site.put("home", layout.address(home));
    site.put("search", searchPage.address);
    site.put("report", addressIfPresent(GeneratedPage.REPORT));
    site.put("index", addressIfPresent("genindex"));
    site.put("modules", addressIfPresent("py-modindex"));
    site.put("blocks", PageValues.blocks(content.blocks()));
    PageValues values = new PageValues(manual, layout, pages, grammars);
    HtmlOptions options =
        new HtmlOptions(
            words, !settings.texRenderer().isEmpty(), config.flag("keep_warnings", false));
    for (ManualPage source : pages.values()) {
      files.add(
          layout.file(source.name()),
          (out, faults) -> {
            Page page = new Page(source.finish(faults), layout, manual.inventory());
            search.read(page);
            String body = HtmlWriter.write(page.tree, options, faults);
            Map<String, Object> all = Map.of("site", site, "page", values.of(page, body));
            templates.fill("page.ftlh", all, out);
          });
    }
    // One page is filled now, so that a broken template stops the build before any file changes.
    Map<String, Object> all = Map.of("site", site, "page", values.of(searchPage, ""));
    String filled = templates.fill("page.ftlh", all);
    files.text(layout.file(searchPage.name), unused -> filled);
    if (!files.has("index.html")) {
      files.text("index.html", unused -> templates.fill("redirect.ftlh", all));
    }
  }

  /**
   * Adds the redirects that the author asks for, and one for each page that is not where Sphinx has
   * it.
   */
  private void addRedirects(
      SiteFiles files, AuthorFiles authorFiles, Templates templates, Map<String, Object> site) {
    UnaryOperator<String> pageTo =
        target -> templates.fill("moved.ftlh", Map.of("site", site, "target", target));
    for (String name : pages.keySet()) {
      String usual = layout.usual().file(name);
      if (!files.has(usual)) {
        String page = pageTo.apply(Addresses.relative(usual, layout.file(name)));
        files.text(usual, unused -> page);
      }
    }
    redirects.addTo(files, authorFiles, pageTo);
  }

  private void addHostFiles(SiteFiles files) {
    List<String> worthFinding =
        pages.keySet().stream()
            .filter(name -> !name.equals(GeneratedPage.NOT_FOUND) && !redirects.replaces(name))
            .map(layout::address)
            .toList();
    new HostFiles(config, diagnostics).addTo(files, layout.base(), worthFinding);
  }

  /** A README's title is usually the name of its project. */
  private String fallbackTitle() {
    ManualPage home = pages.get(manual.rootDocument());
    String title = home == null ? "" : home.title();
    return title.isEmpty() || !HomePage.isReadmeByDefault(manual.rootDocument(), config)
        ? "Documentation"
        : title;
  }

  private String firstOr(Page fallback) {
    return pages.isEmpty() ? fallback.name : pages.keySet().iterator().next();
  }

  private String addressIfPresent(String name) {
    return pages.containsKey(name) ? layout.address(name) : "";
  }

  private Page emptyPage(String name, String title) {
    Element tree = new Element(Tag.DOCUMENT, SourceFile.of(name, "").at(1));
    return new Page(new Document(name, tree.set(Attr.TITLE, title)), layout, manual.inventory());
  }
}
