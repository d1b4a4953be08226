package org.wordish.docs.verify.article;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Spelling;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.verify.compare.Comparison;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.FileEdit;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Samples;
import org.wordish.docs.verify.transcript.WrittenOptions;

/** An article while its blocks are being collected. */
final class ArticleBuilder {
  private static final List<String> OPTIONS = List.of("continue", "files", "requires");

  final String name;
  final List<Block> blocks = new ArrayList<>();
  boolean faulty;

  private final Set<Rule.Effect> takenRules = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> samplesOfRules = new HashSet<>();
  final String document;
  private final Settings settings;
  private final List<String> requires = new ArrayList<>();
  private final Map<String, Path> files = new LinkedHashMap<>();

  ArticleBuilder(String name, String document, Settings settings) {
    this.name = name;
    this.document = document;
    this.settings = settings;
  }

  /** Takes the options of an {@code article} directive on the page that has this file and name. */
  void take(Element directive, Position page, String pageName, Diagnostics diagnostics) {
    for (Map.Entry<String, String> option : directive.get(Attr.OPTIONS, Map.of()).entrySet()) {
      String fault = take(option.getKey(), option.getValue().strip(), page, pageName);
      if (fault != null) {
        diagnostics.blocking(directive.position(), fault);
        faulty = true;
      }
    }
  }

  private @Nullable String take(String option, String value, Position page, String pageName) {
    String name = WrittenOptions.spelt(option, page);
    if (!OPTIONS.contains(option)) {
      return "unknown option " + name + Spelling.suggestion(option, OPTIONS);
    } else if (option.equals("continue")) {
      return value.matches("(?i)|true|false") ? null : name + " takes no value but true or false";
    } else if (value.isEmpty()) {
      return name + " needs a value";
    } else if (option.equals("requires")) {
      requires.addAll(Words.of(value));
      return null;
    }
    Path file = page.file().path();
    Path beside =
        file == null
            ? settings.rules().root().resolve(pageName).resolveSibling(".")
            : file.resolveSibling(".");
    try {
      for (String path : Words.of(value)) {
        ArticleFiles.add(path, beside, settings.folder(), files);
      }
      return null;
    } catch (InputException e) {
      return ArticleFiles.fault(e);
    }
  }

  /** Adds a block, and the files of the rules that select its commands. */
  void add(Block block, List<Rule.Effect> rules) {
    blocks.add(block);
    for (Rule.Effect rule : rules) {
      if (takenRules.add(rule)) {
        files.putAll(rule.files());
        samplesOfRules.addAll(rule.options().samples());
      }
    }
  }

  /** The last command of its last block, if that shows no output yet. */
  @Nullable Command awaitingOutput() {
    Command last = lastBlock().last();
    return last.showsOutput() || last.edit() != null ? null : last;
  }

  /** The path that its last block opens in an editor, if a later block must give the text. */
  @Nullable String openInEditor() {
    int index = FileCommands.awaitingText(lastBlock().commands(), settings.style());
    return index < 0 ? null : FileCommands.pathIn(editedWord(index));
  }

  void giveTextToEditor(CodeBlock text) {
    List<Command> commands = new ArrayList<>(lastBlock().commands());
    int index = FileCommands.awaitingText(commands, settings.style());
    commands.set(
        index,
        FileCommands.writing(
            commands.get(index), FileEdit.Kind.WRITE, editedWord(index), text.indentedLines()));
    replaceLastBlock(lastBlock().withCommands(commands));
  }

  private String editedWord(int index) {
    return Objects.requireNonNull(
        FileCommands.editedBy(lastBlock().commands().get(index), settings.style()));
  }

  Block lastBlock() {
    return blocks.get(blocks.size() - 1);
  }

  void replaceLastBlock(Block other) {
    blocks.set(blocks.size() - 1, other);
  }

  Article finish(int ordinal, Diagnostics diagnostics) {
    List<Block> finished = new ArrayList<>();
    for (Block block : blocks) {
      finished.add(checked(FileCommands.resolve(block, settings.style()), diagnostics));
    }
    return new Article(
        name,
        document,
        ordinal,
        settings,
        RepeatedIdentifiers.mark(finished),
        List.copyOf(requires),
        files,
        faulty,
        settings.dialects(),
        Map.of());
  }

  /** What depends on the expected output waits until a later block can no longer bring that. */
  private Block checked(Block block, Diagnostics diagnostics) {
    try {
      List<Command> commands = Samples.assign(block.commands(), samplesOfRules);
      for (Command command : commands) {
        Comparison.validate(command);
      }
      return block.withCommands(commands);
    } catch (InputException problem) {
      if (!block.commands().stream().allMatch(command -> command.has(Option.IGNORE))) {
        diagnostics.blocking(problem);
        faulty = true;
      }
      return block;
    }
  }
}
