package org.wordish.docs.verify.article;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.base.text.WordishComment;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markdown.FenceInfo;
import org.wordish.docs.verify.transcript.Option;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.WrittenOptions;

/** Reads the comments that give the next block its options or a set-up, unseen by other tools. */
final class WordishComments {
  private static final String CODE = "wordish.comment";

  private final Diagnostics diagnostics;
  private @Nullable Options options;
  private final List<SetUp> setUps = new ArrayList<>();
  private @Nullable Position lastOptions;

  WordishComments(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Reads a comment, or raw HTML with some. Returns false after reporting a mistake. */
  boolean read(Element element) {
    String text = element.text();
    if (element.tag() == Tag.COMMENT) {
      return read(text, element.position());
    }
    boolean sound = true;
    for (int start = WordishComment.startIn(text, 0);
        start >= 0;
        start = WordishComment.startIn(text, WordishComment.endIn(text, start))) {
      int line =
          element.position().line() + (int) (text.substring(0, start) + ".").lines().count() - 1;
      sound &= read(WordishComment.textIn(text, start), element.position().file().at(line));
    }
    return sound;
  }

  private boolean read(String comment, Position position) {
    MatchResult head = WordishComment.headOf(comment);
    if (head == null) {
      return true;
    }
    String rest = comment.substring(head.end());
    try {
      if (head.group(1) != null) {
        setUps.add(SetUp.of(rest.stripTrailing().stripIndent(), position.location()).inAComment());
      } else if (head.group(2) == null) {
        Map<String, String> written = FenceInfo.of("sh " + rest.replace('\n', ' ')).options();
        options =
            WrittenOptions.beside(
                Objects.requireNonNullElse(options, Options.NONE),
                WrittenOptions.ofComment(written, position),
                position);
        lastOptions = position;
      } else if (Option.named(head.group(2)) != null) {
        throw new InputException(
            position, "this comment lacks a colon; write \"wordish: " + head.group(2) + "\"");
      }
      return true;
    } catch (InputException e) {
      diagnostics.blocking(e);
      return false;
    }
  }

  /** The options of the comments since the last block; null if there was none. */
  @Nullable Options takeOptions() {
    Options taken = options;
    options = null;
    return taken;
  }

  List<SetUp> takeSetUps() {
    List<SetUp> taken = List.copyOf(setUps);
    setUps.clear();
    return taken;
  }

  void warnOfLeftovers() {
    if (options != null && lastOptions != null) {
      diagnostics.warning(
          lastOptions, "no block follows these options; they must stand before it", CODE);
    }
    setUps.forEach(setUp -> warnOfIdle(setUp, diagnostics));
  }

  static void warnOfIdle(SetUp setUp, Diagnostics diagnostics) {
    diagnostics.warning(setUp.where(), "no command follows this set-up, so it is not run", CODE);
  }
}
