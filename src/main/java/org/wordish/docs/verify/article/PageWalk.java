package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.ExtraFormat;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.FenceLines;
import org.wordish.docs.document.doctree.Notation;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Withheld;
import org.wordish.docs.verify.transcript.Options;

/** Walks the finished tree of one page, and tells of what bears on its commands. */
public final class PageWalk {
  /** Hears of each thing in the page's order. */
  @FunctionalInterface
  public interface Listener {
    /** A code block, with the set-ups in the comments before it. */
    void block(CodeBlock block, List<SetUp> setUps);

    default void articleDirective(Element directive) {}

    /**
     * A mistake, which has been reported, could hide or change a command where this empty block
     * stands.
     */
    default void fault(CodeBlock place) {}
  }

  private final String document;
  private final Element tree;
  private final Listener listener;
  private final LostBlocks lost;
  private final WordishComments comments;
  private final ContextTracker tracker = new ContextTracker();

  private int blockCount;

  public PageWalk(
      String document,
      Element tree,
      Settings.Style style,
      Listener listener,
      Diagnostics diagnostics) {
    this.document = document;
    this.tree = tree;
    this.listener = listener;
    lost = new LostBlocks(style, diagnostics);
    comments = new WordishComments(diagnostics);
  }

  public void run() {
    visit(tree);
    comments.warnOfLeftovers();
  }

  private void visit(Element element) {
    tracker.enter(element);
    List<Withheld> withheld = element.get(Withheld.KEY);
    boolean sound = true;
    if (withheld != null) {
      BlockId id = idOf(BlockId.isCodeBlock(element) ? blockCount++ : blockCount);
      withheld.forEach(one -> tell(one.block(), id, one.format()));
    } else if (BlockId.isCodeBlock(element)) {
      tell(element, idOf(blockCount++), null);
    } else if (element.tag() == Tag.ARTICLE) {
      listener.articleDirective(element);
    }
    if (element.tag() == Tag.COMMENT || element.tag() == Tag.RAW) {
      sound = comments.read(element);
    }
    if (lost.isFaultIn(element, tracker) || !sound) {
      listener.fault(
          blockOf(element, new Code("", Map.of(), List.of(), false), idOf(blockCount), null, null));
    }
    if (element.tag() == Tag.SYSTEM_MESSAGE) {
      blockCount += element.findAll(BlockId::isCodeBlock).size();
    } else if (!BlockId.holdsNoBlocks(element)) {
      for (int i = 0; i < element.childCount(); i++) {
        if (element.childAt(i) instanceof Element inner) {
          visit(inner);
        }
      }
    }
    tracker.leave();
  }

  private BlockId idOf(int number) {
    return new BlockId(document, tree.position().file().name(), number);
  }

  /** The options of a comment are for the next block, even if that is withheld. */
  private void tell(Element node, BlockId id, @Nullable ExtraFormat withheldBy) {
    Code code = node.tag() == Tag.DOCTEST_BLOCK ? ofDoctest(node) : node.get(Attr.CODE);
    if (code != null) {
      listener.block(
          blockOf(node, code, id, comments.takeOptions(), withheldBy), comments.takeSetUps());
    }
    tracker.passBlock();
  }

  private CodeBlock blockOf(
      Element node,
      Code code,
      BlockId id,
      @Nullable Options ofComments,
      @Nullable ExtraFormat withheldBy) {
    StatedOptions stated = StatedOptions.of(code.options(), ofComments, node.position());
    List<FenceLines> fences = node.get(Attr.FENCES, List.of());
    CodeBlock.Form form =
        new CodeBlock.Form(
            code.language(),
            code.plainLiteral(),
            node.ancestor(above -> above.tag() == Tag.ENTRY) != null,
            fences,
            node.get(Notation.KEY, Notation.PLAIN),
            node.get(Notation.LAST_LINE, lastLineOf(code, node.position())));
    return new CodeBlock(
        id,
        node.position(),
        code.languageIn(node).replace("\u00a0", ""),
        dedented(code.lines()),
        code.lines(),
        stated,
        form,
        node.get(Attr.SESSION),
        tracker.here(),
        withheldBy);
  }

  private static int lastLineOf(Code code, Position start) {
    Position last =
        code.lines().isEmpty() ? start : code.lines().get(code.lines().size() - 1).position();
    return last.file().name().equals(start.file().name())
        ? Math.max(start.line(), last.line())
        : start.line() + code.options().size();
  }

  private static Code ofDoctest(Element node) {
    List<Line> lines = new ArrayList<>();
    Position start = node.position();
    node.text()
        .lines()
        .forEach(line -> lines.add(Line.of(line, start.file().at(start.line() + lines.size()))));
    return new Code("pycon", Map.of(), lines, false);
  }

  /** Content that is indented further than the options above it keeps the difference. */
  private static List<Line> dedented(List<Line> lines) {
    for (Line line : lines) {
      if (!line.isBlank() && line.indent() == 0) {
        return lines;
      }
    }
    int common = Line.commonIndent(lines);
    return lines.stream().map(line -> line.dropColumns(common)).toList();
  }
}
