package org.wordish.docs.verify.article;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.document.doctree.DirectiveSession;
import org.wordish.docs.verify.transcript.BareCommands;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.FileEdit;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Prompts;
import org.wordish.docs.verify.transcript.UsualPrompts;

/** Gives a block its role. The page's own options come first, then the rules, then the settings. */
final class BlockRoles {
  /**
   * What the blocks before it have left open.
   *
   * @param waiting the last command of the latest block, if that may still get its output
   * @param editing the path that an editor has been opened on, if that has no text yet
   * @param adjacent whether that block is directly before this one
   * @param programMayBeOpen whether the article has a command, so that a REPL line can start the
   *     block
   */
  record Before(
      @Nullable Command waiting,
      @Nullable String editing,
      boolean adjacent,
      boolean programMayBeOpen) {}

  private static final List<Option> OF_RULES =
      List.of(Option.FILE, Option.APPEND, Option.PATCH, Option.RUN, Option.OUTPUT);

  private final CodeBlock code;
  private final Settings.Style style;
  private final BlockRules rules;
  private final Before before;

  private BlockRoles(CodeBlock code, Settings.Style style, BlockRules rules, Before before) {
    this.code = code;
    this.style = style;
    this.rules = rules;
    this.before = before;
  }

  static BlockRole of(CodeBlock code, Settings.Style style, BlockRules rules, Before before) {
    BlockRoles roles = new BlockRoles(code, style, rules, before);
    return code.withheldBy() != null
        ? roles.notRun()
        : roles.byOption().or(roles::byEditor).or(roles::byRule).orElseGet(roles::bySettings);
  }

  private Optional<BlockRole> byOption() {
    for (Option option :
        List.of(Option.OUTPUT, Option.FILE, Option.APPEND, Option.PATCH, Option.RUN)) {
      if (code.stated().asks(option)) {
        return Optional.of(givenBy(option, code.stated().options(), "its option " + option.key()));
      }
    }
    return Optional.empty();
  }

  private BlockRole givenBy(Option option, Options options, String because) {
    return switch (option) {
      case OUTPUT -> new BlockRole.OutputOfPrevious(because);
      case FILE -> new BlockRole.FileText(FileEdit.Kind.WRITE, options.text(option), because);
      case APPEND -> new BlockRole.FileText(FileEdit.Kind.APPEND, options.text(option), because);
      case PATCH -> new BlockRole.FileText(FileEdit.Kind.PATCH, options.text(option), because);
      default ->
          code.session() != null || hasPrompt() || continuesAProgram()
              ? new BlockRole.Prompted(because)
              : bare(because);
    };
  }

  private Optional<BlockRole> byEditor() {
    String path = before.editing;
    return path == null || code.session() != null || startsWithAPrompt()
        ? Optional.empty()
        : Optional.of(new BlockRole.EditorText(path, "the setting editors"));
  }

  /**
   * The last rule that gives a role decides, unless a later one or the page takes that role away.
   */
  private Optional<BlockRole> byRule() {
    List<BlockRules.Applied> selected = rules.ofCommand(code.text());
    Set<Option> takenAway = EnumSet.noneOf(Option.class);
    OF_RULES.stream().filter(code.stated().options()::turnsOff).forEach(takenAway::add);
    for (int i = selected.size() - 1; i >= 0; i--) {
      Rule rule = selected.get(i).rule();
      Options options = selected.get(i).effect().options();
      for (Option option : OF_RULES) {
        boolean ofTheBlock =
            (rule.picksBlocks() && !rule.asks(Selector.Kind.COMMAND))
                || (Option.OF_FILES.contains(option) && !isOutput());
        if (options.turnsOff(option) && ofTheBlock) {
          takenAway.add(option);
        } else if (options.has(option)
            && ofTheBlock
            && !takenAway.contains(option)
            && !(option == Option.OUTPUT && (startsWithAPrompt() || code.session() != null))) {
          return Optional.of(
              option == Option.OUTPUT && before.waiting == null
                  ? new BlockRole.NotRun(
                      null, rule + " makes it output, but it follows no commands that show none")
                  : givenBy(option, options, rule.toString()));
        }
      }
    }
    return takenAway.contains(Option.RUN) && !hasPrompt() && !isOutput()
        ? Optional.of(notRun())
        : Optional.empty();
  }

