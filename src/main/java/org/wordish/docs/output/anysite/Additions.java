package org.wordish.docs.output.anysite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.html.CountsSentence;
import org.wordish.docs.output.html.Html;
import org.wordish.docs.output.report.ShownRow;
import org.wordish.docs.sphinx.project.Addresses;

/**
 * The markup that goes into a page. It has element names of its own, by which a later run and the
 * script find it.
 */
final class Additions {
  static final String STYLE = "wordish-docs.css";
  static final String SCRIPT = "wordish-docs.js";

  /** The element that stands where a hidden block was. Unlike the others, it stays for good. */
  static final String GAP = "wordish-gap";

  static final String GAP_ID = "data-block";

  private static final Pattern ADDED =
      Pattern.compile(
          "<(?:wordish-docs[ >](?s:.*?)</wordish-docs>"
              + "|wordish-lines>(?s:.*?)</wordish-lines>"
              + "|wordish-mark hidden=\"\" data-was=\"([A-Za-z0-9+/]*+)\">"
              + "|/?wordish-mark\\b[^<>]*+>"
              + "|(\\w++) data-wordish-status=\"[a-z]++\"(?: data-wordish-partial=\"\")?)");

  private Additions() {}

  /** The page as it was before, but for what was taken out of it for good. */
  static String undo(String page) {
    if (!page.contains("<wordish-")) {
      return page;
    }
    return ADDED.matcher(page).replaceAll(added -> Matcher.quoteReplacement(before(added)));
  }

  private static String before(MatchResult added) {
    if (added.group(1) != null && added.group(1).length() % 4 != 1) {
      return new String(Base64.getDecoder().decode(added.group(1)), UTF_8);
    }
    return added.group(2) == null ? "" : "<" + added.group(2);
  }

  /** The id may be empty. */
  static String box(String className, String id, String html) {
    return new Html()
        .raw("<wordish-docs")
        .attribute("class", className)
        .attribute("id", id.isEmpty() ? null : id)
        .raw(">")
        .raw(SiteText.inAscii(html))
        .end("wordish-docs")
        .toString();
  }

  static String mark(List<String> classes, String css, String html) {
    return element("wordish-mark", classes, css, html);
  }

  /** Lines for the end of a block's line. */
  static String lines(List<ShownRow> rows) {
    Html html = new Html().raw("<wordish-lines>");
    for (ShownRow row : rows) {
      html.raw("\n");
      for (ShownRow.Stretch stretch : row.stretches()) {
        String text = SiteText.inAscii(new Html().text(stretch.text()).toString());
        html.raw(
            stretch.classes().isEmpty()
                ? text
                : element("span", stretch.classes(), stretch.css(), text));
      }
    }
    return html.end("wordish-lines").toString();
  }

  private static String element(String name, List<String> classes, String css, String html) {
    return "<"
        + name
        + " class=\""
        + String.join(" ", classes)
        + (css.isEmpty() ? "" : "\" style=\"" + css)
        + "\">"
        + html
        + "</"
        + name
        + ">";
  }

  /** A hint that the script must put back for a moment, since the site's own code expects it. */
  static String setAside(String html) {
    String encoded = Base64.getEncoder().withoutPadding().encodeToString(html.getBytes(UTF_8));
    return "<wordish-mark hidden=\"\" data-was=\"" + encoded + "\"></wordish-mark>";
  }

  static String gap(String id) {
    return "<" + GAP + " " + GAP_ID + "=\"" + id + "\"></" + GAP + ">";
  }

  static String styleLink(String page) {
    return "<link rel=\"stylesheet\" href=\"" + Addresses.relative(page, STYLE) + "\"/>";
  }

  static String script(String page) {
    return box(
        "wordish-script", "", "<script src=\"" + Addresses.relative(page, SCRIPT) + "\"></script>");
  }

  /**
   * The line at the top of a page.
   *
   * @param report the address of the report; empty on the report itself
   */
  static String countsLine(BlockCounts counts, String report) {
    String verdict = counts.verdict().name().toLowerCase(Locale.ROOT);
    Html html =
        new Html().raw("<p").attribute("class", "wordish-counts wordish-" + verdict).raw(">");
    if (report.isEmpty()) {
      html.raw(CountsSentence.ofSite(counts));
    } else {
      // The target keeps a site's router from taking the report for a page of its own.
      html.raw(CountsSentence.ofPage(counts))
          .raw(" <a class=\"wordish-to-report\" target=\"_self\"");
      html.attribute("href", report).raw(">Test report</a>");
    }
    if (!counts.verifiedWith().isEmpty()) {
      html.raw(" <span class=\"wordish-ran-on\">Run on ").text(counts.verifiedWith()).end("span");
    }
    return html.end("p").toString();
  }
}
