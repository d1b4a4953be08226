package org.wordish.docs.app.author.adopt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.app.pipeline.LoadedSources.LoadedPage;
import org.wordish.docs.app.pipeline.SourceFolder;
import org.wordish.docs.base.config.WordishSetting;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.BlockContext;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.article.PageWalk;
import org.wordish.docs.verify.article.Settings;
import org.wordish.docs.verify.transcript.Prompts;
import org.wordish.docs.verify.transcript.UsualPrompts;

/** Finds out from the pages alone how a manual writes its examples. */
final class StyleSurvey {
  private static final Set<String> OTHER_SHELL_LANGUAGES =
      Set.of("sh-session", "shell-script", "shellsession", "terminal", "zsh", "bash-session");
  private static final Set<String> PLAIN_LANGUAGES =
      Set.of("text", "none", "txt", "plain", "plaintext");
  private static final List<String> FOLDERS = List.of("/srv", "/mnt", "/media", "/data", "/backup");

  private final ProposedSettings settings;
  private final List<CodeBlock> blocks = new ArrayList<>();
  private final Settings.Style style;

  private StyleSurvey(ProposedSettings settings, LoadedSources loaded) {
    this.settings = settings;
    SourceFolder folder = loaded.pages().get(0).folder();
    style = folder.settings().style();
    if (!folder.settings().rules().all().isEmpty()) {
      throw new InputException(
          folder.config().where(WordishSetting.RULES.fullName()),
          "this manual has rules already, which those of a wordish.toml would replace");
    }
    for (LoadedPage page : loaded.pages()) {
      new PageWalk(
              page.document().name(),
              page.document().tree(),
              style,
              (block, setUps) -> blocks.add(block),
              new Diagnostics())
          .run();
    }
  }

  /**
   * What a directive holds is known only once it is named, so the pages are read again for each
   * level of them.
   */
  static void addTo(ProposedSettings settings, Trials trials) {
    StyleSurvey survey;
    do {
      survey = new StyleSurvey(settings, trials.load(settings.toml(List.of())));
    } while (survey.chooseDirectives());
    survey.chooseBlocks();
    survey.chooseOutput(trials.load(settings.toml(List.of())).articles());
  }

  /** Says whether it has found more. */
  private boolean chooseDirectives() {
    Set<String> names = new TreeSet<>(style.directives());
    for (CodeBlock block : blocks) {
      String name =
          block.session() != null
              ? block.session().directive()
              : block.context().unknownDirective();
      if (name != null && isShell(block)) {
        names.add(name);
      }
    }
    boolean more =
        !style.directives().containsAll(names)
            && !settings.strings(WordishSetting.DIRECTIVES).containsAll(names);
    if (more) {
      settings.set(
          WordishSetting.DIRECTIVES, List.copyOf(names), "These directives hold examples.");
    }
    return more;
  }

  private boolean isShell(CodeBlock block) {
    return style.runsLanguage(block.language()) || OTHER_SHELL_LANGUAGES.contains(block.language());
  }

  private void chooseBlocks() {
    List<CodeBlock> prompted =
        blocks.stream()
            .filter(block -> block.session() == null && !promptsOf(block).isEmpty())
            .toList();
    long bare =
        blocks.stream()
            .filter(
                block ->
                    block.session() == null
                        && isShell(block)
                        && !block.language().matches(".*(console|session|terminal)")
                        && !prompted.contains(block))
            .count();
    boolean promptless = bare > 0 && 2 * bare >= prompted.size();
    Set<String> prompts = new TreeSet<>();
    prompted.forEach(block -> prompts.addAll(promptsOf(block)));
    if (!style.prompts().written().containsAll(prompts)) {
      settings.set(
          WordishSetting.PROMPTS, List.copyOf(prompts), "Commands stand behind these prompts.");
    }
    if (promptless) {
      settings.set(
          WordishSetting.PROMPTLESS_BLOCKS,
          true,
          "Many shell blocks hold commands with no prompt.");
    }
    Set<String> languages = new LinkedHashSet<>(style.languages());
    for (CodeBlock block : promptless ? blocks : prompted) {
      // With no prompt to go by, a block of plain text would be run as commands.
      if (OTHER_SHELL_LANGUAGES.contains(block.language())
          || (!promptless
              && !block.form().plainLiteral()
              && PLAIN_LANGUAGES.contains(block.language()))) {
        languages.add(block.language());
      }
    }
    if (languages.size() > style.languages().size()) {
      settings.set(
          WordishSetting.LANGUAGES,
          List.copyOf(languages),
          "Commands stand in blocks of these languages.");
    }
    if (prompted.stream()
        .anyMatch(block -> block.language().isEmpty() && !block.form().plainLiteral())) {
      settings.set("highlight_language", "console", "Some blocks with a prompt name no language.");
    }
    if (prompted.stream().anyMatch(block -> block.form().plainLiteral())) {
      settings.set(WordishSetting.LITERAL_BLOCKS, true, "Some commands stand in literal blocks.");
    }
  }

  /** The settings that its prompts need. Outside a shell block, only one that starts it counts. */
  private Set<String> promptsOf(CodeBlock block) {
    Set<String> prompts = new TreeSet<>();
    boolean plain = isPlain(block.language());
    for (Line line :
        block.lines().stream().limit(isShell(block) ? Long.MAX_VALUE : plain ? 1 : 0).toList()) {
      String prompt = UsualPrompts.in(line.verbatim());
      if (style.prompts().start(line.verbatim())) {
        style.prompts().written().stream()
            .filter(one -> new Prompts(List.of(one)).start(line.verbatim()))
            .forEach(prompts::add);
      } else if (!prompt.isEmpty() && (prompt.contains("$") || line.equals(block.lines().get(0)))) {
        prompts.add(UsualPrompts.isDecorated(prompt) ? UsualPrompts.settingFor(prompt) : prompt);
      }
    }
    return prompts;
  }

  private void chooseOutput(List<Article> articles) {
    Map<BlockId, Block> read = new HashMap<>();
    articles.forEach(article -> article.blocks().forEach(block -> read.put(block.id(), block)));
    Set<String> languages = new TreeSet<>(style.outputLanguages());
    for (int i = 1; i < blocks.size(); i++) {
      CodeBlock next = blocks.get(i);
      Block before = read.get(blocks.get(i - 1).id());
      if (before != null
          && !before.last().showsOutput()
          && next.context().gap() != BlockContext.Gap.MORE
          && !read.containsKey(next.id())) {
        boolean bare = next.language().isEmpty() && !next.form().plainLiteral();
        languages.add(
            bare && settings.has("highlight_language") ? "console" : OutputLanguages.nameOf(next));
      }
    }
    if (languages.size() > style.outputLanguages().size()) {
      OutputLanguages.set(List.copyOf(languages), settings);
    }
    settings.set(
        WordishSetting.IGNORE_UNSHOWN_OUTPUT,
        true,
        "The pages do not show all that their commands print.");
    List<String> folders =
        FOLDERS.stream()
            .filter(
                folder ->
                    Example.allIn(articles).stream()
                        .flatMap(example -> example.words().stream())
                        .anyMatch(word -> (word + "/").startsWith(folder + "/")))
            .toList();
    if (!folders.isEmpty()) {
      settings.set(
          WordishSetting.SANDBOX_FOLDERS,
          folders,
          "Examples use these folders. Each article gets them empty.");
    }
  }

  /** Whether it says nothing about what a block holds. */
  static boolean isPlain(String language) {
    return language.isEmpty() || PLAIN_LANGUAGES.contains(language);
  }
}
