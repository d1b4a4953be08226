package org.wordish.docs.app.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.config.ConfigLoader;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.annotate.Annotations;
import org.wordish.docs.output.site.Builder;
import org.wordish.docs.output.site.Site;
import org.wordish.docs.output.site.SiteContent;
import org.wordish.docs.sphinx.assembly.Project;
import org.wordish.docs.sphinx.assembly.UnusedSettings;
import org.wordish.docs.sphinx.project.Document;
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
  public record Built(SiteContent site, Examples examples, Results results) {}

  private final Overrides overrides;
  private final Progress progress;
  private final MessageLog log;
  private final List<SourceFolder> folders = new ArrayList<>();
  private final RuleUse ruleUse = new RuleUse();
  private final Set<Path> settingsFiles = ConcurrentHashMap.newKeySet();
  private Consumer<Path> settingsListener = file -> {};
  private boolean readsBaselines = true;
  private boolean passesOverProse;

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

  /**
   * Has {@link #load} parse no page of a folder that can hold no example. Its code blocks are then
   * missing.
   */
  public Pipeline passingOverProse() {
    passesOverProse = true;
    return this;
  }

  boolean passesOverProse() {
    return passesOverProse;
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
    Built built =
        SiteAssembly.of(
            folder,
            file -> file.parse(document -> SummedPage.of(document, folder)),
            verifier,
            this);
    if (!interrupted.getAsBoolean()) {
      Site.write(built.site, builder, out, folder.diagnostics(), progress);
      UnusedSettings.report(folder.root(), folder.config(), folder.diagnostics());
    }
    return built;
  }

  /** The stages before a site is written. Only the pages that have changed are parsed. */
  public Built assemble(SourceFolder folder, PageMemory memory, Verifier verifier) {
    return SiteAssembly.of(folder, memory.nextRound(folder), verifier, this);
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

  /** Reads and collects files and folders, and texts that are in no file, with nothing resolved. */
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
    return alone.load(this, new ArrayList<>());
  }

  /** A rule is idle only if no page that it could select was left unread. */
  void warnOfIdleRules(List<Path> read) {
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

  /** Collects and verifies whole trees, such as those that another tool has made. */
  public Results verifyTrees(SourceFolder folder, List<Document> documents, Verifier verifier) {
    Examples examples = folder.collect(documents, folder.diagnostics());
    warnOfIdleRules(List.of(folder.root()));
    return verify(examples, verifier);
  }

  /** The same, and puts the results into them. */
  public Results annotate(SourceFolder folder, List<Document> documents, Verifier verifier) {
    Results results = verifyTrees(folder, documents, verifier);
    Annotations.apply(documents, results, log.mistakes(), folder.diagnostics());
    return results;
  }
}
