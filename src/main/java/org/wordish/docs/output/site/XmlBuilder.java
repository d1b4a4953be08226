package org.wordish.docs.output.site;

import java.util.function.Function;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.Links;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;
import org.wordish.docs.sphinx.project.PageLayout;

/** Writes one XML file for each document. Links lead to the HTML pages that are made of them. */
record XmlBuilder(String name, String description, Function<Element, String> writer)
    implements Builder {
  @Override
  public void addFiles(SiteContent content, SiteFiles files, Diagnostics diagnostics) {
    Manual manual = content.manual();
    manual.assets().forEach(files::copy);
    for (ManualPage page : manual.pages()) {
      files.text(
          page.name() + ".xml",
          faults -> {
            Document document = page.finish(faults);
            Links.address(document, PageLayout.FILES);
            return writer.apply(document.tree());
          });
    }
  }
}
