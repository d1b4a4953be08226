package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.wordish.docs.base.text.WordishComment;
import org.wordish.docs.base.work.Parallel;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.anysite.Characters.Holder;
import org.wordish.docs.output.anysite.PrivateTexts.Sign;
import org.wordish.docs.sphinx.project.Document;

/**
 * Takes our comments and hidden blocks out of what a generator has copied from the pages: sources,
 * search indexes, feeds and summaries. A text that is also shown somewhere is no secret, and stays.
 */
final class Copies {
  private static final Set<Sign> ANY = EnumSet.allOf(Sign.class);
  private static final Set<Sign> SURE = EnumSet.of(Sign.COMMENT, Sign.PROMPT);

  private static final Set<Tag> PROSE =
      EnumSet.of(Tag.PARAGRAPH, Tag.TITLE, Tag.TERM, Tag.LINE, Tag.CAPTION);

  private static final Pattern SOURCE =
      Pattern.compile(
          "(?:.*\\.(?:md|mdx|markdown|rst|adoc|asc)(?:\\.txt)?|(?:.*/)?(?:_sources/.*|llms.*\\.txt))");
  private static final Pattern INDEX =
      Pattern.compile(
          "(?i)(?:.*search[-_.]?(?:index|data|doc)[^/]*\\.js|(?:.*search.*|(?:.*/)?(?:index|feed))\\.json)");
  private static final Pattern META = Pattern.compile("<meta(?:[^>\"]++|\"[^\"]*+(?:\"|$))*+");
  private static final Pattern FEED = Pattern.compile("<(?:rss|feed|search)[\\s>]");

  private final PrivateTexts texts = new PrivateTexts();
  private final PrivateWords words = new PrivateWords();

  Copies(List<Document> documents, List<SourcePage> sources) {
    for (Document document : documents) {
      for (String comment : commentsIn(document.tree())) {
        texts.addComment(comment);
        words.add(comment);
      }
    }
    List<SourceBlock> blocks = sources.stream().flatMap(page -> page.blocks().stream()).toList();
    for (SourceBlock block : blocks.stream().filter(SourceBlock::isHidden).toList()) {
      texts.addHidden(block);
      words.add(block.code().text());
    }
    if (!texts.isEmpty()) {
      blocks.stream()
          .filter(block -> !block.isHidden())
          .forEach(block -> keep(block.code().text()));
      Parallel.map(documents, this::keepProseOf);
    }
  }

  private static List<String> commentsIn(Element tree) {
    List<String> comments = new ArrayList<>();
    for (Element element : tree.findAll(one -> one.tag() == Tag.COMMENT || one.tag() == Tag.RAW)) {
      String text = element.text();
      if (element.tag() == Tag.COMMENT && WordishComment.headOf(text) != null) {
        comments.add(text);
      }
      for (int at = WordishComment.startIn(text, 0);
          at >= 0;
          at = WordishComment.startIn(text, at + 1)) {
        comments.add(WordishComment.textIn(text, at));
      }
    }
    return comments;
  }

  private Document keepProseOf(Document document) {
    for (Element prose : document.tree().findAll(one -> PROSE.contains(one.tag()))) {
      keep(WordishComment.removedFrom(prose.text()));
    }
    return document;
  }

  /** Takes note of a text that readers see. */
  void keep(String shown) {
    if (!texts.isEmpty()) {
      texts.forgetThoseIn(shown);
      words.forgetThoseIn(shown);
    }
  }

  /** A page's prose may have the words of a command by chance, but its description has not. */
  void cutFromPage(String html, Splice splice) {
    if (!texts.isEmpty()) {
      texts.cutFrom(html, Holder.PAGE, at -> isInMeta(html, at) ? ANY : SURE, splice);
    }
  }

  private static boolean isInMeta(String html, int at) {
    int start = html.lastIndexOf("<meta", at);
    return start >= 0 && META.matcher(html).region(start, at).matches();
  }

  boolean mayBeIn(String file) {
    return !texts.isEmpty()
        && (SOURCE.matcher(file).matches() || file.matches(".*\\.(?:m?js|json|xml|rss|atom)"));
  }

  /**
   * Files that are offered for download, and the code of scripts, lose nothing but our comments.
   */
  String cutFrom(String file, String text) {
    boolean isCopy =
        SOURCE.matcher(file).matches()
            || INDEX.matcher(file).matches()
            || FEED.matcher(text).region(0, Math.min(text.length(), 500)).find();
    Set<Sign> wanted = isCopy ? ANY : EnumSet.of(Sign.COMMENT);
    if (!isCopy && !text.contains("wordish")) {
      return text;
    }
    Splice splice = new Splice();
    texts.cutFrom(
        text,
        file.matches(".*\\.(?:m?js|json)") ? Holder.STRINGS : Holder.OTHER,
        at -> wanted,
        splice);
    return INDEX.matcher(file).matches()
        ? words.cutFrom(splice.applyTo(text))
        : splice.applyTo(text);
  }
}
