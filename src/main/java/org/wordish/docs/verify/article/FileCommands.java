package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.verify.compare.Expectation;
import org.wordish.docs.verify.transcript.Command;
import org.wordish.docs.verify.transcript.FileEdit;
import org.wordish.docs.verify.transcript.Option;

/** Finds the commands with which a page shows a file: an editor's, and {@code cat}. */
final class FileCommands {
  /** One word of a shell, which is no flag, glob or substitution. */
  private static final String PATH =
      "((?!-)(?:[^\\s'\"`\\\\|&;<>()*?\\[#]|\\\\.|'[^']*+'|\"[^\"`()]*+\")++)";

  private static final String COMMENT = "(?:\\h++#.*+)?";

  private static final Pattern CAT =
      Pattern.compile("cat\\h*+(>>?)?\\h*+(?<=[\\h>])" + PATH + COMMENT);
  private static final Pattern ARGUMENTS =
      Pattern.compile("(?:\\h++[-+][\\w=-]++)*+\\h++" + PATH + COMMENT);

  /** How a page shows the end of the input. */
  private static final Pattern END_OF_INPUT =
      Pattern.compile("(?i)\\^[DC]|[<\\[(]?(?:ctrl|control)[-+ ]?d[>\\])]?");

  private FileCommands() {}

  /** The word for the file that a command opens in an editor; null if it is no such command. */
  static @Nullable String editedBy(Command command, Settings.Style style) {
    for (String editor : style.editors()) {
      if (command.text().startsWith(editor) && command.edit() == null && !command.isReplLine()) {
        Matcher rest = ARGUMENTS.matcher(command.text().substring(editor.length()));
        if (rest.matches()) {
          return rest.group(1);
        }
      }
    }
    return null;
  }

  /**
   * The index of the first editor in the block that has no text yet, and no {@code cat} to give it
   * one; or -1.
   */
  static int awaitingText(List<Command> commands, Settings.Style style) {
    for (int i = 0; i < commands.size() && !style.editors().isEmpty(); i++) {
      String word = editedBy(commands.get(i), style);
      if (word != null && catAfter(commands, i, word) < 0) {
        return i;
      }
    }
    return -1;
  }

  static Command writing(Command command, FileEdit.Kind kind, String word, List<Line> text) {
    String content =
        Expectation.withBlankLines(
            FileEdit.textOf(text, command.placeholders()), command.options());
    return command.editing(new FileEdit(kind, pathIn(word), word, content, null));
  }

  static String pathIn(String word) {
    return word.replaceAll("\\\\(.)|['\"]", "$1");
  }

  /** The block with the edits of such commands. An editor that gets no text is ignored. */
  static Block resolve(Block block, Settings.Style style) {
    if (style.editors().isEmpty() && !style.filesFromCat()) {
      return block;
    }
    List<Command> commands = new ArrayList<>(block.commands());
    String ignoredBecause = block.ignoredBecause();
    boolean onlyFilesSoFar = true;
    for (int i = 0; i < commands.size(); i++) {
      Command command = commands.get(i);
      String edited = editedBy(command, style);
      int shown = edited == null ? -1 : catAfter(commands, i, edited);
      Matcher cat = CAT.matcher(command.text());
      if (edited != null && shown >= 0 && commands.get(shown).showsOutput()) {
        Command giver = commands.get(shown);
        commands.set(i, writing(command, FileEdit.Kind.WRITE, edited, giver.shown().lines()));
        commands.set(shown, giver.withOptions(giver.options().with(Option.NO_CHECK)));
      } else if (edited != null) {
        commands.set(i, command.withOptions(command.options().with(Option.IGNORE)));
        if (ignoredBecause == null && !command.has(Option.IGNORE)) {
          ignoredBecause = "the page does not show what is typed into the editor";
        }
      } else if (style.filesFromCat()
          && !command.isReplLine()
          && !command.shown().lines().isEmpty()
          && cat.matches()) {
        commands.set(i, ofCat(command, cat, onlyFilesSoFar));
      }
      onlyFilesSoFar &= cat.reset().matches();
    }
    return block.withCommands(commands).ignoredSince(ignoredBecause);
  }

  private static Command ofCat(Command command, Matcher cat, boolean startsBlock) {
    List<Line> lines = command.shown().lines();
    if (cat.group(1) == null) {
      return startsBlock ? writing(command, FileEdit.Kind.SHOW, cat.group(2), lines) : command;
    }
    boolean ended = END_OF_INPUT.matcher(lines.get(lines.size() - 1).text().strip()).matches();
    return writing(
        command,
        cat.group(1).equals(">") ? FileEdit.Kind.WRITE : FileEdit.Kind.APPEND,
        cat.group(2),
        lines.subList(0, lines.size() - (ended ? 1 : 0)));
  }

  private static int catAfter(List<Command> commands, int editor, String word) {
    for (int i = editor + 1; i < commands.size(); i++) {
      Matcher cat = CAT.matcher(commands.get(i).text());
      if (cat.matches() && cat.group(1) == null && pathIn(cat.group(2)).equals(pathIn(word))) {
        return i;
      }
    }
    return -1;
  }
}
