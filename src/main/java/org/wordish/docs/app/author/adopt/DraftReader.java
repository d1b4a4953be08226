package org.wordish.docs.app.author.adopt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.app.pipeline.MessageLog;
import org.wordish.docs.app.pipeline.Pipeline;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.base.config.ConfigLoader;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.sphinx.assembly.Project;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.bash.BashLexer;

/**
 * Reads a manual as a draft would have it read, and adds to the draft what keeps mistakes from
 * stopping a run.
 */
final class DraftReader {
  /**
   * A manual as it was read.
   *
   * @param draft with what had to be added
   * @param mistakes those for which a page was left out
   */
  record Read(Draft draft, Examples examples, List<Diagnostic> mistakes) {}

  private record Parsed(List<Document> pages, List<Diagnostic> mistakes) {}

  /** The settings on which the trees of the pages depend. */
  private static final List<String> OF_PARSING =
      List.of("formats", "highlight_language", "directives");

  private static final int MOST_ROUNDS = 30;
  private static final int LONGEST_START = 60;

  private final Path source;
  private final Map<List<Object>, Parsed> parsed = new HashMap<>();

  DraftReader(Path source) {
    this.source = source;
  }

  Read read(Draft draft) {
    Parsed manual =
        parsed.computeIfAbsent(
            OF_PARSING.stream().map(key -> draft.settings().getOrDefault(key, "")).toList(),
            key -> parse(draft));
    List<Diagnostic> mistakes = new ArrayList<>(manual.mistakes);
    Set<String> unended = new TreeSet<>();
    Set<String> excluded = new TreeSet<>();
    mistakes.forEach(mistake -> excluded.addAll(pagesWith(mistake, manual.pages)));
    for (int round = 0; ; round++) {
      Draft whole = repaired(draft, unended, excluded);
      Diagnostics messages = new Diagnostics();
      Examples examples =
          open(whole)
              .collect(
                  manual.pages.stream()
                      .filter(
                          page -> !excluded.contains(pathOf(page.tree().position().file().name())))
                      .toList(),
                  messages);
      boolean changed = false;
      for (Diagnostic mistake : messages.list().stream().filter(Diagnostic::isBlocking).toList()) {
        if (unendedAt(mistake.where(), examples).filter(unended::add).isPresent()) {
          changed = true;
        } else if (!changed && excluded.addAll(pagesWith(mistake, manual.pages))) {
          mistakes.add(mistake);
          changed = true;
        }
      }
      if (!changed || round == MOST_ROUNDS + manual.pages.size()) {
        return new Read(whole, examples, mistakes);
      }
    }
  }

  private SourceFolder open(Draft draft) {
    Overrides sandboxed =
        Overrides.NONE.with(WordishSetting.SANDBOX.fullName(), true, Location.PROGRAM);
    return new Pipeline(sandboxed, Progress.NONE, new MessageLog(message -> {}))
        .withoutBaselines()
        .open(
            source,
            diagnostics -> ConfigLoader.withDraft(source, draft.toml(), sandboxed, diagnostics));
  }

  private Parsed parse(Draft draft) {
    Diagnostics messages = new Diagnostics();
    List<Document> pages = Project.read(source, open(draft).config(), messages, Progress.NONE);
    return new Parsed(pages, messages.list().stream().filter(Diagnostic::isBlocking).toList());
  }

  private static Draft repaired(Draft draft, Set<String> unended, Set<String> excluded) {
    List<Decision> more = new ArrayList<>();
    if (!excluded.isEmpty()) {
      more.add(
          Decision.setting(
              "exclude_patterns",
              List.copyOf(excluded),
              "These pages have a mistake that would stop every run. Mend it, and take them out here."));
    }
    if (!unended.isEmpty()) {
      more.add(
          Decision.rule(
              Decision.Rank.IGNORING,
              "These commands never end, as bash reads them.",
              "command",
              unended.stream().map(start -> "^" + Decision.literal(start)).toList(),
              "ignore",
              true));
    }
    return draft.with(more);
  }

  /** The start of the command at a place, if that line is no whole command. */
  private static Optional<String> unendedAt(Location place, Examples examples) {
    for (Article article : examples.articles().stream().filter(Article::faulty).toList()) {
      for (Line line :
          article.blocks().stream()
              .flatMap(block -> block.code().lines().stream())
              .filter(one -> one.position().location().equals(place))
              .toList()) {
        String text =
            line.verbatim()
                .substring(article.settings().style().prompts().lengthIn(line.verbatim()))
                .strip();
        if (!BashLexer.scan(text + "\n", 0).isComplete()) {
          return Optional.of(
              text.substring(0, Math.min(text.length(), LONGEST_START))
                  .replaceFirst("\\s+#.*", ""));
        }
      }
    }
    return Optional.empty();
  }

  /** A mistake in an included file is one of each page that has it. */
  private List<String> pagesWith(Diagnostic mistake, List<Document> pages) {
    Path file = Path.of(mistake.where().name()).toAbsolutePath().normalize();
    List<String> holders =
        pages.stream()
            .filter(page -> LoadedSources.filesOf(page).contains(file))
            .map(page -> pathOf(page.tree().position().file().name()))
            .toList();
    return holders.isEmpty() && mistake.where().isFile()
        ? List.of(pathOf(mistake.where().name()))
        : holders;
  }

  private String pathOf(String file) {
    return source
        .toAbsolutePath()
        .normalize()
        .relativize(Path.of(file).toAbsolutePath().normalize())
        .toString();
  }
}
