package org.wordish.docs.sphinx.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.Metadata;
import org.wordish.docs.sphinx.toc.TocPage;
import org.wordish.docs.sphinx.toc.TocTreeGraph;

/** Reads a source folder, and resolves the summaries of its documents into a manual. */
public final class Project {
  /**
   * What was kept of each page.
   *
   * @param inOrder as {@link Manual#documents} has them. Those marked {@link Withheld#WHOLE_PAGE}
   *     follow.
   * @param unlisted the names of those to which no table of contents leads
   */
  public record Pages<T>(List<T> inOrder, Set<String> unlisted) {}

  private Project() {}

  /** The files of its pages. */
  public static Collection<Path> files(Path root, Config config) {
    return SourceFinder.find(root, config, new Diagnostics()).pages().values();
  }

  /** Its pages by name, and then those in a format that is not named. */
  public static List<PageFile> find(Path root, Config config, Diagnostics diagnostics) {
    SourceFinder.Sources sources = SourceFinder.find(root, config, diagnostics);
    IdentityHashMap<Config, DocumentReader> readers = new IdentityHashMap<>();
    Function<Config, DocumentReader> readerFor =
        settings -> readers.computeIfAbsent(settings, key -> DocumentReader.forProject(root, key));
    List<PageFile> files = new ArrayList<>();
    sources
        .pages()
        .forEach(
            (name, file) ->
                files.add(
                    new PageFile(
                        name,
                        file,
                        readerFor.apply(config.at(SettingsFiles.folderOf(file))),
                        null)));
    sources
        .withheld()
        .forEach(
            (name, file) ->
                files.add(
                    new PageFile(name, file, readerFor.apply(config), ExtraFormat.ofFile(name))));
    return files;
  }

  /**
   * Its whole documents in order, with nothing resolved. Some are marked {@link Metadata#UNLISTED}.
   */
  public static List<Document> read(
      Path root, Config config, Diagnostics diagnostics, Progress progress) {
    Pages<Document> pages =
        read(
            find(root, config, diagnostics),
            file -> file.parse(document -> document),
            config,
            diagnostics,
            progress);
    for (Document document : pages.inOrder) {
      if (pages.unlisted.contains(document.name())) {
        document.tree().set(Metadata.UNLISTED, true);
      }
    }
    return pages.inOrder;
  }

  /** Reads some of its pages side by side, and puts what the parser keeps of them in order. */
  public static <T> Pages<T> read(
      List<PageFile> files,
      Function<PageFile, PageFile.Parsed<T>> parser,
      Config config,
      Diagnostics diagnostics,
      Progress progress) {
    AtomicInteger done = new AtomicInteger();
    List<PageFile.Parsed<T>> all =
        Parallel.map(
            files,
            file -> {
              PageFile.Parsed<T> parsed = parser.apply(file);
              progress.step("reading", done.incrementAndGet(), files.size());
              return parsed;
            });
    List<TocPage> pages = new ArrayList<>();
    Map<TocPage, T> kept = new HashMap<>();
    List<T> withheld = new ArrayList<>();
    Diagnostics messages = new Diagnostics();
    for (PageFile.Parsed<T> parsed : all) {
      parsed.messages().forEach(messages::add);
      if (parsed.kept() != null && parsed.page() != null) {
        pages.add(parsed.page());
        kept.put(parsed.page(), parsed.kept());
      } else if (parsed.kept() != null) {
        withheld.add(parsed.kept());
      }
    }
    UnknownNameWarnings.report(messages.list(), diagnostics);
    TocTreeGraph structure =
        new TocTreeGraph(pages, HomePage.name(config, pages), config, new Diagnostics());
    return new Pages<>(
        Stream.concat(structure.documents().stream().map(kept::get), withheld.stream()).toList(),
        structure.outsideTheContents());
  }

  /** Resolves what the documents say of each other. */
  public static Manual resolve(
      Path root, Config config, List<DocumentSummary> summaries, Diagnostics diagnostics) {
    List<TocPage> pages = summaries.stream().map(summary -> summary.page).toList();
    String home = HomePage.name(config, pages);
    List<DocumentSummary> all = new ArrayList<>(summaries);
    Document standIn = HomePage.standIn(home, pages, root, config, diagnostics);
    if (standIn != null) {
      all.add(new DocumentSummary(standIn, config));
    }
    ManualResolver resolver = new ManualResolver(root, config, all, home, diagnostics);
    // Run on a worker thread, whose stack is large enough for deeply nested toctrees.
    return Parallel.map(List.of(resolver), 1, ManualResolver::resolve).get(0);
  }
}
