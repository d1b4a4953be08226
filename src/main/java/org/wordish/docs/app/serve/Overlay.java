package org.wordish.docs.app.serve;

import java.util.List;
import org.jsoup.Jsoup;
import org.wordish.docs.base.files.BundledText;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.output.annotate.Annotations;
import org.wordish.docs.output.html.Html;
import org.wordish.docs.verify.results.Status;

/** What a preview adds to each page: the build's messages, and the script that reloads. */
final class Overlay {
  /** Answers with the id of the edition, or with "building". */
  static final String STATE_PATH = "/.wordish-state";

  private static final int MOST_MESSAGES = 200;

  private static final String OLD =
      "This page is out of date: the last build failed, so it is from an earlier one.";

  private Overlay() {}

  /** A page that stands in where the site has none. */
  static String notice(String title, Edition edition) {
    Html page = new Html().raw("<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\">");
    page.raw("<link rel=\"icon\" href=\"data:,\"><title>").text(title).end("title");
    page.raw("<body style=\"margin: 3rem; font-family: system-ui, sans-serif\"><main><h1>");
    page.text(title).raw("</h1><a href=\"/\">Home</a></main></body></html>\n");
    return addTo(page.toString(), edition);
  }

  /**
   * The page of an earlier build, on which nothing looks verified, since its sources have changed.
   */
  static String markedAsOld(String page) {
    org.jsoup.nodes.Document parsed = Jsoup.parse(page);
    parsed.outputSettings().prettyPrint(false);
    parsed.select("[data-wordish-status]").attr("data-wordish-status", Status.UNTESTED.word());
    parsed.select(".wordish-meaning > p, .wordish-note, .wordish-summary").remove();
    parsed.select(".wordish-status").attr("class", "wordish-status wordish-untested");
    parsed
        .select(".wordish-badge, .wordish-status")
        .forEach(badge -> badge.removeAttr("title").text("out of date"));
    parsed.select(".wd-verified").attr("class", "wd-verified").forEach(line -> line.text(OLD));
    return parsed.outerHtml();
  }

  static String addTo(String page, Edition edition) {
    int end = page.lastIndexOf("</body>") < 0 ? page.length() : page.lastIndexOf("</body>");
    Html html = new Html().raw(page.substring(0, end));
    html.raw("<aside id=\"_preview\"").attribute("data-edition", edition.id());
    html.attribute("data-state", STATE_PATH).raw(">");
    if (edition.isOld()) {
      html.raw("<p role=\"alert\">").text(OLD).end("p");
    }
    if (!edition.messages().isEmpty()) {
      list(
              Words.counted(edition.messages().size(), "message") + " from the build",
              edition.messages(),
              html)
          .end("details");
    }
    if (!edition.failures().isEmpty()) {

      list(
          Words.counted(edition.failures().size(), "failing command") + " in the manual",
          edition.failures(),
          html);
      html.raw("<a")
          .attribute("href", "/" + Annotations.REPORT_PAGE + ".html")
          .raw(">Test report</a>")
          .end("details");
    }
    html.end("aside").raw(BundledText.of(Overlay.class, "overlay.html"));
    return html.raw(page.substring(end)).toString();
  }

  private static Html list(String title, List<String> lines, Html html) {
    html.raw("<details open><summary>").text(title).end("summary");
    for (String line : lines.subList(0, Math.min(lines.size(), MOST_MESSAGES))) {
      html.raw("<pre>").text(line).end("pre");
    }
    return html;
  }
}
