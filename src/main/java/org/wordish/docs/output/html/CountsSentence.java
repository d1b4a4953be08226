package org.wordish.docs.output.html;

import java.util.List;
import java.util.function.UnaryOperator;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.verify.results.Status;

/** Writes the sentence at the top of a page. Each count in it leads to its first block. */
public final class CountsSentence {
  private CountsSentence() {}

  public static String ofPage(BlockCounts counts) {
    return write(counts, " on this page", kind -> counts.firstIds().getOrDefault(kind, ""));
  }

  /** For the report page, where the counts lead to rows. */
  public static String ofSite(BlockCounts counts) {
    return write(counts, " in this manual", kind -> "report-" + kind);
  }

  private static String write(BlockCounts counts, String where, UnaryOperator<String> anchors) {
    Html html = new Html().raw("<strong>").text(counts.headline()).raw("</strong>").text(where);
    List<BlockCounts.Share> others = counts.others();
    for (int i = 0; i < others.size(); i++) {
      BlockCounts.Share share = others.get(i);
      html.raw(i == 0 ? " (" : ", ");
      if (share.kind().isEmpty() || anchors.apply(share.kind()).isEmpty()) {
        html.raw("<span class=\"wd-count\">").text(share.words()).end("span");
      } else {
        link(share.kind(), anchors.apply(share.kind()), share.words(), html);
      }
    }
    html.raw(others.isEmpty() ? "" : ")");
    if (counts.mistakes() > 0) {
      String words = Words.counted(counts.mistakes(), "mistake") + " in the sources";
      link(Status.FAILED.word(), "report-mistakes", words, html.raw("; "));
    }
    return html.toString();
  }

  private static void link(String kind, String anchor, String words, Html html) {
    html.raw("<a").attribute("class", "wd-count wordish-" + kind).attribute("href", "#" + anchor);
    html.raw(">").text(words).end("a");
  }
}
