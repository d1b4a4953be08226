package org.wordish.docs.document.markdown.syntax;

import java.util.Locale;
import java.util.Set;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * A comment, or HTML that is put around Markdown. CommonMark ends the latter at a blank line, and
 * only there. That would lose a fence straight after {@code <summary>}, and run one in a comment
 * that began after a tag. Here a fence ends it too, and nothing ends it inside a comment.
 */
final class HtmlWrapperParser extends MystBlockParser {
  private static final Set<String> WRAPPERS =
      Set.of(
          "article",
          "aside",
          "blockquote",
          "center",
          "dd",
          "details",
          "div",
          "dl",
          "dt",
          "figcaption",
          "figure",
          "footer",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "header",
          "hr",
          "li",
          "main",
          "nav",
          "ol",
          "p",
          "section",
          "summary",
          "table",
          "tbody",
          "td",
          "th",
          "thead",
          "tr",
          "ul");

  /** These start a block only when alone on a line, and never inside a paragraph. */
  private static final Set<String> LONE_TAGS = Set.of("a", "br", "img", "picture", "video");

  private final boolean isComment;
  private final boolean keepsPreWhole;
  private boolean inComment;
  private boolean inPre;

  HtmlWrapperParser(String first, boolean keepsPreWhole) {
    super(MystBlock.Kind.HTML, "");
    this.keepsPreWhole = keepsPreWhole;
    isComment = first.startsWith("<!--");
  }

  static boolean starts(String line, boolean inParagraph) {
    int start = line.startsWith("</") ? 2 : 1;
    int end = start;
    while (end < line.length() && " \t/>".indexOf(line.charAt(end)) < 0) {
      end++;
    }
    String tag = line.substring(start, end).toLowerCase(Locale.ROOT);
    boolean alone = !inParagraph && line.indexOf('>') == line.stripTrailing().length() - 1;
    return line.startsWith("<!--") || WRAPPERS.contains(tag) || (alone && LONE_TAGS.contains(tag));
  }

  static boolean isFence(ParserState state) {
    String line = MystBlockStarts.rest(state);
    return state.getIndent() < MystBlockStarts.CODE_INDENT
        && (line.startsWith("```") || line.startsWith("~~~") || line.startsWith(":::{"));
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    boolean ends =
        !inComment
            && (isComment
                || (state.isBlank() && !(inPre && keepsPreWhole))
                || (!inPre && isFence(state)));
    return ends ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
  }

  @Override
  public void addLine(SourceLine source) {
    String line = source.getContent().toString();
    block.lines.add(line);
    for (int at = 0; at < line.length(); at++) {
      if (inComment) {
        inComment = !line.startsWith("-->", at);
      } else if (line.charAt(at) == '<') {
        inComment = line.startsWith("<!--", at);
        inPre = line.startsWith("<pre", at) || (inPre && !line.startsWith("</pre", at));
      }
    }
    block.head = inComment ? "<!--" : "";
  }
}
