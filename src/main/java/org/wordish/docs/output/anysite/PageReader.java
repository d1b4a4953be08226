package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;
import org.wordish.docs.base.text.WordishComment;

/** Finds the blocks in an HTML file, and the prose by which its source is known. */
final class PageReader implements NodeFilter {
  /** What the frameworks that draw pages in the browser leave in their HTML. */
  private static final Pattern REDRAWN =
      Pattern.compile(
          "<(?:div id=\"?(?:__docusaurus|__next|__nuxt|___gatsby)\\b"
              + "|meta (?:name=\"?generator\"? )?content=\"?(?:Docusaurus|V[iu]t?ePress|Rspress)"
              + "|script[^<>]* src=\"?[^<>\" ]*/_next/static/)");

  /** How far into the body those signs may stand. */
  private static final int START_OF_THE_BODY = 4000;

  private static final Pattern TITLE = Pattern.compile("<title[^<>]*+>([^<]*+)<");
  private static final Pattern TITLE_PARTS = Pattern.compile(" [^\\p{L}\\p{N}\\s&]{1,2} ");
  private static final Set<String> PROSE = Set.of("h1", "h2", "h3", "h4", "h5", "h6", "p");
  private static final Set<String> NO_CONTENT = Set.of("template", "noscript", "nav");

  private final int offset;
  private final List<Integer> prose = new ArrayList<>();
  private final List<BuiltBlock> blocks = new ArrayList<>();
  private final List<CodeText.Range> comments = new ArrayList<>();
  private int lead;
  private int top;

  private PageReader(int offset) {
    this.offset = offset;
  }

  static BuiltPage read(String file, String html) {
    CodeText.Range content = PageContent.in(html);
    PageReader reader = new PageReader(content == null ? 0 : content.start());
    if (content != null) {
      reader.addTitle(html);
      Parser.htmlParser()
          .setTrackPosition(true)
          .parseInput(html.substring(content.start(), content.end()), "")
          .filter(reader);
    }
    int start = Math.min(html.length(), html.indexOf("<body") + START_OF_THE_BODY);
    return new BuiltPage(
        file,
        html.hashCode(),
        reader.prose,
        reader.blocks,
        reader.comments,
        reader.top,
        REDRAWN.matcher(html).region(0, start).find());
  }

  /** A theme adds the site's name to a page's title. */
  private void addTitle(String html) {
    Matcher title = TITLE.matcher(html);
    if (title.find()) {
      String whole = Parser.unescapeEntities(title.group(1), false);
      prose.add(Likeness.ofProse(whole));
      TITLE_PARTS.splitAsStream(whole).forEach(part -> prose.add(Likeness.ofProse(part)));
    }
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof Comment comment && WordishComment.headOf(comment.getData()) != null) {
      comments.add(
          new CodeText.Range(
              offset + node.sourceRange().startPos(), offset + node.sourceRange().endPos()));
    } else if (node instanceof Element element) {
      if (NO_CONTENT.contains(element.normalName())) {
        return FilterResult.SKIP_ENTIRELY;
      } else if (element.nameIs("pre") || element.nameIs(Additions.GAP)) {
        add(element);
        return FilterResult.SKIP_ENTIRELY;
      } else if (PROSE.contains(element.normalName())) {
        addProse(Likeness.ofProse(element.wholeText()));
      }
    }
    return FilterResult.CONTINUE;
  }

  private void addProse(int likeness) {
    if (likeness != 0) {
      lead = likeness;
      prose.add(likeness);
    }
  }

  private void add(Element block) {
    if (Frame.isBesideTheCode(block) || !block.endSourceRange().isTracked()) {
      return;
    }
    Frame frame = Frame.around(block, offset);
    if (blocks.isEmpty()) {
      top = topAbove(block, frame);
    }
    blocks.add(
        new BuiltBlock(
            new CodeText(block, offset),
            block.nameIs("pre") ? "" : block.attr(Additions.GAP_ID),
            frame,
            lead));
  }

  /** After the page's heading or, with none, at the start of its content. */
  private int topAbove(Element block, Frame frame) {
    Element content = block.closest("article, main, [role=main]");
    Element heading = (content == null ? block.root() : content).selectFirst("h1");
    if (heading != null && heading.closest("a, nav") == null) {
      int after = offset + heading.endSourceRange().endPos();
      if (heading.endSourceRange().isTracked() && after <= frame.start()) {
        return after;
      }
    }
    return content == null ? frame.start() : offset + content.sourceRange().endPos();
  }
}
