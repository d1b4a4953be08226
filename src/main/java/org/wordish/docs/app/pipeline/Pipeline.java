package org.wordish.docs.app.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.ConfigLoader;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.document.doctree.Withheld;
import org.wordish.docs.output.annotate.Annotations;
import org.wordish.docs.output.site.Builder;
import org.wordish.docs.output.site.Site;
import org.wordish.docs.sphinx.assembly.Project;
import org.wordish.docs.sphinx.assembly.UnusedSettings;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.RuleUse;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.Verifier;

/**
 * The stages from sources to a site. It serves one run, and knows the source folders that the run
 * has opened.
 */
public final class Pipeline {
  /** What a build came to. */
  public record Built(Manual manual, Examples examples, Results results) {
    /** The files that it read. */
    public Set<Path> pagesAndAssets() {
      Set<Path> files = new HashSet<>(manual.assets().values());
      manual.documents().forEach(document -> files.addAll(LoadedSources.filesOf(document)));
      return files;
    }
  }

  private final Overrides overrides;
  private final Progress progress;
  private final MessageLog log;
  private final List<SourceFolder> folders = new ArrayList<>();
  private final RuleUse ruleUse = new RuleUse();
  private final Set<Path> settingsFiles = ConcurrentHashMap.newKeySet();
  private Consumer<Path> settingsListener = file -> {};
  private boolean readsBaselines = true;

  public Pipeline(Overrides overrides, Progress progress, MessageLog log) {
    this.overrides = overrides;
    this.progress = progress;
    this.log = log;
  }

  public Overrides overrides() {
    return overrides;
  }

  public Progress progress() {
    return progress;
  }

  public MessageLog log() {
    return log;
  }

  /** Has a listener hear of each file of settings that is used from now on, once. */
  public void onSettingsFile(Consumer<Path> listener) {
    settingsListener = listener;
  }

  /** Has no baseline read for the folders that are opened from now on. */
  public Pipeline withoutBaselines() {
    readsBaselines = false;
    return this;
  }

  boolean readsBaselines() {
    return readsBaselines;
  }

  public Set<Path> settingsFiles() {
    return settingsFiles;
  }

  void knowFoldersOf(Pipeline other) {
    folders.addAll(other.folders);
  }

  /** Whether a real path is that of a page in one of the source folders. */
  public boolean isPage(Path file) {
    return folders.stream().anyMatch(folder -> folder.pages().contains(file));
  }

  /**
   * Every stage, in order.
   *
   * @param interrupted if it holds once the articles have run, no site is written
   * @throws InputException if the output folder or a template cannot be used
   */
  public Built build(
      SourceFolder folder,
      Path out,
      Builder builder,
      Verifier verifier,
      BooleanSupplier interrupted) {
    Site.prepare(builder, folder.root(), out);
    List<Document> documents = read(folder);
    List<Document> withheld =
        documents.stream().filter(document -> document.tree().has(Withheld.WHOLE_PAGE)).toList();
    Manual manual =
        Project.resolve(
            folder.root(),
            folder.config(),
            pagesOfTheSite(documents, folder),
            folder.diagnostics());
    Examples examples =
        collectAll(folder, Stream.concat(manual.documents().stream(), withheld.stream()).toList());
    Results results = verify(examples, verifier);
    if (!interrupted.getAsBoolean()) {
      Manual annotated = Annotations.apply(manual, results, log.mistakes(), folder.diagnostics());
      Site.write(annotated, builder, out, folder.diagnostics(), progress);
      UnusedSettings.report(folder.root(), folder.config(), folder.diagnostics());
    }
    return new Built(manual, examples, results);
  }

  /** Throws an InputException if that leaves none. */
  private static List<Document> pagesOfTheSite(List<Document> documents, SourceFolder folder) {
    List<Document> read =
        documents.stream().filter(document -> !document.tree().has(Withheld.WHOLE_PAGE)).toList();
    List<Document> pages =
        read.stream()
            .filter(document -> document.tree().position().file().format() != SourceFormat.ASCIIDOC)
            .toList();
    String asciiDoc =
        "AsciiDoc is neither built nor verified by this command; \"check\" verifies it, and \"annotate\" puts the badges into Asciidoctor's site";
    if (pages.isEmpty()) {
      throw new InputException(
          folder.root(),
          read.isEmpty()
              ? "it holds no .rst or .md file; the setting formats names the others that are read"
              : asciiDoc);
    } else if (pages.size() < read.size()) {
      folder.diagnostics().warning(Location.of(folder.root()), asciiDoc, "wordish.formats");
    }
    return pages;
  }

