package org.wordish.docs.app.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.document.doctree.Withheld;
import org.wordish.docs.document.xml.DoctreeXml;
import org.wordish.docs.sphinx.assembly.DocumentReader;
import org.wordish.docs.sphinx.assembly.Project;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Collector;
import org.wordish.docs.verify.article.Examples;

/** The files and folders that were named in one source folder. */
final class NamedSources {
  private final SourceFolder folder;
  private final List<Path> folders = new ArrayList<>();
  private final List<SourceFile> files = new ArrayList<>();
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
  LoadedSources load(Progress progress, Collection<Path> nested) {
    List<Document> singles = readFiles();
    boolean needsOrder = !folders.isEmpty();
    for (Document single : singles) {
      needsOrder |=
          single.tree().position().file().path() != null
              && Collector.continuesAnArticle(
                  single.name(), single.tree(), folder.settingsOf(single));
    }
    return needsOrder
        ? loadWithProject(singles, progress, nested)
        : LoadedSources.of(singles, folder, folder.collect(singles, folder.diagnostics()));
  }

  private List<Document> readFiles() {
    List<Document> documents = new ArrayList<>();
    IdentityHashMap<Config, DocumentReader> readers = new IdentityHashMap<>();
    for (SourceFile file : files) {
      try {
        DocumentReader reader =
            readers.computeIfAbsent(
                folder.config().of(file),
                config -> DocumentReader.forProject(folder.root(), config));
        documents.add(
            file.format() == SourceFormat.DOCTREE
                ? new Document(nameOf(file), DoctreeXml.read(file))
                : reader.read(file, nameOf(file), folder.diagnostics()));
      } catch (InputException e) {
        folder.diagnostics().blocking(e);
      }
    }
    return documents;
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
      List<Document> singles, Progress progress, Collection<Path> nested) {
    Diagnostics messages = new Diagnostics();
    List<Document> documents =
        new ArrayList<>(Project.read(folder.root(), folder.config(), messages, progress));
    documents.removeIf(
        document -> document.tree().has(Withheld.WHOLE_PAGE) && named.contains(pathOf(document)));
    Set<Path> found = documents.stream().map(NamedSources::pathOf).collect(Collectors.toSet());
    singles.stream().filter(single -> !found.contains(pathOf(single))).forEach(documents::add);
    Set<String> wanted = wantedAmong(documents, found, nested);
    // Another project's pages are read by its own settings, and in its own order.
    documents.removeIf(
        document ->
            nested.stream().anyMatch(other -> pathOf(document).startsWith(absolute(other)))
                && !wanted.contains(document.name()));
    Examples all = folder.collect(documents, messages);
    List<Article> articles =
        all.articles().stream()
            .filter(
                article ->
                    article.blocks().stream().anyMatch(block -> wanted.contains(block.document())))
            .toList();
    Examples examples = all.narrowed(articles, block -> wanted.contains(block.document()));
    articles.forEach(article -> article.blocks().forEach(block -> wanted.add(block.document())));

    Set<String> others =
        documents.stream()
            .filter(one -> !wanted.contains(one.name()))
            .map(one -> one.tree().position().file().name())
            .collect(Collectors.toSet());
    boolean stopped = articles.stream().anyMatch(Article::faulty);
    for (Diagnostic message : messages.list()) {
      if ((stopped && message.isBlocking()) || !others.contains(message.where().name())) {
        folder.diagnostics().add(message);
      }
    }
    documents.removeIf(document -> !wanted.contains(document.name()));
    return LoadedSources.of(documents, folder, examples);
  }

  private Set<String> wantedAmong(
      List<Document> documents, Set<Path> found, Collection<Path> nested) {
    Set<String> wanted = new HashSet<>();
    Path root = absolute(folder.root());

    Map<Path, Path> rootByFolder = new HashMap<>();
    for (Document document : documents) {
      Path path = pathOf(document);
      if (named.contains(path) || !found.contains(path)) {
        wanted.add(document.name());
      } else if (folders.stream().anyMatch(path::startsWith)) {
        Path own =
            rootByFolder.computeIfAbsent(
                Objects.requireNonNull(path.getParent()),
                parent -> SettingsFiles.projectAround(parent).orElse(root));
        if (own.equals(root)) {
          wanted.add(document.name());
        } else {
          nested.add(folder.root().resolve(root.relativize(own)).normalize());
        }
      }
    }
    return wanted;
  }

  private static Path pathOf(Document document) {
    Path path = document.tree().position().file().path();
    return path == null ? Path.of("") : absolute(path);
  }

  static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
