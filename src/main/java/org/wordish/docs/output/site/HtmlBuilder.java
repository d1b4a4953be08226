package org.wordish.docs.output.site;

import java.util.List;
import org.wordish.docs.base.config.python.Conditions;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.PageLayout;

/** Writes an HTML site, with its pages where the layout puts them. */
record HtmlBuilder(String name, String description, PageLayout layout, PublishedFolder folder)
    implements Builder {
  HtmlBuilder(String name, String description, PageLayout layout) {
    this(name, description, layout, PublishedFolder.ROOT);
  }

  @Override
  public Builder publishedIn(PublishedFolder other) {
    return new HtmlBuilder(name, description, layout, other);
  }

  @Override
  public List<String> tags() {
    return Conditions.tagsOf(name, "html");
  }

  @Override
  public void warmUp() {
    Thread thread = new Thread(Templates::warmUp, "wordish-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void addFiles(SiteContent content, SiteFiles files, Diagnostics diagnostics) {
    Manual manual = content.manual();
    manual.assets().forEach(files::copy);
    new HtmlSite(content, new SiteLayout(layout, folder, manual, diagnostics), diagnostics)
        .addTo(files);
  }
}
