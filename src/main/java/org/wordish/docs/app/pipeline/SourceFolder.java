package org.wordish.docs.app.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.SettingsFiles;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.sphinx.assembly.Project;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.Metadata;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Collector;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.IncludedPages;
import org.wordish.docs.verify.article.RuleUse;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.article.WalkedPage;
import org.wordish.docs.verify.results.Baseline;
import org.wordish.docs.verify.results.InputFiles;

/**
 * A source folder with its settings. The pages in a folder below it may have settings of their own.
 */
public final class SourceFolder {
  private final Path root;
  private final Config config;
  private final Diagnostics diagnostics;
  private final RuleUse ruleUse;
  private final Consumer<Path> settingsFiles;
  private final boolean readsBaselines;
  private final IdentityHashMap<Config, Settings> settings = new IdentityHashMap<>();
  private @Nullable Set<Path> pages;

  /**
   * Throws an InputException if the settings are faulty.
   *
   * @param diagnostics takes the messages about it
   * @param settingsFiles hears of each file of settings that is used
   */
  SourceFolder(
      Path root,
      Config config,
      Diagnostics diagnostics,
      RuleUse ruleUse,
      Consumer<Path> settingsFiles,
      boolean readsBaselines) {
    this.readsBaselines = readsBaselines;
    this.root = root;
    this.config = config;
    this.diagnostics = diagnostics;
    this.ruleUse = ruleUse;
    this.settingsFiles = settingsFiles;
    settingsOf(config);
  }

  /** The source folder of a file or a folder; with no settings around it, the nearest folder. */
  static Path around(Path path) {
    return SettingsFiles.projectAround(path)
        .orElseGet(() -> Files.isDirectory(path) ? path : SettingsFiles.folderOf(path));
  }

  /** Throws an InputException unless this is a folder. */
  public static void require(Path source) {
    if (!Files.isDirectory(source)) {
      throw new InputException(
          source,
          Files.exists(source)
              ? "this is no folder; \"check\" takes single files"
              : "no such folder; \"wordish-docs init\" starts one");
    }
  }

  InputException hasNoPage() {
    return new InputException(root, "it holds no .rst or .md file that can be read");
  }

  public Path root() {
    return root;
  }

  public Config config() {
    return config;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public Settings settings() {
    return settingsOf(config);
  }

  public Settings settingsOf(SourceFile page) {
    return settingsOf(config.of(page));
  }

  private synchronized Settings settingsOf(Config own) {
    return settings.computeIfAbsent(
        own,
        key -> {
          own.files().forEach(settingsFiles);
          Settings read = Settings.of(root, own, diagnostics);
          InputFiles.warnOfIdle(read.inputs(), diagnostics);
          return read;
        });
  }

  /** The real paths of all its pages, whether or not they are read. */
  synchronized Set<Path> pages() {
    if (pages == null) {
      pages = Project.files(root, config).stream().map(Boundary::real).collect(Collectors.toSet());
    }
    return pages;
  }

  /** The examples of whole trees, in reading order. */
  public Examples collect(List<Document> documents, Diagnostics messages) {
    return IncludedPages.runOnce(
        collectWalked(Parallel.map(documents, this::walk), messages),
        documents.stream()
            .filter(page -> page.tree().has(Metadata.UNLISTED))
            .map(Document::name)
            .collect(Collectors.toSet()));
  }

  /** All that collecting needs of a page. */
  WalkedPage walk(Document page) {
    return WalkedPage.of(
        page.name(), page.tree(), settingsOf(page.tree().position().file()).style());
  }

  Examples collectWalked(List<WalkedPage> pages, Diagnostics messages) {
    Collector collector = new Collector(ruleUse, messages);
    pages.forEach(page -> collector.add(page, settingsOf(page.file())));
    Examples examples = collector.finish();
    return readsBaselines
        ? new Examples(withBaselines(examples.articles()), examples.blocks())
        : examples;
  }

  /** As with settings, each one above a page counts. */
  private List<Article> withBaselines(List<Article> articles) {
    List<Path> files =
        articles.stream()
            .flatMap(article -> article.blocks().stream())
            .map(block -> block.id().file())
            .filter(name -> !name.startsWith("<"))
            .map(name -> SettingsFiles.folderOf(Path.of(name)))
            .distinct()
            .flatMap(folder -> SettingsFiles.around(folder, Baseline.FILE_NAME).stream())
            .distinct()
            .toList();
    List<Article> marked = articles;
    for (Path file : files) {
      settingsFiles.accept(file);
      marked = Baseline.read(file).applyTo(marked);
    }
    return marked;
  }
}
