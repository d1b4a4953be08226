package org.wordish.docs.verify.results;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.process.SearchPath;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.bash.Exports;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.Option;

/**
 * Makes the key under which an article's results may be reused on this machine. It looks at each
 * program and input once, so one instance serves one run, on any number of threads.
 */
public final class Dependencies {
  private static final String VERSION = "reuse 2";
  private static final String SOURCE_FOLDER = "WORDISH_SOURCE_DIR";

  /** What the command line adds to every article, such as a set-up script. */
  private final List<String> ofTheRun;

  private final Map<List<Object>, String> stamps = new ConcurrentHashMap<>();
  private final CallersEnvironment environment = new CallersEnvironment(System.getenv());
  private final ProjectState project;
  private final Set<Path> files = ConcurrentHashMap.newKeySet();
  private final String product = stampOfProduct();

  /** The predicate tells the pages and the reports, on which nothing depends. */
  public Dependencies(List<String> ofTheRun, Predicate<Path> isOurs) {
    project = new ProjectState(isOurs, files);
    this.ofTheRun = ofTheRun;
  }

  /**
   * Null if something that it depends on cannot be read, so that it must run.
   *
   * @param system the run's label, and what its commands of {@code versions} print
   */
  public @Nullable String keyOf(Article article, String system) {
    Settings settings = article.settings();
    try {
      Digest digest = new Digest().add(VERSION).add(product).add(Fingerprint.of(article));
      digest
          .add(settings.ofTheRun())
          .add(settings.sandbox() + " " + settings.folder().toAbsolutePath())
          .add(system);
      ofTheRun.forEach(digest::add);
      article.steps().stream()
          .filter(step -> article.baselineOf(step) != null)
          .forEach(step -> digest.add("known " + step.index()));
      article.steps().stream()
          .filter(Article.Step::isForAnotherDialect)
          .forEach(step -> digest.add("not here " + step.index()));
      List<String> texts = textsOf(article);
      String mentioned = texts + " " + settings.environment().values();
      environment.addTo(digest, settings, mentioned);
      digest.add(project.digest(settings, mentioned.contains(SOURCE_FOLDER)));
      SearchPath path = searchPath(settings, texts);
      for (String word : wordsIn(texts)) {
        String stamp =
            stamps.computeIfAbsent(
                List.of(path.folders(), word), key -> stampOfWord(word, path, settings));
        if (!stamp.isEmpty()) {
          digest.add(stamp);
        }
      }
      return digest.hex();
    } catch (InputException unreadable) {
      return null;
    }
  }

  /** The programs, inputs and folders that the keys so far depend on. */
  public Set<Path> files() {
    return files;
  }

  private List<String> textsOf(Article article) {
    List<String> texts = new ArrayList<>(ofTheRun);
    texts.addAll(List.of("bash", article.dialect().toString(), article.settings().shell()));
    texts.addAll(article.requires());
    for (Article.Step step : article.steps()) {
      Command command = step.command();
      texts.add(command.text());
      texts.add(command.fileText());
      texts.add(command.options().text(Option.REQUIRES));
      texts.add(command.options().text(Option.SKIPIF));
      step.setUps().forEach(setUp -> texts.addAll(setUp.commands()));
    }
    return texts;
  }

  /** Quotes are dropped, and anything but the characters of names and paths parts the words. */
  private static Set<String> wordsIn(List<String> texts) {
    Set<String> words = new TreeSet<>();
    for (String text : texts) {
      StringBuilder word = new StringBuilder();
      for (char c : (text + " ").toCharArray()) {
        if (Character.isLetterOrDigit(c) || "_.+-@/$".indexOf(c) >= 0) {
          word.append(c);
        } else if ("\"'\\{}".indexOf(c) < 0 && !word.isEmpty()) {
          words.add(word.toString());
          word.setLength(0);
        }
      }
    }
    return words;
  }

  /** The article's PATH, behind the folders that its commands may put before that. */
  private static SearchPath searchPath(Settings settings, List<String> texts) {
    StringBuilder path = new StringBuilder();
    for (String word : wordsIn(texts.stream().filter(text -> text.contains("PATH")).toList())) {
      path.append(expanded(word, settings)).append(':');
    }
    return SearchPath.of(path + expanded("$PATH", settings));
  }

  /** With the variables that an article has when it starts. */
  private static String expanded(String text, Settings settings) {
    Map<String, String> variables =
        new HashMap<>(Map.of(SOURCE_FOLDER, settings.folder().toAbsolutePath().toString()));
    UnaryOperator<String> valueOf =
        name ->
            variables.getOrDefault(
                name, name.equals("HOME") ? "~" : System.getenv().getOrDefault(name, ""));
    settings
        .environment()
        .forEach(
            (name, value) -> variables.put(name, Exports.rewrite(value, part -> part, valueOf)));
    return Exports.rewrite(text, part -> part, valueOf);
  }

  /** Of every program of this name on the path, or of the file that the word is a path of. */
  private String stampOfWord(String word, SearchPath path, Settings settings) {
    String name = word.indexOf('$') < 0 ? word : expanded(word, settings);
    if (name.indexOf('/') >= 0 || name.isEmpty()) {
      // Any other file may be one that the article itself writes.
      return name.startsWith("/")
              && (word.contains(SOURCE_FOLDER) || Files.isExecutable(Path.of(name)))
          ? stampOf(Path.of(name))
          : "";
    }
    StringBuilder all = new StringBuilder();
    for (Path folder : path.folders()) {
      all.append(stampOf(folder.resolve(name)));
    }
    return all.toString();
  }

  private String stampOf(Path file) {
    String stamp = ProjectState.stampOf(file);
    if (!stamp.isEmpty()) {
      files.add(file);
    }
    return stamp;
  }

  /** Any other build of ours may judge differently, whatever version it calls itself. */
  private static String stampOfProduct() {
    Path code =
        Path.of(
            URI.create(
                Dependencies.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    return code + " " + code.toFile().length() + " " + code.toFile().lastModified();
  }
}
