package org.wordish.docs.app.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.wordish.docs.app.pipeline.LoadedSources.LoadedPage;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.document.xml.DoctreeXml;
import org.wordish.docs.sphinx.assembly.DocumentReader;
import org.wordish.docs.sphinx.assembly.PageFile;
import org.wordish.docs.sphinx.assembly.Project;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.IncludedPages;
import org.wordish.docs.verify.article.ProsePages;

/** The files and folders that were named in one source folder. */
final class NamedSources {
  private final SourceFolder folder;
  private final List<Path> folders = new ArrayList<>();
  private final List<SourceFile> files = new ArrayList<>();
  private final Map<Config, DocumentReader> readers = new ConcurrentHashMap<>();
  private final Set<Path> named = new HashSet<>();

  NamedSources(SourceFolder folder) {
    this.folder = folder;
  }

  /** Throws an InputException if a file cannot be read. */
  void add(Path path) {
    if (Files.isDirectory(path)) {
      folders.add(absolute(path));
    } else if (named.add(absolute(path))) {
      boolean doctree = SourceFormat.bySuffix(path.toString()) == SourceFormat.DOCTREE;
      files.add(
          SourceFile.read(
              path,
              doctree ? UTF_8 : folder.config().at(SettingsFiles.folderOf(path)).sourceEncoding()));
    }
  }

  void add(SourceFile text) {
    files.add(text);
  }

  /**
   * Reads what was named, and the other pages of its articles.
   *
   * @param nested gets the folders below that have settings of their own, which are left out here
   */
  LoadedSources load(Pipeline pipeline, Collection<Path> nested) {
    List<LoadedPage> singles = readFiles();
    boolean needsOrder =
        !folders.isEmpty()
            || singles.stream()
                .anyMatch(
                    single ->
                        single.file().path() != null
                            && single
                                .walked()
                                .continuesAnArticle(folder.settingsOf(single.file())));
    return needsOrder
        ? loadWithProject(singles, pipeline, nested)
        : new LoadedSources(singles, collect(singles, folder.diagnostics()));
  }

  private Examples collect(List<LoadedPage> pages, Diagnostics messages) {
    return folder.collectWalked(pages.stream().map(LoadedPage::walked).toList(), messages);
  }

  private List<LoadedPage> readFiles() {
    List<LoadedPage> pages = new ArrayList<>();
    for (SourceFile file : files) {
      Document document;
      try {
        document = parse(file, folder.diagnostics());
      } catch (InputException e) {
        folder.diagnostics().blocking(e);
        continue;
      }
      pages.add(LoadedPage.of(document, folder, unused -> parse(file, new Diagnostics())));
    }
    return pages;
  }

  private Document parse(SourceFile file, Diagnostics diagnostics) {
    DocumentReader reader =
        readers.computeIfAbsent(
            folder.config().of(file), config -> DocumentReader.forProject(folder.root(), config));
    return file.format() == SourceFormat.DOCTREE
        ? new Document(nameOf(file), DoctreeXml.read(file))
        : reader.read(file, nameOf(file), diagnostics);
  }

  private String nameOf(SourceFile file) {
    Path path = file.path();
    String name =
        path == null ? file.name() : absolute(folder.root()).relativize(absolute(path)).toString();
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
  }

  /** The whole project is read for its order; what is said of its other pages is dropped. */
  private LoadedSources loadWithProject(
      List<LoadedPage> singles, Pipeline pipeline, Collection<Path> nested) {
    Diagnostics messages = new Diagnostics();
    List<PageFile> own = ownAmong(Project.find(folder.root(), folder.config(), messages), nested);
    Project.Pages<LoadedPage> read =
        Project.read(
            own, file -> load(file, pipeline), folder.config(), messages, pipeline.progress());
    List<LoadedPage> pages = new ArrayList<>(read.inOrder());
    Set<Path> found = pages.stream().map(NamedSources::pathOf).collect(Collectors.toSet());
    singles.stream().filter(single -> !found.contains(pathOf(single))).forEach(pages::add);
    Set<String> wanted = new HashSet<>();
    Set<String> unlisted = new HashSet<>(read.unlisted());
    for (LoadedPage page : pages) {
      if (named.contains(pathOf(page)) || !found.contains(pathOf(page))) {
        wanted.add(page.name());
        unlisted.remove(page.name());
      } else if (isInANamedFolder(pathOf(page))) {
        wanted.add(page.name());
      }
    }
    Examples all = collect(pages, messages);
    List<Article> articles =
        all.articles().stream()
            .filter(
                article ->
                    article.blocks().stream().anyMatch(block -> wanted.contains(block.document())))
            .toList();
    Examples examples =
        IncludedPages.runOnce(
            all.narrowed(articles, block -> wanted.contains(block.document())), unlisted);
    articles.forEach(article -> article.blocks().forEach(block -> wanted.add(block.document())));
    Set<String> others =
        pages.stream()
            .filter(one -> !wanted.contains(one.name()))
            .map(one -> one.file().name())
            .collect(Collectors.toSet());
    boolean stopped = articles.stream().anyMatch(Article::faulty);
    for (Diagnostic message : messages.list()) {
      if ((stopped && message.isBlocking()) || !others.contains(message.where().name())) {
        folder.diagnostics().add(message);
      }
    }
    pages.removeIf(page -> !wanted.contains(page.name()));
    return new LoadedSources(pages, examples);
  }

  private PageFile.Parsed<LoadedPage> load(PageFile file, Pipeline pipeline) {
    return file.parse(
        document ->
            LoadedPage.of(
                document, folder, text -> file.reader().read(text, file.name(), new Diagnostics())),
        text ->
            pipeline.passesOverProse()
                && !named.contains(absolute(file.path()))
                && ProsePages.isOne(text, file.config(), folder.settingsOf(text)),
        included -> {});
  }

  /** Another project's pages are read by its own settings, and in its own order. */
  private List<PageFile> ownAmong(List<PageFile> all, Collection<Path> nested) {
    Path root = absolute(folder.root());
    Map<Path, Path> projects = new HashMap<>();
    List<PageFile> own = new ArrayList<>();
    for (PageFile file : all) {
      Path path = absolute(file.path());
      Path project =
          projects.computeIfAbsent(
              SettingsFiles.folderOf(path),
              parent -> SettingsFiles.projectAround(parent).orElse(root));
      if (!named.contains(path) && !project.equals(root) && isInANamedFolder(path)) {
        nested.add(folder.root().resolve(root.relativize(project)).normalize());
      } else if (!named.contains(path) || file.withheldBy() == null) {
        own.add(file);
      }
    }
    return own;
  }

  private boolean isInANamedFolder(Path file) {
    return folders.stream().anyMatch(file::startsWith);
  }

  private static Path pathOf(LoadedPage page) {
    Path path = page.file().path();
    return path == null ? Path.of("") : absolute(path);
  }

  static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
