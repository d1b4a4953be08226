package org.wordish.docs.verify.article;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.Spelling;
import org.wordish.docs.base.text.WordishComment;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Text;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Prompts;
import org.wordish.docs.verify.transcript.UsualPrompts;

/** Finds commands that a slip in the markup has kept from being a block. */
final class LostBlocks {
  static final String CODE = "wordish.lost";
  private static final int MAX_DIRECTIVE_LINE = 60;
  private static final List<String> CODE_DIRECTIVES = List.of("sourcecode", "code-block", "code");

  /** Languages that are near the name of ours, but are meant. */
  private static final String OTHER_LANGUAGES =
      "(?i)(a|da|z|k|t?c|fi|pw|s|x|nu)sh|bat(ch)?|basic|hash|haskell|smali|shex|sml|slim|spell";

  private final Settings.Style style;
  private final Prompts prompts;
  private final Diagnostics diagnostics;

  LostBlocks(Settings.Style style, Diagnostics diagnostics) {
    this.style = style;
    this.prompts = style.prompts();
    this.diagnostics = diagnostics;
  }

  /** Reports what an element loses, and says whether its article must therefore not run. */
  boolean isFaultIn(Element element, ContextTracker around) {
    if (element.tag() == Tag.COMMENT) {
      return inComment(element);
    } else if (element.tag() == Tag.PARAGRAPH || element.tag() == Tag.TERM) {
      inProse(element);
    }
    return isMissingText(element)
        || isCommentAsDirective(element)
        || isMisspeltBlock(element)
        || (element.has(Attr.UNPARSED)
            && around.unknownDirective() == null
            && inFaultyMarkup(element));
  }

  /**
   * The same for a code block. One that is not run gets a warning if it looks as if it were meant
   * to be.
   */
  boolean isFaultIn(CodeBlock code, BlockRole role) {
    if (code.context().unknownDirective() == null && inFenceLine(code)) {
      return true;
    } else if (!(role instanceof BlockRole.NotRun)) {
      return false;
    }
    if (!style.runs(code)
        && !code.form().plainLiteral()
        && code.session() == null
        && code.lines().stream().anyMatch(line -> prompts.nearlyStart(line.verbatim()))) {
      inOtherLanguage(code);
    }
    return IdleOptions.isFaultIn(code, style, diagnostics);
  }

  /**
   * On a page whose other blocks run, a prompt such as a virtual environment's is likely meant to.
   */
  void warnOfOtherPrompt(UnreadBlock block) {
    CodeBlock code = block.code();
    if (block.cause() == UnreadBlock.Cause.OTHER_PROMPT
        && UsualPrompts.isDecorated(block.detail())
        && style.runsLanguage(code.language())
        && !code.stated().options().has(Option.IGNORE)) {
      Line line =
          code.lines().stream()
              .filter(one -> one.verbatim().startsWith(block.detail()))
              .findFirst()
              .orElseThrow();
      diagnostics.warning(line.position(), UsualPrompts.notRun(block.detail()), "wordish.prompt");
    }
  }

  private boolean isMisspeltBlock(Element element) {
    String name = element.get(Attr.UNKNOWN_DIRECTIVE, "");
    String meant =
        name.isEmpty() ? "" : Spelling.suggestion(name.toLowerCase(Locale.ROOT), CODE_DIRECTIVES);
    boolean lost =
        !meant.isEmpty()
            && Stream.concat(
                    element.get(Attr.UNPARSED, List.of()).stream().map(Line::text),
                    element
                        .findAll(
                            inner ->
                                inner.tag() == Tag.LITERAL_BLOCK || inner.tag() == Tag.PARAGRAPH)
                        .stream()
                        .flatMap(part -> part.text().lines()))
                .anyMatch(line -> prompts.start(line.strip()));
    if (lost) {
      diagnostics.blocking(
          element.position(),
          "these commands are lost, since " + Words.quote(name) + " is no directive" + meant);
    }
    return lost;
  }

  /** A parser has said so already, in the same words; the reader of a doctree has not. */
  private boolean isMissingText(Element element) {
    if (element.has(Attr.BLOCKING)) {
      Element text = element.child(Tag.PARAGRAPH);
      diagnostics.blocking(element.position(), (text == null ? element : text).text());
    }
    return element.has(Attr.BLOCKING);
  }

  /** With two colons, {@code .. wordish:: ignore} would leave its block to run. */
  private boolean isCommentAsDirective(Element element) {
    String name = element.get(Attr.UNKNOWN_DIRECTIVE, "");
    boolean ours = name.equals("wordish") || name.equals("wordish-setup");
    if (ours) {
      diagnostics.blocking(
          element.position(), "this must be a comment, and so cannot have two colons");
    }
    return ours;
  }