  /**
   * Reads a source folder's settings; throws an InputException if it is none, or they are faulty.
   */
  public SourceFolder open(Path source) {
    return open(source, source);
  }

  /** The same with the conf.py of another folder. */
  public SourceFolder open(Path source, Path confFolder) {
    return open(
        source, diagnostics -> ConfigLoader.load(source, confFolder, overrides, diagnostics));
  }

  /** The current folder, as if it had no file of settings. */
  public SourceFolder openWithoutFiles() {
    return withoutBaselines()
        .open(Path.of("."), diagnostics -> ConfigLoader.load(null, overrides, diagnostics));
  }

  /** The same with settings that are read in another way. */
  public SourceFolder open(Path source, Function<Diagnostics, Config> reader) {
    SourceFolder.require(source);
    Diagnostics diagnostics = log.newChannel();
    Config config = reader.apply(diagnostics);
    log.suppress(diagnostics, config.strings("suppress_warnings", List.of()));
    folders.add(
        new SourceFolder(
            source,
            config,
            diagnostics,
            ruleUse,
            file -> {
              if (settingsFiles.add(file)) {
                settingsListener.accept(file);
              }
            },
            readsBaselines));
    return folders.get(folders.size() - 1);
  }

  private List<Document> read(SourceFolder folder) {
    List<Document> documents =
        Project.read(folder.root(), folder.config(), folder.diagnostics(), progress);
    if (documents.isEmpty()) {
      throw new InputException(folder.root(), "it holds no .rst or .md file that can be read");
    }
    return documents;
  }

  /** Reads and collects a whole source folder, with nothing resolved. */
  public LoadedSources load(SourceFolder folder) {
    List<Document> documents = read(folder);
    return LoadedSources.of(documents, folder, collectAll(folder, documents));
  }

  /** The same for files and folders, and for texts that are in no file. */
  public LoadedSources load(List<Path> paths, List<SourceFile> texts) {
    SourceLoader loader = new SourceLoader(this);
    paths.forEach(loader::add);
    texts.forEach(loader::add);
    LoadedSources loaded = loader.load();
    warnOfIdleRules(paths.stream().filter(Files::isDirectory).toList());
    return loaded;
  }

  /** The same for a text to which no folder's settings apply. */
  public LoadedSources loadAlone(SourceFile text) {
    NamedSources alone = new NamedSources(openWithoutFiles());
    alone.add(text);
    return alone.load(progress, new ArrayList<>());
  }

  private Examples collectAll(SourceFolder folder, List<Document> documents) {
    Examples examples = folder.collect(documents, folder.diagnostics());
    warnOfIdleRules(List.of(folder.root()));
    return examples;
  }

  /** A rule is idle only if no page that it could select was left unread. */
  private void warnOfIdleRules(List<Path> read) {
    Predicate<Path> wasRead =
        path ->
            read.stream().anyMatch(folder -> Boundary.real(path).startsWith(Boundary.real(folder)));
    ruleUse.warnOfIdle(
        base ->
            wasRead.test(base)
                || (!read.isEmpty()
                    && Project.files(base, Config.empty()).stream().allMatch(wasRead)),
        where ->
            folders.stream()
                .filter(folder -> folder.config().files().contains(Path.of(where.name())))
                .findFirst()
                .orElse(folders.get(0))
                .diagnostics());
  }

  /** What reading had to say is passed on first, since running may take long. */
  public Results verify(Examples examples, Verifier verifier) {
    log.flush();
    return verifier.verify(examples, log.general());
  }

  /** Collects and verifies trees that another tool has made. */
  public Results verifyTrees(SourceFolder folder, List<Document> documents, Verifier verifier) {
    return verify(collectAll(folder, documents), verifier);
  }

  /** The same, and puts the results into them. */
  public Results annotate(SourceFolder folder, List<Document> documents, Verifier verifier) {
    Results results = verifyTrees(folder, documents, verifier);
    Annotations.apply(documents, results, log.mistakes(), folder.diagnostics());
    return results;
  }
}
