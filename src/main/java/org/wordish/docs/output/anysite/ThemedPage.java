package org.wordish.docs.output.anysite;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.wordish.docs.output.html.LinkWriter;
import org.wordish.docs.sphinx.project.Addresses;

/**
 * Makes a new page at the top of a site from one of its annotated pages, so that it has the theme.
 */
final class ThemedPage {
  /** By this a later run knows the page for ours. */
  static final String SIGN = "data-wordish-report";

  private static final String BARE =
      "<!DOCTYPE html><html lang=\"en\"><meta name=\"color-scheme\" content=\"light dark\">"
          + "<body style=\"max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font-family: system-ui, sans-serif\">";
  private static final String OF_THE_OLD_PAGE =
      "meta[charset], meta[http-equiv], meta[name=description], meta[property], meta[name^=twitter], base,"
          + " link[rel=canonical], link[rel=alternate], [rel~=(?i)prev|next], script[type$=ld+json],"
          + " wordish-docs, pre";
  private static final Pattern CURRENT = Pattern.compile("(?i)active|current");
  private static final Pattern SETS_COLOURS = Pattern.compile("dark|theme");

  private final Document page;

  private ThemedPage(String html) {
    page = Jsoup.parse(html);
  }

  /** For a site that has no page to go by. */
  static String bare(String title, String content) {
    ThemedPage made = new ThemedPage(BARE);
    return made.fill(made.page.body(), title, content);
  }

  static String like(BuiltPage model, String html, String title, String content) {
    ThemedPage made = new ThemedPage(html);
    Element holder = made.holderOfTheContent();
    made.moveToTheTop(model.file());
    if (model.isRedrawn()) {
      made.stopTheApp();
    }
    return made.fill(holder, title, content);
  }

  /**
   * The innermost element around the heading and all blocks, but not the body if that has parts.
   */
  private Element holderOfTheContent() {
    List<Element> parts = page.select("wordish-docs:not(.wordish-script)");
    Element holder = parts.get(parts.size() - 1);
    Element inner = holder;
    while (!parts.get(0).parents().contains(holder) && holder.parent() != null) {
      inner = holder;
      holder = holder.parent();
    }
    if (holder.nameIs("body") && !inner.nameIs("wordish-docs")) {
      return inner;
    }
    Element aroundTheTop = Objects.requireNonNull(parts.get(0).parent());
    if (aroundTheTop.nameIs("div") && !aroundTheTop.equals(holder)) {
      // The heading has a panel of its own, whose margins the new content takes.
      holder
          .children()
          .removeIf(part -> !part.equals(aroundTheTop) && !aroundTheTop.parents().contains(part));
      return aroundTheTop;
    }
    return holder;
  }

  /** Scripts and attributes of a theme name the way to the top too, such as "../.." or "../../". */
  private void moveToTheTop(String file) {
    String folder = file.substring(0, file.lastIndexOf('/') + 1);
    if (folder.isEmpty()) {
      return;
    }
    String up = folder.replaceAll("[^/]+/", "../").replaceFirst("/$", "");
    Pattern way = Pattern.compile("(?<=^|[\"'])" + Pattern.quote(up) + "(?=$|[\"'/])");
    for (Element element : page.getAllElements()) {
      for (Attribute attribute : element.attributes()) {
        String value = attribute.getValue();
        if (way.matcher(value).find()) {
          attribute.setValue(way.matcher(value).replaceAll("."));
        } else if (attribute.getKey().matches("href|src|action")
            && !value.startsWith("#")
            && !LinkWriter.isAbsolute(value)) {
          attribute.setValue(Addresses.encode(folder) + value);
        }
      }
      for (DataNode script : element.dataNodes()) {
        script.setWholeData(way.matcher(script.getWholeData()).replaceAll("."));
      }
    }
  }

  /** Its router would not know the new page. Only the scripts that choose the colours stay. */
  private void stopTheApp() {
    page.select("script[src], link[rel=modulepreload], link[as=script], button").remove();
    page.select("script").removeIf(script -> !SETS_COLOURS.matcher(script.data()).find());
  }

  private String fill(Element holder, String title, String content) {
    Element top = page.selectFirst("h1 + .wordish-top");
    Element heading = top == null ? null : top.previousElementSibling();
    int oldTitle = heading == null ? 0 : Likeness.ofProse(heading.text());
    holder.empty();
    page.select(OF_THE_OLD_PAGE).remove();
    forgetTheOldPage(oldTitle, title);
    if (heading == null || heading.ownerDocument() == null) {
      holder.appendElement("h1").text(title);
    } else {
      heading.text(title);
    }
    holder.appendElement("div").attr(SIGN, "true");
    page.title(title);
    if (page.selectFirst("meta[name=viewport]") == null) {
      page.head()
          .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
    }
    page.head().prepend("<meta charset=\"utf-8\">");
    page.outputSettings().prettyPrint(false);
    // A long report would take much time and memory to parse.
    String opening = "<div " + SIGN + "=\"true\">";
    return page.outerHtml().replace(opening, opening + content);
  }

  /** Its table of contents, its name in the header, and its place in the navigation. */
  private void forgetTheOldPage(int oldTitle, String title) {
    for (Element link : page.select("a[href^=#]")) {
      String id = Addresses.decode(link.attr("href").substring(1));
      if (!id.isEmpty() && page.getElementById(id) == null) {
        Objects.requireNonNullElse(link.closest("li"), link).remove();
      }
    }
    for (Element entry : page.select("a, li, label")) {
      entry.removeAttr("aria-current");
      entry.classNames().stream().filter(CURRENT.asPredicate()).forEach(entry::removeClass);
    }
    for (Element element : page.body().getAllElements()) {
      for (TextNode text : element.textNodes()) {
        if (oldTitle != 0
            && Likeness.ofProse(text.text()) == oldTitle
            && element.closest("a, label") == null) {
          text.text(title);
        }
      }
    }
  }
}