  private boolean inFaultyMarkup(Element message) {
    for (Line line : message.get(Attr.UNPARSED, List.of())) {
      String text = line.text();
      for (int at = 0; at < text.length() && at < 400; at++) {
        boolean startsWord = text.charAt(at) != ' ' && (at == 0 || text.charAt(at - 1) == ' ');
        if (startsWord && prompts.start(text.substring(at, Math.min(text.length(), at + 200)))) {
          diagnostics.blocking(
              line.position(),
              "this command is lost in faulty markup; a directive needs a blank line before its content");
          return true;
        }
      }
    }
    return false;
  }

  /** Throws an InputException for an option that a blank line has turned into content. */
  void requireNoStrayOption(List<Line> lines) {
    for (Line line : lines) {
      String text = line.text().strip();
      int end = text.indexOf(':', 1);
      if (prompts.start(line.verbatim())) {
        return;
      } else if (text.startsWith(":") && end > 0 && Option.named(text.substring(1, end)) != null) {
        throw new InputException(
            line.position(),
            text.substring(0, end + 1) + " is no option here; put it directly under its directive");
      }
    }
  }

  /** Reports a prompt behind a Markdown fence, and says whether there was one. */
  private boolean inFenceLine(CodeBlock block) {
    String language = block.form().language();
    boolean found = !language.isEmpty() && prompts.start(language);
    if (style.runsLanguage(language)) {
      for (String word : block.stated().names()) {
        found |= prompts.start(word);
      }
    }
    if (found) {
      diagnostics.blocking(
          block.position(),
          "this command stands where the language belongs; put it on the next line");
    }
    return found;
  }

  /** Warns of a block with a prompt whose language is missing, or is a slip of the finger. */
  private void inOtherLanguage(CodeBlock block) {
    String language = block.language();
    String hint =
        language.isEmpty() || language.matches(OTHER_LANGUAGES)
            ? ""
            : Spelling.suggestion(language, style.languages());
    if (!hint.isEmpty()) {
      warn(
          block.position(),
          "this block is not run, since its language is " + Words.quote(language) + hint);
    } else if (language.isEmpty() && prompts.start(block.lines().get(0).text())) {
      // Markup that shows a session starts with no prompt.
      warn(
          block.position(),
          "this block is not run, since it names no language; add \"sh\", or \"text\" if that is meant,"
              + " or set highlight_language to \"console\" for all such blocks");
    }
  }

  /** Warns of a command in running text, as when a block lacks its indentation or its directive. */
  private void inProse(Element paragraph) {
    for (int i = 0; i < paragraph.childCount(); i++) {
      Node child = paragraph.childAt(i);
      // A Markdown fence in reStructuredText reads as an inline literal of several lines.
      boolean plain = child instanceof Text;
      boolean read = plain || (child instanceof Element inline && inline.tag() == Tag.LITERAL);
      if (read
          && prompts.mayStandIn(child.text())
          && child
              .text()
              .lines()
              .skip(i == 0 && plain ? 0 : 1)
              .anyMatch(line -> line.strip().contains(" ") && prompts.nearlyStart(line))) {
        warn(
            paragraph.position(),
            "this text has a prompt but is no block, so it is not run; check the directive and the indentation");
        return;
      }
    }
  }

  /** Reports a comment such as {@code .. sourcecode: sh}. It is a mistake if it hides a prompt. */
  private boolean inComment(Element element) {
    String text = element.text();
    int lineEnd = text.indexOf('\n');
    if (lineEnd > MAX_DIRECTIVE_LINE || (lineEnd < 0 && text.length() > MAX_DIRECTIVE_LINE)) {
      return false;
    }
    Matcher slip = Slip.PATTERN.matcher(lineEnd < 0 ? text : text.substring(0, lineEnd));
    if (!slip.matches() || WordishComment.headOf(text) != null) {
      return false;
    }
    boolean named = slip.group(1).matches("(?i)sourcecode|code([-_ ]block)?");
    boolean shell = style.runsLanguage(slip.group(2));
    boolean prompted =
        (named || shell) && text.lines().anyMatch(line -> prompts.start(line.strip()));
    String message =
        "this is no block, and is not run; did you mean \".. %s:: %s\"?"
            .formatted(
                named ? slip.group(1).replaceAll("[_ ]", "-") : "code-block",
                slip.group(2).isEmpty() ? "sh" : slip.group(2));
    if (prompted) {
      diagnostics.blocking(element.position(), message);
    } else if (named && shell) {
      warn(element.position(), message);
    }
    return prompted;
  }

  private void warn(Position position, String text) {
    diagnostics.warning(position, text, CODE);
  }

  /** Compiled only for a page that has a comment. */
  private static final class Slip {
    static final Pattern PATTERN =
        Pattern.compile("(?i)(code block|[\\w-]++)\\h*+:*+\\h*+([\\w-]*+)");
  }
}
