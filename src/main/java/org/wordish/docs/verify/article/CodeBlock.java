package org.wordish.docs.verify.article;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.DirectiveSession;
import org.wordish.docs.document.doctree.FenceLines;
import org.wordish.docs.document.doctree.Notation;

/**
 * A code block as it stands in its page, whether or not it holds commands.
 *
 * @param lines without the indentation that they share
 * @param indentedLines with it, as the text of a file has it
 * @param session what its directive says, if that supplies the prompts
 * @param withheldBy the format without which it is not read; null if it is read
 */
public record CodeBlock(
    BlockId id,
    Position position,
    String language,
    List<Line> lines,
    List<Line> indentedLines,
    StatedOptions stated,
    Form form,
    @Nullable DirectiveSession session,
    BlockContext context,
    @Nullable ExtraFormat withheldBy) {
  /**
   * How it is written, which matters to whoever rewrites it.
   *
   * @param language as written on the block itself
   * @param plainLiteral whether it is a {@code ::} block, or an indented one in Markdown
   * @param fences the Markdown fences around it, the outermost first
   * @param lastLine the last line of its markup, in the file in which it starts
   */
  public record Form(
      String language,
      boolean plainLiteral,
      boolean inTableCell,
      List<FenceLines> fences,
      Notation notation,
      int lastLine) {}

  /** Whether a line of its file is a part of it. */
  public boolean holds(int line) {
    return line >= position.line() && line <= form.lastLine;
  }

  /** Its language, or nothing for a literal block that was given none. */
  public String namedLanguage() {
    return form.plainLiteral && language.equals("none") ? "" : language;
  }

  public String text() {
    return Line.joinVerbatim(lines);
  }
}
