package org.wordish.docs.verify.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.verify.transcript.Transcript.Row;

/** Walks a block from command to command. */
public final class TranscriptReader {
  private final List<Line> lines;
  private final List<String> texts;
  private final Function<String, Options> optionsOf;
  private final TranscriptWarnings warnings;
  private final CommandSpan.Finder spans;
  private final List<Row> rows = new ArrayList<>();
  private final List<Command> commands = new ArrayList<>();
  private final Prompts prompts;
  private final Prompts replPrompts;
  private final Syntax syntax;

  /**
   * Prepares to read a block once.
   *
   * @param optionsOf gives the options that hold for a command's text, below its hints
   */
  public TranscriptReader(
      List<Line> lines,
      Syntax syntax,
      Function<String, Options> optionsOf,
      Diagnostics diagnostics) {
    this.lines = lines;
    this.syntax = syntax;
    prompts = syntax.prompts();
    replPrompts = syntax.replPrompts();
    this.optionsOf = optionsOf;
    texts = new ArrayList<>(lines.size());
    for (Line line : lines) {
      texts.add(Samples.replace(line.verbatim(), syntax.placeholders()));
    }
    warnings = new TranscriptWarnings(prompts, diagnostics);
    spans = new CommandSpan.Finder(texts, syntax.grammar());
  }

  /**
   * Reads commands behind prompts, each with its output.
   *
   * @throws InputException for a command that never ends, or a hint that cannot be honoured
   */
  public Transcript readSession() {
    List<Line> before = readOutput(isReplLine(0));
    while (rows.size() < lines.size()) {
      String line = texts.get(rows.size());
      boolean shell = prompts.start(line);
      int promptLength = (shell ? prompts : replPrompts).lengthIn(line);
      String typed = line.substring(promptLength);
      if (typed.isBlank() || (shell && isComment(typed))) {
        rows.add(new Row(line.substring(0, promptLength), typed, false, -1));
        warnings.ofStrayText(readOutput(true));
      } else {
        addOutput(shell ? readCommand(promptLength) : readReplLine(promptLength));
      }
    }
    if (commands.isEmpty() || commands.stream().anyMatch(one -> !one.has(Option.IGNORE))) {
      warnings.ofUncomparedText(before);
    }
    return transcript();
  }

  /** Reads a block that holds nothing but commands, and throws as {@link #readSession} does. */
  public Transcript readCommands() {
    while (rows.size() < lines.size()) {
      String line = texts.get(rows.size());
      if (line.isBlank() || isComment(line)) {
        rows.add(new Row("", line, true, -1));
      } else {
        commands.add(readCommand(0));
      }
    }
    return transcript();
  }

