package org.wordish.docs.output.site;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.Addresses;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.GeneratedPage;
import org.wordish.docs.sphinx.project.Links;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;

/**
 * The page that a host shows for an address that it does not have, as sphinx-notfound-page has it.
 */
final class NotFoundPage {
  private static final String PREFIX = "notfound_urls_prefix";

  private NotFoundPage() {}

  /** What the page's links start with; null if no setting says where the site is served. */
  static @Nullable String pathOnHost(
      Config config, @Nullable BaseUrl base, PublishedFolder folder) {
    if (!config.isKnown(PREFIX)) {
      return base == null ? null : base.path();
    }
    String folders = Addresses.resolve("", config.string(PREFIX, ""));
    return folder.below(folders.isEmpty() ? "/" : "/" + Addresses.encodeUnsafe(folders) + "/");
  }

  /** The page of a manual that has no document {@code 404}. */
  static ManualPage of(Manual manual) {
    Map<String, Object> own = manual.config().map("notfound_context");
    String title = manual.config().words().of("Page not found");
    return ManualPage.generated(GeneratedPage.NOT_FOUND, title, () -> document(manual, own, title));
  }

  private static Document document(Manual manual, Map<String, Object> own, String title) {
    Position position = SourceFile.of("<404>", "").at(1);
    Element page = new Element(Tag.DOCUMENT, position);
    page.set(Attr.TITLE, own.get("title") instanceof String given ? given : title);
    if (own.get("body") instanceof String html) {
      page.add(new Element(Tag.RAW, position, html).set(Attr.FORMAT, "html"));
    } else {
      Element home = Links.internal(manual.rootDocument(), "", position);
      home.addText(manual.config().words().of("Contents"));
      page.add(
          new Element(Tag.SECTION, position)
              .add(new Element(Tag.TITLE, position, title))
              .add(new Element(Tag.PARAGRAPH, position).add(home)));
    }
    return new Document(GeneratedPage.NOT_FOUND, page);
  }
}
