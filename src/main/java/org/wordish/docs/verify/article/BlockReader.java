package org.wordish.docs.verify.article;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.document.doctree.DirectiveSession;
import org.wordish.docs.verify.bash.Grammar;
import org.wordish.docs.verify.bash.Quoting;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.FileEdit;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.OptionValue;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Prompts;
import org.wordish.docs.verify.transcript.Samples;
import org.wordish.docs.verify.transcript.Syntax;
import org.wordish.docs.verify.transcript.Transcript;
import org.wordish.docs.verify.transcript.Transcript.Row;
import org.wordish.docs.verify.transcript.TranscriptReader;

/** Reads the commands of one block, in the way that its role says. */
final class BlockReader {
  private final CodeBlock code;
  private final Settings settings;
  private final Settings.Style style;
  private final BlockRules rules;
  private final Diagnostics diagnostics;
  private final Options written;
  private final Map<String, String> placeholders;
  private boolean faulty;

  BlockReader(CodeBlock code, Settings settings, BlockRules rules, Diagnostics diagnostics) {
    this.code = code;
    this.settings = settings;
    this.style = settings.style();
    this.rules = rules;
    this.diagnostics = diagnostics;
    written = code.stated().options();
    placeholders = new LinkedHashMap<>(style.placeholders());
    rules
        .withPlaceholders(code, style.prompts())
        .forEach(one -> placeholders.putAll(one.effect().placeholders()));
  }

  /** Whether a mistake in it was reported. Such a block is still shown with its commands. */
  boolean isFaulty() {
    return faulty;
  }

  /** For a role that has commands, or a file. */
  Transcript read(BlockRole role) {
    Transcript transcript;
    try {
      code.stated().checked();
      transcript = transcript(role);
    } catch (InputException problem) {
      faulty =
          code.context().unknownDirective() == null
              && (code.stated().fault() != null || !written.has(Option.IGNORE));
      if (faulty) {
        diagnostics.blocking(problem);
      }
      transcript =
          role instanceof BlockRole.Prompted && code.session() == null
              ? Transcript.outline(code.lines(), style.prompts())
              : Transcript.whole(code.lines());
    }
    return isIgnored() && !faulty ? ignoring(transcript, command -> true) : transcript;
  }

  private boolean isIgnored() {
    Options ofTheBlock =
        written.over(
            BlockRules.optionsOf(
                rules.ofBlock().stream().filter(one -> one.rule().picksBlocks()).toList()));
    return code.context().unknownDirective() != null
        || written.has(Option.IGNORE)
        || ofTheBlock.turnsOff(Option.RUN);
  }

  private Transcript transcript(BlockRole role) {
    DirectiveSession session = code.session();
    if (role instanceof BlockRole.FileText file) {
      return fileToWrite(file);
    } else if (session != null) {
      return ofDirective(session);
    }
    new LostBlocks(style, diagnostics).requireNoStrayOption(code.lines());
    if (role instanceof BlockRole.Prompted) {
      return reader(code.lines(), style.prompts(), Options.NONE).readSession();
    }
    Transcript commands = readCommands(code.lines());
    boolean byRule = !style.promptlessBlocks() || UnreadBlock.isOfSessions(code.language());
    return byRule ? ignoring(commands, command -> !command.has(Option.RUN)) : commands;
  }

  private Transcript ofDirective(DirectiveSession session) {
    if (session.promptsWritten()) {
      Options unshown = Options.NONE.with(Option.IGNORE_UNSHOWN_OUTPUT);
      return reader(session.commands(), new Prompts(session.prompts()), unshown).readSession();
    }
    return readCommands(session.commands())
        .prompted(session.prompts().get(0))
        .followedBy(session.output());
  }

  private Transcript readCommands(List<Line> lines) {
    return reader(lines, Prompts.NONE, Options.NONE.with(Option.IGNORE_UNSHOWN_OUTPUT))
        .readCommands();
  }

  private TranscriptReader reader(List<Line> lines, Prompts prompts, Options ofStyle) {
    // Naming a block as one to run outweighs a rule that ignores it.
    Options ofPage =
        written.has(Option.RUN) ? written.over(Options.NONE.turningOff(Option.IGNORE)) : written;
    Options ofLanguage =
        code.language().equalsIgnoreCase("zsh")
            ? ofStyle.with(Option.ONLY_IN, new OptionValue.Phrase("zsh"))
            : ofStyle;
    Dialect only = ofPage.over(ofLanguage).over(BlockRules.optionsOf(rules.ofBlock())).onlyIn();
    boolean ofZsh =
        only == null ? !settings.dialects().contains(Dialect.BASH) : only == Dialect.ZSH;
    return new TranscriptReader(
        lines,
        new Syntax(
            prompts,
            style.replPrompts(),
            style.remarks(),
            placeholders,
            ofZsh ? Grammar.ZSH : Grammar.BASH),
        text ->
            ofPage.over(
                ofLanguage.over(
                    withoutFiles(BlockRules.optionsOf(rules.ofTyped(text, placeholders)))
                        .over(settings.options()))),
        isIgnored() ? new Diagnostics() : diagnostics);
  }

  private static Options withoutFiles(Options options) {
    Options rest = options;
    for (Option option : Option.OF_FILES) {
      if (rest.has(option)) {
        rest = rest.without(option);
      }
    }
    return rest;
  }

  private Transcript fileToWrite(BlockRole.FileText file) {
    List<BlockRules.Applied> selected = rules.ofCommand(code.text());
    Options options =
        written.over(BlockRules.optionsOf(selected)).with(Option.NO_CHECK).without(Option.CAPTURE);
    String refusal =
        selected.stream()
            .map(BlockRules.Applied::effect)
            .filter(
                effect ->
                    Option.OF_FILES.stream()
                        .anyMatch(
                            option ->
                                effect.options().text(option).equals(file.path())
                                    && !written.has(option)))
            .map(Rule.Effect::refusal)
            .filter(Objects::nonNull)
            .findAny()
            .orElse(null);
    List<Line> lines =
        file.kind() == FileEdit.Kind.WRITE && !written.has(Option.FILE)
            ? code.lines()
            : code.indentedLines();
    String text = file.kind().name().toLowerCase(Locale.ROOT) + " " + file.path();
    FileEdit edit =
        new FileEdit(
            file.kind(),
            file.path(),
            Quoting.path(Samples.replace(file.path(), placeholders)),
            FileEdit.textOf(lines, placeholders),
            refusal);
    return new Transcript(
        lines.stream().map(line -> Row.ofOutput(line.verbatim())).toList(),
        List.of(
            Command.of(text, List.of(Line.of(text, code.position())), options)
                .withPlaceholders(placeholders)
                .editing(edit)));
  }

  /** No hint may undo this, not even doctest's {@code -SKIP}. */
  private static Transcript ignoring(Transcript transcript, Predicate<Command> ignored) {
    return transcript.withCommands(
        transcript.commands().stream()
            .map(
                command ->
                    ignored.test(command)
                        ? command.withOptions(command.options().with(Option.IGNORE))
                        : command)
            .toList());
  }
}
