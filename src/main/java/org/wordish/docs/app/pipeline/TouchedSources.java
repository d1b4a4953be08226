package org.wordish.docs.app.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wordish.docs.app.pipeline.LoadedSources.LoadedPage;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.process.GitFiles;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.results.Baseline;
import org.wordish.docs.verify.results.InputFiles;

/**
 * Picks, of all that {@code check .} would run, the articles that some changed files bear on. So a
 * file that the settings exclude is never run, and an included one runs in the page that has it.
 */
public final class TouchedSources {
  private final Set<Path> touched;
  private final Map<Path, Boolean> touchedFolders = new HashMap<>();
  private boolean touchesMoreThanPages;

  /** By the name of each page's own file: that file, and those that the page includes. */
  private final Map<String, Set<Path>> filesByPage = new HashMap<>();

  public TouchedSources(List<Path> files) {
    // A hook is not told of the files that a commit deletes.
    Stream<Path> deleted =
        Boundary.workTree(Path.of(".")).flatMap(GitFiles::deleted).stream().flatMap(List::stream);
    touched =
        Stream.concat(files.stream(), deleted)
            .map(NamedSources::absolute)
            .collect(Collectors.toSet());
  }

  /** Reads the current folder. The pipeline hears only of what is wrong in the chosen pages. */
  public Examples load(Pipeline pipeline) {
    List<Diagnostic> messages = new ArrayList<>();
    MessageLog log = new MessageLog(messages::add);
    Pipeline quiet =
        new Pipeline(pipeline.overrides(), pipeline.progress(), log).passingOverProse();
    LoadedSources all =
        (pipeline.readsBaselines() ? quiet : quiet.withoutBaselines())
            .load(List.of(Path.of(".")), List.of());
    pipeline.knowFoldersOf(quiet);
    all.pages().forEach(page -> filesByPage.put(page.file().name(), page.files()));
    touchesMoreThanPages =
        !filesByPage.values().stream()
            .flatMap(Set::stream)
            .collect(Collectors.toSet())
            .containsAll(touched);
    log.flush();

    Path config = pipeline.overrides().file();
    boolean everything = isTouched(Stream.ofNullable(config));
    Set<String> pages = new HashSet<>();
    for (LoadedPage page : all.pages()) {
      String name = page.file().name();
      if (everything
          || isTouched(filesByPage.getOrDefault(name, Set.of()).stream())
          || isTouched(page)) {
        pages.add(name);
      }
    }
    List<Article> articles =
        all.articles().stream()
            .filter(
                article ->
                    pagesOf(article).anyMatch(pages::contains)
                        || isTouched(article.files().values().stream()))
            .toList();

    Set<Path> concerned = new HashSet<>(touched);
    Stream.ofNullable(config).map(NamedSources::absolute).forEach(concerned::add);
    Stream.concat(pages.stream(), articles.stream().flatMap(TouchedSources::pagesOf))
        .forEach(page -> concerned.addAll(filesByPage.getOrDefault(page, Set.of())));
    messages.stream()
        .filter(message -> bearsOn(message, concerned))
        .forEach(pipeline.log().general()::add);
    return all.examples().narrowed(articles, block -> pages.contains(block.file()));
  }

  private static Stream<String> pagesOf(Article article) {
    return article.blocks().stream().map(block -> block.id().file());
  }

  private boolean isTouched(Stream<Path> files) {
    return files.map(NamedSources::absolute).anyMatch(touched::contains);
  }

  /**
   * Whether its settings have changed, or a file that its commands may use: one of {@code inputs}
   * or, without those, any but a page.
   */
  private boolean isTouched(LoadedPage page) {
    Settings settings = page.folder().settingsOf(page.file());
    return touchedFolders.computeIfAbsent(
        settings.folder(),
        folder -> {
          try {
            return isTouched(page.folder().config().at(folder).files().stream())
                || (settings.inputs().globs().isEmpty()
                    ? touchesMoreThanPages
                    : isTouched(InputFiles.all(settings.inputs()).stream())
                        || touched.stream().anyMatch(Files::notExists));
          } catch (InputException unreadable) {
            return true;
          }
        });
  }

  /** A manual whose settings are faulty has no pages, so any file in its folder counts for it. */
  private boolean bearsOn(Diagnostic message, Set<Path> concerned) {
    if (!message.where().isFile()) {
      return true;
    }
    Path file = NamedSources.absolute(Path.of(message.where().name()));
    boolean ofSettings =
        file.endsWith(SettingsFiles.CONF_PY)
            || file.endsWith(SettingsFiles.WORDISH_TOML)
            || file.endsWith(Baseline.FILE_NAME);
    return concerned.contains(file)
        || (ofSettings
            && touched.stream().anyMatch(one -> one.startsWith(file.resolveSibling(""))));
  }
}
