package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What was read: the articles, and every code block with its role. */
public record Examples(List<Article> articles, List<WithRole> blocks) {
  public static final Examples NONE = new Examples(List.of(), List.of());

  /** A code block, and what it is for. */
  public record WithRole(CodeBlock code, BlockRole role) {}

  /** The blocks that look like examples, and that the settings pass over. */
  public List<UnreadBlock> unread() {
    List<UnreadBlock> unread = new ArrayList<>();
    for (WithRole block : blocks) {
      if (block.role instanceof BlockRole.NotRun shown && shown.unread() != null) {
        unread.add(shown.unread());
      }
    }
    return unread;
  }

  /** Each article once for each of its dialects. */
  public List<Article> runs() {
    List<Article> runs = new ArrayList<>();
    for (Article article : articles) {
      runs.addAll(article.inEachDialect());
    }
    return runs;
  }

  public Examples inFirstDialect() {
    return new Examples(
        articles.stream().map(article -> article.in(article.dialect())).toList(), blocks);
  }

  /** With these articles, and only some of the blocks. */
  public Examples narrowed(List<Article> some, Predicate<BlockId> kept) {
    return new Examples(some, blocks.stream().filter(block -> kept.test(block.code.id())).toList());
  }

  public Examples plus(Examples more) {
    return new Examples(
        Stream.concat(articles.stream(), more.articles.stream()).toList(),
        Stream.concat(blocks.stream(), more.blocks.stream()).toList());
  }
}
