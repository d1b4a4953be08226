package org.wordish.docs.output.anysite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.WordishComment;

/** Finds the part of a page that is worth parsing, since most of a page may be its navigation. */
final class PageContent {
  private static final List<String> HOLDERS = List.of("article", "main");

  private PageContent() {}

  /**
   * Its article, if that has all its blocks and all of our comments; else the whole page. Null if
   * it has none of those.
   */
  static CodeText.@Nullable Range in(String html) {
    int first = -1;
    int last = -1;
    int[] starts = {-1, -1};
    int[] ends = {-1, -1};
    for (int at = html.indexOf('<');
        at >= 0 && at + 2 < html.length();
        at = html.indexOf('<', at + 1)) {
      boolean isOurs = false;
      int from = at;
      switch (html.charAt(at + 1)) {
        case 'p', 'P' -> isOurs = html.regionMatches(true, at, "<pre", 0, "<pre".length());
        case 'w' -> isOurs = html.startsWith(Additions.GAP, at + 1);
        case 's' -> {
          if (html.startsWith("<script", at)) {
            at = Math.max(at, html.indexOf("</script", at));
          }
        }
        case '!' -> {
          if (html.startsWith("<!--", at)) {
            isOurs = WordishComment.headOf(WordishComment.textIn(html, at)) != null;
            at = WordishComment.endIn(html, at) - 1;
          }
        }
        default -> {
          for (int i = 0; i < HOLDERS.size(); i++) {
            if (starts[i] < 0 && html.startsWith(HOLDERS.get(i), at + 1)) {
              starts[i] = at;
            } else if (html.charAt(at + 1) == '/' && html.startsWith(HOLDERS.get(i), at + 2)) {
              ends[i] = at;
            }
          }
        }
      }
      if (isOurs) {
        last = from;
        if (first < 0) {
          first = from;
        }
      }
    }
    for (int i = 0; i < HOLDERS.size() && first >= 0; i++) {
      if (starts[i] >= 0 && starts[i] < first && ends[i] > last) {
        return new CodeText.Range(starts[i], ends[i]);
      }
    }
    return first < 0 ? null : new CodeText.Range(0, html.length());
  }
}