  /** The commands have the placeholders' values, and the rows are as the page has them. */
  private Transcript transcript() {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      String written = lines.get(i).verbatim();
      if (!written.equals(texts.get(i)) && written.startsWith(row.prompt())) {
        int hint = texts.get(i).length() - row.prompt().length() - row.text().length();
        rows.set(
            i,
            new Row(
                row.prompt(),
                written.substring(
                    row.prompt().length(),
                    Math.max(row.prompt().length(), written.length() - hint)),
                row.typed(),
                row.command()));
      }
    }
    commands.replaceAll(command -> command.withPlaceholders(syntax.placeholders()));
    return new Transcript(List.copyOf(rows), commands);
  }

  private static boolean isComment(String typed) {
    return typed.stripLeading().startsWith("#");
  }

  private Command readCommand(int promptLength) {
    int first = rows.size();
    CommandSpan span = spans.at(first, promptLength);
    if (!span.scanned().isComplete()) {
      // What is only shown may be cut short, as in "for each file; do ...".
      Command shown = take(promptLength == 0 ? span : span.firstLineAlone());
      if (!shown.has(Option.IGNORE)) {
        throw new InputException(
            shown.position(), "this command never ends: " + span.scanned().unfinished());
      }
      return shown;
    }
    Command command = take(span);
    int swallowed = span.swallowedPrompt(texts, first, prompts::start);
    if (swallowed >= 0) {
      warnings.ofSwallowedPrompt(command, lines.get(swallowed));
    }
    warnings.ofIndentedEndWord(command, span);
    return command;
  }

  /** Adds the rows of a command, and takes its hints out. */
  private Command take(CommandSpan span) {
    int first = rows.size();
    int count = span.starts().size();
    Options hints = Options.NONE;
    StringJoiner text = new StringJoiner("\n");
    for (int i = 0; i < count; i++) {
      String line = texts.get(first + i);
      String typed = line.substring(span.starts().get(i));
      Integer column = i == 0 || i == count - 1 ? span.scanned().comments().get(i) : null;
      if (column != null) {
        Hints.Comment comment = Hints.read(typed.substring(column), lines.get(first).position());
        hints = WrittenOptions.beside(hints, comment.options(), lines.get(first).position());
        typed = withComment(typed.substring(0, column), comment.rest());
      }
      rows.add(new Row(line.substring(0, span.starts().get(i)), typed, true, commands.size()));
      text.add(typed);
    }
    String whole = text.toString().stripLeading();
    return Command.of(whole, lines.subList(first, rows.size()), hints.over(optionsOf.apply(whole)));
  }

  /** A space behind a backslash stays, or the backslash would join the next line on. */
  private static String withComment(String code, String comment) {
    String bare = code.stripTrailing();
    return comment.isEmpty() && !bare.endsWith("\\") ? bare : code + comment;
  }

  private Command readReplLine(int promptLength) {
    int first = rows.size();
    StringJoiner text = new StringJoiner("\n");
    for (int start = promptLength; start > 0; start = continuationLength(first)) {
      String line = texts.get(rows.size());
      rows.add(new Row(line.substring(0, start), line.substring(start), true, commands.size()));
      text.add(line.substring(start));
    }
    return new Command(
        text.toString(),
        rows.get(first).prompt(),
        lines.subList(first, rows.size()),
        Expected.NOTHING,
        optionsOf.apply(text.toString()),
        Map.of(),
        null);
  }

  /**
   * The length of the prompt with which the next line goes on, or 0. A bare {@code ...} is more
   * often a wildcard, unless a statement of several lines has begun.
   */
  private int continuationLength(int first) {
    String bare = Command.REPL_CONTINUATION.strip();
    String next = rows.size() < lines.size() ? texts.get(rows.size()) : "";
    String last = texts.get(rows.size() - 1);
    if (next.startsWith(Command.REPL_CONTINUATION)) {
      return Command.REPL_CONTINUATION.length();
    }
    int ofIPython = next.indexOf("...:");
    if (ofIPython > 0 && next.substring(0, ofIPython).isBlank()) {
      return Math.min(next.length(), ofIPython + "...: ".length());
    }
    boolean begun = (rows.size() - first > 1 && !last.equals(bare)) || last.endsWith(":");
    return begun && next.equals(bare) ? bare.length() : 0;
  }

  private void addOutput(Command command) {
    List<Line> rest = readOutput(true);
    if (!command.has(Option.IGNORE)) {
      warnings.ofOutput(rest, !command.has(Option.NO_CHECK));
    }
    boolean beforeAPrompt = rows.size() < lines.size();
    commands.add(command.showing(Expected.below(rest, !(syntax.remarks() && beforeAPrompt))));
  }

  private List<Line> readOutput(boolean endsAtReplLine) {
    int start = rows.size();
    while (rows.size() < lines.size()
        && !prompts.start(texts.get(rows.size()))
        && !(endsAtReplLine && isReplLine(rows.size()))) {
      rows.add(Row.ofOutput(texts.get(rows.size())));
    }
    return lines.subList(start, rows.size());
  }

  private boolean isReplLine(int index) {
    return index < texts.size() && replPrompts.startReplLine(texts.get(index));
  }
}
