package org.wordish.docs.verify.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.session.Execution;
import org.wordish.docs.verify.session.Request;
import org.wordish.docs.verify.session.Session;
import org.wordish.docs.verify.transcript.FileEdit;
import org.wordish.docs.verify.transcript.ShownDiff;

/** Writes the files that the pages of one article show. */
final class PageFiles {
  private final Session session;

  /** What the files were like just after they were written; null if no {@code cat} will ask. */
  private final @Nullable Set<String> stamps;

  PageFiles(Article article, Session session) {
    this.session = session;
    stamps = article.settings().style().filesFromCat() ? new HashSet<>() : null;
  }

  /**
   * Whether a {@code cat} shows a file for the reader to make, and not one that a command has made
   * or changed.
   */
  boolean isThePages(String word) {
    Session.Answer stamp = stampOf(word);
    return !stamp.yes() || (stamps != null && stamps.contains(stamp.text()));
  }

  private Session.Answer stampOf(String word) {
    return session.ask(
        "[ -e %1$s ] && { \\command -p date -r %1$s +%%s%%N; \\command -p cksum <%1$s; :; }"
            .formatted(word));
  }

  /** Why it could not be done; null if it was. */
  @Nullable String carryOut(
      FileEdit edit, String word, String text, Function<String, Request> requests) {
    if (edit.refusal() != null) {
      return "the file is not written: " + edit.refusal();
    }
    String content = text;
    if (edit.kind() == FileEdit.Kind.PATCH) {
      // As hexadecimal digits, no terminal can change the bytes on their way.
      Execution read =
          session.run(
              requests.apply("[ ! -e %1$s ] || \\command -p od -An -v -tx1 <%1$s".formatted(word)));
      if (!read.succeeded() || read.output().cut()) {
        return "cannot read the file: " + Words.collapse(read.output().stderr());
      }
      try {
        content =
            ShownDiff.apply(
                text,
                new String(
                    HexFormat.of().parseHex(read.output().stdout().replaceAll("\\s", "")), UTF_8));
      } catch (IllegalArgumentException misfit) {
        return "the patch does not fit: " + misfit.getMessage();
      }
    }
    Session.Answer answer = session.writeFile(word, content, edit.kind() == FileEdit.Kind.APPEND);
    if (answer.yes() && stamps != null) {
      stamps.add(stampOf(word).text());
    }
    return answer.yes() ? null : "cannot write the file: " + answer.text();
  }
}
