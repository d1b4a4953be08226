package org.wordish.docs.app.pipeline;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.output.annotate.Annotations;
import org.wordish.docs.output.site.ScriptNeeds;
import org.wordish.docs.output.site.SiteContent;
import org.wordish.docs.sphinx.assembly.PageFile;
import org.wordish.docs.sphinx.assembly.Project;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.IncludedPages;
import org.wordish.docs.verify.article.WalkedPage;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.Verifier;

/** The stages from a source folder to a site of which no page is finished yet. */
final class SiteAssembly {
  private static final String ASCIIDOC =
      "AsciiDoc is neither built nor verified by this command; \"check\" verifies it, and \"annotate\" puts the badges into Asciidoctor's site";

  private SiteAssembly() {}

  /** Throws an InputException if the folder has no page. */
  static Pipeline.Built of(
      SourceFolder folder,
      Function<PageFile, PageFile.Parsed<SummedPage>> parser,
      Verifier verifier,
      Pipeline pipeline) {
    Diagnostics diagnostics = folder.diagnostics();
    Project.Pages<SummedPage> read =
        Project.read(
            Project.find(folder.root(), folder.config(), diagnostics),
            parser,
            folder.config(),
            diagnostics,
            pipeline.progress());
    List<SummedPage> pages = pagesOfTheSite(read.inOrder(), folder);
    Manual manual =
        Project.resolve(
            folder.root(),
            folder.config(),
            pages.stream().map(SummedPage::summary).toList(),
            diagnostics);
    List<WalkedPage> walked =
        Stream.concat(pages.stream(), read.inOrder().stream().filter(SummedPage::isWithheld))
            .map(SummedPage::walked)
            .toList();
    Examples examples =
        IncludedPages.runOnce(folder.collectWalked(walked, diagnostics), read.unlisted());
    pipeline.warnOfIdleRules(List.of(folder.root()));
    Results results = pipeline.verify(examples, verifier);
    Annotations annotations =
        new Annotations(folder.root(), manual.documents(), results, pipeline.log().mistakes());
    ScriptNeeds needs = new ScriptNeeds();
    pages.forEach(page -> needs.addAll(page.needs()));
    return new Pipeline.Built(
        new SiteContent(annotations.applyTo(manual), needs, annotations.counts()),
        examples,
        results);
  }

  private static List<SummedPage> pagesOfTheSite(List<SummedPage> all, SourceFolder folder) {
    List<SummedPage> read = all.stream().filter(page -> !page.isWithheld()).toList();
    List<SummedPage> pages =
        read.stream()
            .filter(page -> page.walked().file().format() != SourceFormat.ASCIIDOC)
            .toList();
    if (all.isEmpty()) {
      throw folder.hasNoPage();
    } else if (pages.isEmpty()) {
      throw new InputException(
          folder.root(),
          read.isEmpty()
              ? "it holds no .rst or .md file; the setting formats names the others that are read"
              : ASCIIDOC);
    } else if (pages.size() < read.size()) {
      folder.diagnostics().warning(Location.of(folder.root()), ASCIIDOC, "wordish.formats");
    }
    return pages;
  }
}
