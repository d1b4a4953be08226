package org.wordish.docs.document.directives;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.base.text.Spelling;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.ClassNames;
import org.wordish.docs.document.markup.Context;
import org.wordish.docs.document.markup.Directive;
import org.wordish.docs.document.markup.DirectiveCall;
import org.wordish.docs.document.markup.Faults;
import org.wordish.docs.document.markup.MarkupException;
import org.wordish.docs.document.markup.OnFault;
import org.wordish.docs.document.markup.Signature;

/**
 * Reads another file in the directive's place. Whatever goes wrong could hide a command, so it
 * stops the article around it from running.
 */
final class IncludeDirective implements Directive {
  private static final int TAB_WIDTH = 8;
  private static final int MAX_TAB_WIDTH = 64;
  private static final Signature SIGNATURE = Signature.NOTHING.text(1, 0).withAnyOption();
  private static final Set<String> OPTIONS =
      Set.of(
          "start-line",
          "end-line",
          "start-after",
          "end-before",
          "parser",
          "literal",
          "code",
          "encoding",
          "tab-width",
          "number-lines",
          "class",
          "name");

  @Override
  public Signature signature() {
    return SIGNATURE;
  }

  @Override
  public OnFault onFault() {
    return OnFault.BLOCK_ARTICLE;
  }

  @Override
  public List<Node> run(DirectiveCall call, Context context) {
    try {
      return include(call, context);
    } catch (InputException problem) {
      return IncludedFiles.unreadable(problem, call, context);
    } catch (MarkupException problem) {
      return IncludedFiles.refused(problem, call, context);
    }
  }

  private static List<Node> include(DirectiveCall call, Context context) {
    // With :code:, the other options are those of a code block.
    for (String option : call.options().keySet()) {
      if (!OPTIONS.contains(option) && !call.has("code")) {
        String hint = Spelling.suggestion(option, OPTIONS);
        throw new MarkupException("unknown option " + Words.quote(option) + hint);
      }
    }
    IncludeChain chain = context.state(IncludeChain.class, IncludeChain::new);
    chain.requireRoom();
    SourceFile file = read(call, context).readAs(formatOf(call, context));
    FileExcerpt excerpt = FileExcerpt.of(file, call);
    if (context.environment().sphinx()) {
      excerpt.requireText(call);
    }
    int tabWidth = Math.min(call.number("tab-width", TAB_WIDTH), MAX_TAB_WIDTH);
    // Without :tab-width:, the code in the file keeps its tabs.
    boolean keepTabs = !call.has("tab-width");
    if (call.flag("literal")) {
      return List.of(literal(excerpt, excerpt.lines(tabWidth, keepTabs), call, context));
    } else if (call.has("code")) {
      return List.of(
          block(call.option("code", ""), excerpt.lines(tabWidth, keepTabs), call, context));
    } else if (!chain.add(excerpt, call)) {
      // Its text has been read once, so no block is lost.
      String text = file.name() + " includes itself";
      return List.of(Faults.limit(context.environment(), call.position(), text, List.of()));
    }
    List<Line> lines = excerpt.lines(Math.max(0, tabWidth), tabWidth == TAB_WIDTH);
    if (!call.has("parser")) {
      context.splice(lines);
      return List.of();
    }
    Element holder = new Element(Tag.DOCUMENT, call.position());
    Objects.requireNonNull(context.environment().registry().parser(file.format()))
        .parseInto(holder, lines, context.document(), context.environment());
    return holder.removeChildren();
  }

  private static SourceFile read(DirectiveCall call, Context context) {
    String name = call.argument();
    return name.startsWith("<") && name.endsWith(">")
        ? StandardIncludes.read(name)
        : IncludedFiles.read(name, call, context);
  }

  private static SourceFormat formatOf(DirectiveCall call, Context context) {
    if (call.has("literal") || call.has("code")) {
      return SourceFormat.TEXT;
    } else if (call.has("parser")) {
      return formatNamed(call.required("parser"));
    }
    // MyST would read a reST file as Markdown, and so lose its blocks.
    boolean rst = SourceFormat.bySuffix(call.argument().strip()) == SourceFormat.RST;
    return rst ? SourceFormat.RST : context.format();
  }

  /** Parsers are named by their Python modules too, such as {@code myst_parser.sphinx_}. */
  private static SourceFormat formatNamed(String parser) {
    String name = parser.toLowerCase(Locale.ROOT);
    if (name.matches(".*(myst|markdown|commonmark|pycmark).*")) {
      return SourceFormat.MARKDOWN;
    } else if (name.matches("(docutils\\.parsers\\.)?(rst|restructuredtext|rest|restx|rtxt)")) {
      return SourceFormat.RST;
    }
    throw new MarkupException(":parser: takes rst or markdown, not " + Words.quote(parser));
  }

  private static Element literal(
      FileExcerpt excerpt, List<Line> lines, DirectiveCall call, Context context) {
    Element block =
        block("", lines, call, context).set(Attr.CODE, new Code("", Map.of(), lines, true));
    block.set(Attr.CLASSES, List.copyOf(ClassNames.inOption(call, "class")));
    if (!call.has("number-lines") && !context.environment().sphinx()) {
      block.addText(excerpt.text().endsWith("\n") ? "\n" : "");
    }
    return block;
  }

  private static Element block(
      String language, List<Line> lines, DirectiveCall call, Context context) {
    DirectiveCall rest =
        call.without(FileExcerpt.OPTIONS)
            .without(Set.of("parser", "literal", "code", "encoding", "tab-width"));
    return CodeBlocks.make(language, lines, rest, context);
  }
}
