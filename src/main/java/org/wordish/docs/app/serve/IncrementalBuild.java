package org.wordish.docs.app.serve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.wordish.docs.app.pipeline.PageMemory;
import org.wordish.docs.app.pipeline.Pipeline;
import org.wordish.docs.app.pipeline.Run;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.document.markdown.MkDocsFile;
import org.wordish.docs.output.report.TextReport;
import org.wordish.docs.output.site.Builder;
import org.wordish.docs.output.site.Site;
import org.wordish.docs.output.site.SiteFiles;
import org.wordish.docs.sphinx.assembly.UnusedSettings;
import org.wordish.docs.verify.results.MemoryStore;
import org.wordish.docs.verify.results.ResultStore;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.CachingVerifier;
import org.wordish.docs.verify.run.Verifier;

/**
 * Builds one source folder again and again. It parses only the pages that have changed, runs only
 * the articles whose results may have, and leaves each page to be finished when it is asked for.
 */
public final class IncrementalBuild {
  private final Path source;
  private final Builder builder;
  private final PageMemory pages = new PageMemory();
  private final ResultStore results = new MemoryStore();

  public IncrementalBuild(Path source, Builder builder) {
    this.source = source;
    this.builder = builder;
    builder.warmUp();
  }

  /** Takes a run that has not been used, and one to tell of its results. */
  public PreviewBuild.Outcome next(Run run, Consumer<Results> reporter) {
    Pipeline pipeline = run.pipeline();
    CachingVerifier caching = run.plan().runsNothing ? null : run.withVersions().reusing(results);
    Set<Path> inputs = new HashSet<>();
    List<String> failures = new ArrayList<>();
    SiteFiles site = null;
    try {
      SourceFolder folder = pipeline.open(source);
      Pipeline.Built built =
          pipeline.assemble(folder, pages, caching == null ? Verifier.NOTHING : caching);
      site = Site.inMemory(built.site(), builder, folder.diagnostics());
      UnusedSettings.report(source, folder.config(), folder.diagnostics());
      reporter.accept(built.results());
      inputs.addAll(built.site().manual().assets().values());
      built.examples().articles().forEach(article -> inputs.addAll(article.files().values()));
      built.results().failures().forEach(result -> failures.add(TextReport.oneLine(result)));
    } catch (InputException e) {
      pipeline.log().general().blocking(e);
    }
    inputs.addAll(pages.includedFiles());
    inputs.addAll(caching == null ? Set.of() : caching.dependencies());
    inputs.addAll(pipeline.settingsFiles());
    inputs.addAll(SettingsFiles.around(source, SettingsFiles.WORDISH_TOML));
    inputs.addAll(MkDocsFile.placesAround(source, null));
    Optional.ofNullable(pipeline.overrides().file()).ifPresent(inputs::add);
    return new PreviewBuild.Outcome(
        site, pipeline.log().flush().stream().map(Diagnostic::toString).toList(), failures, inputs);
  }
}
