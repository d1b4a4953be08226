package org.wordish.docs.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.app.pipeline.Pipeline;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.app.serve.Preview;
import org.wordish.docs.app.serve.PreviewBuild;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.work.LargeStackThread;
import org.wordish.docs.output.report.TextReport;
import org.wordish.docs.output.site.Builder;
import org.wordish.docs.output.site.Builders;
import org.wordish.docs.verify.results.MemoryStore;
import org.wordish.docs.verify.results.ResultStore;
import org.wordish.docs.verify.run.CachingVerifier;
import org.wordish.docs.verify.run.Verifier;

/** {@code wordish-docs serve}. */
final class ServeCommand implements Subcommand {
  private static final int DEFAULT_PORT = 8000;
  private static final Flag PORT =
      Flag.of("--port", "N", "The port on 127.0.0.1 (" + DEFAULT_PORT + "); 0 takes a free one.")
          .parsedBy(text -> Flag.number(text, 0, 65535));

  @Override
  public Usage usage() {
    return new Usage(
        "Preview the site, and rebuild it on each save.",
        "[SRC]",
        "0..1",
        "The source folder (docs).",
        RunFlags.after(PORT, BuildCommand.NO_RUN, BuildFlags.SITE_BUILDER, BuildFlags.TAG));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Path source = arguments.operand(0, BuildCommand.DEFAULT_SOURCE);
    SourceFolder.require(source);
    int port = arguments.value(PORT, Integer.class, DEFAULT_PORT);
    Builder builder = BuildFlags.builder(arguments, Builders.SITES);
    // A mistake in a flag is told at once, and not by each build.
    var unused = new Job(arguments, console);
    ResultStore store = arguments.has(BuildCommand.NO_RUN) ? null : new MemoryStore();
    PreviewBuild build =
        folder ->
            LargeStackThread.call(
                () -> rebuild(new Job(arguments, console), source, folder, builder, store, console),
                console.interrupted);
    try (Preview preview = Preview.start(source, port, build)) {
      console.out.println("Serving " + preview.address() + " (Ctrl-C stops it)");
      console.out.flush();
      while (!console.interrupted.get()) {
        LockSupport.parkNanos(50_000_000);
      }
      return Exit.OK;
    }
  }

  /** With no store, nothing is run. */
  private static PreviewBuild.Outcome rebuild(
      Job job,
      Path source,
      Path out,
      Builder builder,
      @Nullable ResultStore store,
      Console console) {
    CachingVerifier caching = store == null ? null : job.run.withVersions().reusing(store);
    Set<Path> inputs = new HashSet<>();
    List<String> failures = new ArrayList<>();
    Optional.ofNullable(job.pipeline.overrides().file()).ifPresent(inputs::add);
    try {
      Pipeline.Built built =
          job.pipeline.build(
              job.pipeline.open(source),
              out,
              builder,
              caching == null ? Verifier.NOTHING : caching,
              console.interrupted::get);
      job.report(built.results());
      inputs.addAll(built.pagesAndAssets());
      inputs.addAll(caching == null ? Set.of() : caching.dependencies());
      built.examples().articles().forEach(article -> inputs.addAll(article.files().values()));
      built.results().failures().forEach(result -> failures.add(TextReport.oneLine(result)));
    } catch (InputException e) {
      job.log.general().blocking(e);
    }
    inputs.addAll(job.pipeline.settingsFiles());
    inputs.addAll(SettingsFiles.around(source, SettingsFiles.WORDISH_TOML));
    return new PreviewBuild.Outcome(
        job.log.flush().stream().map(Diagnostic::toString).toList(), failures, inputs);
  }
}
