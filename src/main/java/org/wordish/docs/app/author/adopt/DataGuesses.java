package org.wordish.docs.app.author.adopt;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wordish.docs.app.author.adopt.Decision.Rank;
import org.wordish.docs.app.author.baseline.CommandWords;
import org.wordish.docs.app.author.baseline.Finding;
import org.wordish.docs.base.files.Boundary;
import org.wordish.docs.base.files.BuiltFolders;
import org.wordish.docs.base.files.UserHomes;
import org.wordish.docs.base.text.Counts;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.transcript.Command;

/**
 * Proposes to bring the files that lie beside the manual, and that failing commands name or list.
 */
final class DataGuesses {
  private static final int MOST_FILES = 50_000;
  private static final int DEEPEST = 7;
  private static final int MOST_FOLDERS = 4;
  private static final int MOST_NAMES = 30;
  private static final int MOST_PAGES = 4;

  private final Path source;

  /** For each name, the folders that hold something of that name, the shallowest first. */
  private final Map<String, List<Path>> holders = new TreeMap<>();

  DataGuesses(Path source) {
    this.source = Boundary.real(source);
    Deque<Path> folders = new ArrayDeque<>(List.of(UserHomes.ofCaller().treeOf(source)));
    int top = folders.element().getNameCount();
    for (int count = 0; !folders.isEmpty() && count < MOST_FILES; ) {
      Path folder = folders.pop();
      for (String name :
          new TreeSet<>(
              List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0])))) {
        Path entry = folder.resolve(name);
        if (!name.startsWith(".")
            && !name.startsWith("wordish")
            && !name.equals("node_modules")
            && !Files.isSymbolicLink(entry)
            && !BuiltFolders.isOne(entry)) {
          holders.computeIfAbsent(name, key -> new ArrayList<>()).add(folder);
          count++;
          if (Files.isDirectory(entry) && entry.getNameCount() - top < DEEPEST) {
            folders.add(entry);
          }
        }
      }
    }
  }

  List<Decision> decisions(List<Finding> findings) {
    Map<Path, Map<String, Set<String>>> pagesByNameByFolder = new HashMap<>();
    List<Path> votes = new ArrayList<>();
    for (Finding finding : findings) {
      Command command = finding.result().command();
      boolean lists = finding.kind() == Finding.Kind.FAR && command.expected().length() < 2000;
      for (String path :
          lists || !finding.subject().isEmpty()
              ? CommandWords.paths(
                  command.text().replaceFirst("^\\S+", "")
                      + (lists ? " " + command.expected() : ""))
              : List.<String>of()) {
        for (Path folder : foldersWith(path)) {
          votes.add(folder);
          pagesByNameByFolder
              .computeIfAbsent(folder, key -> new TreeMap<>())
              .computeIfAbsent(path.split("/")[0], key -> new TreeSet<>())
              .add(finding.result().block().document());
        }
      }
    }
    Stream<Decision> copies =
        Counts.commonestFirst(votes.stream()).stream()
            .limit(MOST_FOLDERS)
            .flatMap(
                folder ->
                    bringing(folder, pagesByNameByFolder.getOrDefault(folder, Map.of())).stream());
    return Stream.concat(
            findings.stream().flatMap(this::entering).distinct().limit(MOST_FOLDERS), copies)
        .toList();
  }

  /**
   * For a failed {@code cd}: brings the outermost folder of its path that lies beside the manual.
   */
  private Stream<Decision> entering(Finding finding) {
    String command = finding.result().command().text();
    if (finding.kind() != Finding.Kind.MISSING_FILE
        || !command.matches("cd +(~/)?(\\w[\\w.-]*/)*\\w[\\w.-]*/?")) {
      return Stream.empty();
    }
    Path path = Path.of(command.substring("cd".length()).strip());
    for (int i = 0; i < path.getNameCount(); i++) {
      for (Path holder : holders.getOrDefault(path.getName(i).toString(), List.of())) {
        Path folder = holder.resolve(path.getName(i));
        if (Files.isDirectory(holder.resolve(path.subpath(i, path.getNameCount())))
            && !source.startsWith(folder)) {
          String copy =
              "cp -R \"$WORDISH_SOURCE_DIR\"/" + Quoting.word(source.relativize(folder).toString());
          return Stream.of(
              Decision.rule(
                  Rank.STATE,
                  "The examples work in this folder.",
                  "command",
                  "^" + Decision.literal(command) + "$",
                  "setup",
                  i == 0
                      ? copy + " ."
                      : "mkdir -p %s && %s %1$s".formatted(path.subpath(0, i), copy)));
        }
      }
    }
    return Stream.empty();
  }

  private List<Path> foldersWith(String path) {
    String first = path.split("/")[0];
    if (Glob.isPattern(first)) {
      return !first.matches("\\*\\.\\w+")
          ? List.of()
          : holders.entrySet().stream()
              .filter(entry -> entry.getKey().endsWith(first.substring(1)))
              .flatMap(entry -> entry.getValue().stream())
              .distinct()
              .limit(MOST_FOLDERS)
              .toList();
    }
    // A bare word such as "test" is a folder's name by chance.
    return holders.getOrDefault(first, List.of()).stream()
        .filter(
            folder ->
                (Glob.isPattern(path) || new File(folder.toFile(), path).exists())
                    && path.matches(".*[./_-].*"))
        .limit(MOST_FOLDERS)
        .toList();
  }

  /**
   * At the article's start, or else just before the commands that need them, wherever the shell is
   * by then.
   */
  private List<Decision> bringing(Path folder, Map<String, Set<String>> pagesByName) {
    String prefix = folder.equals(source) ? "" : source.relativize(folder) + "/";
    List<String> names =
        pagesByName.keySet().stream().filter(name -> !Glob.isPattern(name)).toList();
    List<String> pages =
        pagesByName.values().stream().flatMap(Set::stream).distinct().sorted().toList();
    boolean holdsTheManual = source.startsWith(folder);
    List<String> files =
        holdsTheManual
            ? names.stream()
                .filter(name -> !source.startsWith(folder.resolve(name)))
                .limit(MOST_NAMES)
                .map(name -> prefix + name)
                .toList()
            : List.of(prefix + ".");
    if (files.isEmpty()) {
      return List.of();
    }
    String why = "The examples work on these files.";
    List<Decision> decisions =
        new ArrayList<>(
            List.of(
                pages.size() > MOST_PAGES
                    ? Decision.rule(Rank.STATE, why, "files", files)
                    : Decision.rule(Rank.STATE, why, "page", pages, "files", files)));
    if (!holdsTheManual && !names.isEmpty()) {
      decisions.add(
          Decision.rule(
              Rank.STATE,
              why,
              "command",
              names.stream().limit(MOST_NAMES).map(Decision::literal).toList(),
              "setup",
              "for f in \"$WORDISH_SOURCE_DIR\"/"
                  + Quoting.word(prefix)
                  + "*; do [ -e \"${f##*/}\" ] || cp -R \"$f\" .; done"));
    }
    return decisions;
  }
}