  private BlockRole bySettings() {
    DirectiveSession session = code.session();
    if (session != null) {
      boolean named =
          style.directives().contains(session.directive()) && style.runsLanguage(code.language());
      return named ? new BlockRole.Prompted("the setting directives") : notRun();
    } else if (isOutput()) {
      return new BlockRole.OutputOfPrevious(
          isListedAsOutput()
              ? "the setting output_languages"
              : "the option output of the command before");
    } else if (runsLanguage() && hasPrompt()) {
      return new BlockRole.Prompted(
          code.form().plainLiteral() ? "the setting literal_blocks" : "the setting prompts");
    } else if (continuesAProgram()) {
      return new BlockRole.Prompted("the setting repl_prompts");
    } else if (!runsLanguage() || !style.runsLanguage(code.language())) {
      return notRun();
    } else if (style.promptlessBlocks() && !UnreadBlock.isOfSessions(code.language())) {
      return bare("the setting promptless_blocks");
    }
    for (Line line : code.lines()) {
      List<BlockRules.Applied> selected = rules.ofCommand(line.verbatim().strip());
      if (BlockRules.optionsOf(selected).has(Option.RUN)) {
        return bare(
            selected.stream()
                .filter(one -> one.effect().options().has(Option.RUN))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .rule()
                .toString());
      }
    }
    return notRun();
  }

  private BlockRole bare(String because) {
    boolean looksPrompted =
        code.lines().isEmpty()
            || Prompts.continues(code.lines().get(0).text())
            || BareCommands.firstLines(code.lines()).stream()
                .anyMatch(
                    line ->
                        UsualPrompts.looksPrompted(line)
                            || style.replPrompts().startReplLine(line));
    return looksPrompted ? notRun() : new BlockRole.Bare(because);
  }

  private BlockRole notRun() {
    UnreadBlock unread = UnreadBlock.of(code, style);
    return new BlockRole.NotRun(
        unread, unread == null ? "it is no shell block" : "it is a block " + unread.explanation());
  }

  private boolean isOutput() {
    Command waiting = before.waiting;
    boolean holdsCommands =
        (runsLanguage()
                && code.lines().stream().anyMatch(line -> style.prompts().start(line.verbatim())))
            || startsWithAReplLine();
    return waiting != null
        && !holdsCommands
        && !code.stated().options().turnsOff(Option.OUTPUT)
        && ((isListedAsOutput() && !waiting.showsRealOutput()) || waiting.has(Option.OUTPUT));
  }

  private boolean isListedAsOutput() {
    return before.adjacent
        && code.context().gap() != BlockContext.Gap.MORE
        && style.outputLanguages().contains(code.namedLanguage().toLowerCase(Locale.ROOT));
  }

  private boolean runsLanguage() {
    return style.runs(code);
  }

  /** A misplaced one counts here so that it gets its warning. */
  private boolean hasPrompt() {
    return BareCommands.outsideHereDocuments(code.lines()).stream()
        .anyMatch(style.prompts()::nearlyStart);
  }

  private boolean startsWithAPrompt() {
    return runsLanguage()
        && code.lines().stream()
            .filter(line -> !line.isBlank() && !line.text().startsWith("#"))
            .limit(1)
            .anyMatch(line -> style.prompts().start(line.verbatim()));
  }

  private boolean continuesAProgram() {
    return before.programMayBeOpen && startsWithAReplLine();
  }

  private boolean startsWithAReplLine() {
    return !code.lines().isEmpty()
        && style.replPrompts().startReplLine(code.lines().get(0).verbatim());
  }
}
