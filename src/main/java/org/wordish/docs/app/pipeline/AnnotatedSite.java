package org.wordish.docs.app.pipeline;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.annotate.SourceNames;
import org.wordish.docs.output.anysite.BuiltSite;
import org.wordish.docs.output.anysite.SiteAnnotator;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.Verifier;

/** What annotating another generator's site came to. */
public record AnnotatedSite(Results results, BlockCounts counts) {
  /**
   * The stages from sources to the badges in that site.
   *
   * @param interrupted if it holds once the articles have run, the site is left as it is
   * @throws InputException if a file of the site cannot be read or written
   */
  public static AnnotatedSite make(
      Pipeline pipeline,
      SourceFolder folder,
      BuiltSite site,
      Verifier verifier,
      BooleanSupplier interrupted) {
    LoadedSources loaded = pipeline.load(folder);
    Results results = pipeline.verify(loaded.examples(), verifier);
    if (interrupted.getAsBoolean()) {
      return new AnnotatedSite(results, BlockCounts.of(results));
    }
    Set<Path> sourceFiles =
        loaded.documents().stream()
            .flatMap(document -> LoadedSources.filesOf(document).stream())
            .map(Boundary::real)
            .collect(Collectors.toSet());
    SiteAnnotator annotator =
        new SiteAnnotator(
            site,
            new SourceNames(folder.root()),
            loaded.documents(),
            results,
            pipeline.log().mistakes(),
            folder.diagnostics());
    return new AnnotatedSite(results, annotator.annotate(sourceFiles));
  }
}
