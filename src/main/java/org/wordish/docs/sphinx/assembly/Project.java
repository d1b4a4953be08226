package org.wordish.docs.sphinx.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.toc.TocTreeGraph;

/** Reads a source folder, and resolves its documents into a manual. */
public final class Project {
  private record Result(@Nullable Document document, Diagnostics diagnostics) {}

  private Project() {}

  /** The files of its pages. */
  public static Collection<Path> files(Path root, Config config) {
    return SourceFinder.find(root, config, new Diagnostics()).pages().values();
  }

  /**
   * Its documents in the order of {@link Manual#documents}, with nothing resolved. Those marked
   * {@link Withheld#WHOLE_PAGE} follow.
   */
  public static List<Document> read(
      Path root, Config config, Diagnostics diagnostics, Progress progress) {
    SourceFinder.Sources sources = SourceFinder.find(root, config, diagnostics);
    List<Map.Entry<String, Path>> files = List.copyOf(sources.pages().entrySet());
    Map<Config, DocumentReader> readers = new ConcurrentHashMap<>();
    AtomicInteger done = new AtomicInteger();
    List<Result> results =
        Parallel.map(
            files,
            file -> {
              Diagnostics own = new Diagnostics();
              Config settings = config.at(SettingsFiles.folderOf(file.getValue()));
              DocumentReader reader =
                  readers.computeIfAbsent(
                      settings, key -> DocumentReader.forProject(root, settings));
              Document document =
                  reader.read(file.getValue(), file.getKey(), settings.sourceEncoding(), own);
              progress.step("reading", done.incrementAndGet(), files.size());
              return new Result(document, own);
            });
    List<Document> documents = new ArrayList<>();
    Diagnostics messages = new Diagnostics();
    for (Result result : results) {
      messages.addAll(result.diagnostics());
      if (result.document() != null) {
        documents.add(result.document());
      }
    }
    UnknownNameWarnings.report(messages.list(), diagnostics);
    String home = HomePage.name(config, documents);
    List<Document> ordered =
        new ArrayList<>(new TocTreeGraph(documents, home, config, new Diagnostics()).documents());
    sources
        .withheld()
        .forEach(
            (name, file) ->
                Optional.ofNullable(
                        readers
                            .computeIfAbsent(config, key -> DocumentReader.forProject(root, config))
                            .withheld(file, name, Objects.requireNonNull(ExtraFormat.ofFile(name))))
                    .ifPresent(ordered::add));
    return ordered;
  }

  /** Resolves what the documents say of each other. Their trees are changed. */
  public static Manual resolve(
      Path root, Config config, List<Document> documents, Diagnostics diagnostics) {
    String home = HomePage.name(config, documents);
    List<Document> all = HomePage.ensure(home, documents, root, config, diagnostics);
    ManualResolver resolver = new ManualResolver(root, config, all, home, diagnostics);
    // Run on a worker thread, whose stack is large enough for deeply nested toctrees.
    return Parallel.map(List.of(resolver), 1, ManualResolver::resolve).get(0);
  }
}
