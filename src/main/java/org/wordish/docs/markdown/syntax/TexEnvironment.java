package org.wordish.docs.markdown.syntax;

import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** A formula from {@code \begin} to its {@code \end}, as MyST's {@code amsmath} has it. */
final class TexEnvironment extends MystBlockParser {
  private final String end;
  private boolean closed;

  TexEnvironment(String first) {
    super(MystBlock.Kind.MATH, "");
    end = "\\end" + first.substring(first.indexOf('{'), first.indexOf('}') + 1);
  }

  static boolean starts(String line) {
    return line.matches(
        "\\\\begin\\{(equation|multline|gather|(fl)?align(at)?|eqnarray|[pbBvV]?matrix)\\*?}.*");
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    return closed || state.isBlank() || HtmlLines.isFence(state)
        ? BlockContinue.none()
        : BlockContinue.atIndex(state.getIndex());
  }

  @Override
  public void addLine(SourceLine source) {
    String line = source.getContent().toString().strip();
    block.lines.add(line);
    closed = line.endsWith(end);
  }
}
