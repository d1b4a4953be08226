package org.wordish.docs.app.author.update;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.FenceLines;
import org.wordish.docs.document.doctree.Notation;
import org.wordish.docs.document.formats.BlockWriter;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.transcript.Command;

/**
 * New expected output for one command.
 *
 * @param start the index of the first line that goes
 * @param end the index of the first line that stays
 * @param lines whole lines, without their ends
 * @param fences those around them, the outermost first
 */
record Edit(Result result, int start, int end, List<String> lines, List<FenceLines> fences) {
  /** The block whose text holds a command's expected output. */
  private static CodeBlock holderOf(Result result) {
    CodeBlock apart = result.command().shown().apart() ? result.block().outputBlock() : null;
    return apart != null ? apart : result.block().code();
  }

  /** A place in the file that holds the expected output, or would. */
  static Position placeOf(Result result) {
    List<Line> anchor = anchorOf(result.command());
    return anchor.isEmpty() ? holderOf(result).position() : anchor.get(0).position();
  }

  /**
   * The lines that are replaced: the old output or, with none, the command's last line. An empty
   * output block has neither.
   */
  private static List<Line> anchorOf(Command command) {
    return command.showsOutput()
        ? command.shown().lines()
        : command.lines().subList(command.lines().size() - 1, command.lines().size());
  }

  /**
   * Works out where the new lines go, and how they are written there.
   *
   * @param file the lines of the file that holds the expected output, as they are written
   */
  static Edit of(Result result, List<String> output, List<String> file) throws Refusal {
    Command command = result.command();
    CodeBlock holder = holderOf(result);
    if (holder.form().inTableCell()) {
      throw new Refusal("it stands in a table cell");
    } else if (!command.shown().apart() && !result.block().hasPrompts()) {
      throw new Refusal("its block has no prompts, and so no place for output");
    }
    BlockWriter writer = BlockWriter.of(holder.form().notation());
    List<Line> anchor = anchorOf(command);
    requireTogether(anchor, file, writer);
    SourceFile own = placeOf(result).file();
    List<FenceLines> fences =
        holder.form().fences().stream()
            .filter(fence -> fence.opening().file().name().equals(own.name()))
            .toList();
    int start =
        anchor.isEmpty() ? startInEmpty(holder, fences) : anchor.get(0).position().line() - 1;
    Line model = anchor.stream().filter(line -> !line.isBlank()).findFirst().orElse(null);
    String margin =
        model == null
            ? blanked(file.get(start - 1).replaceFirst("[`~:.-]{3}.*|<.*", ""))
            : margin(writer.plain(file.get(model.position().line() - 1)), model);
    if (margin.isEmpty() && holder.form().plainLiteral()) {
      throw new Refusal("it stands in a literal block that is not indented");
    }
    List<String> old = file.subList(start, start + anchor.size());
    List<String> lines = new ArrayList<>(command.showsOutput() ? List.of() : old);
    lines.addAll(
        written(
            command.shown().lines(),
            old,
            output,
            text -> (margin + writer.escaped(text)).stripTrailing()));
    writer.carryOver(old, lines);
    return new Edit(result, start, start + anchor.size(), lines, fences);
  }

  private static int startInEmpty(CodeBlock holder, List<FenceLines> fences) throws Refusal {
    if (holder.form().notation() == Notation.HTML
        && holder.form().lastLine() > holder.position().line()) {
      return holder.position().line();
    } else if (holder.form().notation() == Notation.HTML || fences.isEmpty()) {
      throw new Refusal("its output block is empty");
    }
    return fences.get(fences.size() - 1).opening().line();
  }

  private static void requireTogether(List<Line> lines, List<String> file, BlockWriter writer)
      throws Refusal {
    for (int i = 0; i < lines.size(); i++) {
      Position first = lines.get(0).position();
      int index = first.line() + i - 1;
      if (!lines.get(i).position().equals(first.file().at(index + 1))
          || index >= file.size()
          || !writer
              .plain(file.get(index))
              .stripTrailing()
              .endsWith(lines.get(i).verbatim().strip())) {
        throw new Refusal("its lines do not stand together in one file");
      }
    }
  }

  /** A line that stays keeps its bytes. */
  private static List<String> written(
      List<Line> before, List<String> asWritten, List<String> output, UnaryOperator<String> ofNew) {
    List<String> lines = new ArrayList<>();
    Set<String> oldTexts = before.stream().map(Line::verbatim).collect(Collectors.toSet());
    int old = 0;
    for (String line : output) {
      int same = oldTexts.contains(line) ? old : before.size();
      while (same < before.size() && !before.get(same).verbatim().equals(line)) {
        same++;
      }
      boolean stays = same < before.size() && !(line.isEmpty() && same > old);
      lines.add(stays ? asWritten.get(same) : ofNew.apply(line));
      if (stays) {
        old = same + 1;
      }
    }
    return lines;
  }

  /** What stands before the block's own text: indentation, and the marks of a Markdown quote. */
  private static String margin(String written, Line line) {
    String whole = written.stripTrailing();
    String before = whole.substring(0, whole.length() - line.verbatim().strip().length());
    int own = line.verbatim().length() - line.verbatim().stripLeading().length();
    int indent = before.endsWith(line.verbatim().substring(0, own)) ? own : line.indent();
    return blanked(before.substring(0, Math.max(0, before.length() - indent)));
  }

  private static String blanked(String margin) {
    return margin.replaceAll("[^>\t]", " ");
  }
}
