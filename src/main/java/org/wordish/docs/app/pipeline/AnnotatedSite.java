package org.wordish.docs.app.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.annotate.SourceNames;
import org.wordish.docs.output.anysite.BuiltSite;
import org.wordish.docs.output.anysite.CopiedSettings;
import org.wordish.docs.output.anysite.SiteAnnotator;
import org.wordish.docs.sphinx.assembly.Project;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.results.Results;

/** What annotating another generator's site came to. */
public record AnnotatedSite(Results results, BlockCounts counts) {
  /**
   * The stages from sources to the badges in that site.
   *
   * @throws InputException if a file of the site cannot be read or written
   */
  public static AnnotatedSite make(Run run, SourceFolder folder, BuiltSite site) {
    SiteAnnotator annotator = verify(run, folder, site);
    CopiedSettings.removeFrom(site, folder.root(), folder.diagnostics());
    Results results = annotator.results();
    return new AnnotatedSite(
        results,
        run.options().interrupted().getAsBoolean()
            ? BlockCounts.of(results)
            : annotator.annotate());
  }

  /** When it returns, the trees and any stored results are free to leave the memory. */
  private static SiteAnnotator verify(Run run, SourceFolder folder, BuiltSite site) {
    Pipeline pipeline = run.pipeline();
    List<Document> documents =
        Project.read(folder.root(), folder.config(), folder.diagnostics(), pipeline.progress());
    if (documents.isEmpty()) {
      throw folder.hasNoPage();
    }
    Results results = pipeline.verifyTrees(folder, documents, run.siteVerifier());
    Set<Path> sourceFiles =
        documents.stream()
            .flatMap(document -> LoadedSources.filesOf(document).stream())
            .map(Boundary::real)
            .collect(Collectors.toSet());
    return new SiteAnnotator(
        site.without(sourceFiles),
        new SourceNames(folder.root()),
        documents,
        results,
        pipeline.log().mistakes(),
        folder.diagnostics());
  }
}
