package org.wordish.docs.output.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.sphinx.assembly.HomePage;
import org.wordish.docs.sphinx.project.GeneratedPage;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;
import org.wordish.docs.sphinx.project.PageLayout;

/** A builder's layout, but for the few pages of one manual that must be elsewhere. */
final class SiteLayout implements PageLayout {
  private final PageLayout usual;
  private final Map<String, String> moved = new HashMap<>();
  private final @Nullable BaseUrl base;

  /** Where the site is served, such as {@code /docs/}; null if that is not known. */
  private final @Nullable String pathOnHost;

  SiteLayout(PageLayout usual, PublishedFolder folder, Manual manual, Diagnostics diagnostics) {
    this.usual = usual;
    base = BaseUrl.of(manual.config(), folder, diagnostics);
    pathOnHost = NotFoundPage.pathOnHost(manual.config(), base, folder);
    // Badges in READMEs link to the one file, and hosts look for the other.
    for (String name : List.of(GeneratedPage.REPORT, GeneratedPage.NOT_FOUND)) {
      moved.put(name, FILES.path(name));
    }
    if (HomePage.isReadmeByDefault(manual.rootDocument(), manual.config())) {
      moved.put(manual.rootDocument(), usual.path("index"));
    }
    keepApart(manual.pages(), diagnostics);
  }

  @Override
  public String path(String document) {
    String path = moved.get(document);
    return path == null ? usual.path(document) : path;
  }

  @Override
  public String link(String from, String to) {
    return isAtAnyDepth(from) ? pathOnHost + address(to) : PageLayout.super.link(from, to);
  }

  @Override
  public String root(String from) {
    return pathOnHost != null && isAtAnyDepth(from) ? pathOnHost : PageLayout.super.root(from);
  }

  @Nullable BaseUrl base() {
    return base;
  }

  /** The one address by which search engines should know a page; empty if it has none. */
  String canonical(String document) {
    return base == null || isAtAnyDepth(document) ? "" : base.text() + address(document);
  }

  /** Where Sphinx would have put the pages. */
  PageLayout usual() {
    return usual;
  }

  /**
   * A host shows the 404 page at whichever address was asked for, so its links start at the top.
   */
  boolean isAtAnyDepth(String document) {
    return pathOnHost != null && document.equals(GeneratedPage.NOT_FOUND);
  }

  /** With a folder for each page, {@code a} and {@code a/index} would have the same one. */
  private void keepApart(List<ManualPage> pages, Diagnostics diagnostics) {
    Set<String> names = pages.stream().map(ManualPage::name).collect(Collectors.toSet());
    for (ManualPage page : pages) {
      String index = page.name() + "/index";
      if (names.contains(index) && path(index).equals(path(page.name()))) {
        moved.put(page.name(), FILES.path(page.name()));
        String text = index + " has the same address, so this page is " + path(page.name());
        diagnostics.warning(page.start(), text, "html.address");
      }
    }
  }
}
