package org.wordish.docs.document.markdown.syntax;

import java.util.Set;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.block.BlockParser;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.document.markdown.syntax.MystBlock.Kind;

/**
 * Tells by a line's start which of MyST's blocks it opens.
 *
 * @param extensions the names in {@code myst_enable_extensions}
 */
record MystBlockStarts(Set<String> extensions) implements BlockParserFactory {
  /** A line that is indented this far is code. */
  static final int CODE_INDENT = 4;

  /** The line from its first character that is no space. */
  static String rest(ParserState state) {
    CharSequence line = state.getLine().getContent();
    return line.subSequence(state.getNextNonSpaceIndex(), line.length()).toString().stripTrailing();
  }

  /** How often the character stands at the start of the text. */
  static int run(String text, char c) {
    int count = 0;
    while (count < text.length() && text.charAt(count) == c) {
      count++;
    }
    return count;
  }

  @Override
  public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    char first = state.getLine().getContent().charAt(state.getNextNonSpaceIndex());
    if (state.getIndent() >= CODE_INDENT || ":~%+({$<\\".indexOf(first) < 0) {
      return BlockStart.none();
    }
    String line = rest(state);
    if (first == '~' || (first == ':' && !line.startsWith(":::"))) {
      return item(line, state, matched.getMatchedBlockParser().getBlock());
    }
    boolean inParagraph = matched.getMatchedBlockParser().getBlock() instanceof Paragraph;
    BlockParser leaf = leaf(line, state.getIndent(), inParagraph);
    return leaf == null ? BlockStart.none() : BlockStart.of(leaf).atIndex(state.getIndex());
  }

  private @Nullable BlockParser leaf(String line, int indent, boolean inParagraph) {
    return switch (line.charAt(0)) {
      case ':' -> new ColonFenceParser(line, indent);
      case '%' -> new MarkerLineParser(Kind.COMMENT, "");
      case '+' ->
          line.startsWith("+++")
              ? new MarkerLineParser(Kind.BREAK, line.substring(run(line, '+')))
              : null;
      case '(' ->
          line.length() > 3 && line.endsWith(")=")
              ? new MarkerLineParser(Kind.LABEL, line.substring(1, line.length() - 2))
              : null;
      case '{' ->
          extensions.contains("attrs_block")
                  && !inParagraph
                  && line.matches("\\{ *([.#]|[\\w-]+=)[^{}]*}")
              ? new MarkerLineParser(Kind.ATTRIBUTES, line)
              : null;
      case '$' ->
          extensions.contains("dollarmath") && DollarMathParser.starts(line)
              ? new DollarMathParser()
              : null;
      case '\\' ->
          extensions.contains("amsmath") && TexEnvironmentParser.starts(line)
              ? new TexEnvironmentParser(line)
              : null;
      default ->
          HtmlWrapperParser.starts(line, inParagraph)
              ? new HtmlWrapperParser(line, extensions.contains(MystSyntax.WHOLE_PRE))
              : null;
    };
  }

  private @Nullable BlockStart item(
      String line, ParserState state, org.commonmark.node.Block around) {
    int start = state.getNextNonSpaceIndex();
    if ((line.startsWith(": ") || line.startsWith("~ ")) && extensions.contains("deflist")) {
      var before = around instanceof Paragraph ? around : around.getLastChild();
      if (before instanceof Paragraph
          || (before instanceof MystBlock b && b.kind() == Kind.DEFINITION)) {
        int width = 1 + Math.min(run(line.substring(1), ' '), CODE_INDENT - 1);
        return BlockStart.of(
                new IndentedBlockParser(Kind.DEFINITION, "", state.getIndent() + width))
            .atIndex(start + width);
      }
    } else if (extensions.contains("fieldlist") && line.matches(":[^:\\s][^:]*:( .*)?")) {
      int close = line.indexOf(':', 1);
      IndentedBlockParser field =
          new IndentedBlockParser(
              Kind.FIELD, line.substring(1, close), IndentedBlockParser.AS_NEXT_LINE);
      return BlockStart.of(field).atIndex(start + close + 1 + run(line.substring(close + 1), ' '));
    }
    return BlockStart.none();
  }
}
