package org.wordish.docs.output.site;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.html.Html;
import org.wordish.docs.sphinx.project.InventoryEntry;
import org.wordish.docs.sphinx.project.Metadata;

/** The list of a page's sections and of the objects that it describes. */
final class PageContents {
  private record Entry(String id, String title, boolean code, List<Entry> children) {}

  private final Page page;

  private PageContents(Page page) {
    this.page = page;
  }

  /** Empty if the page has nothing but its title. */
  static String html(Page page) {
    List<Entry> entries = new PageContents(page).below(page.tree);
    Html html = new Html();
    int depth = page.tree.get(Metadata.TOC_DEPTH, 0);
    int levels = depth > 0 ? depth : Integer.MAX_VALUE;
    if (entries.size() == 1) {
      write(entries.get(0).children(), levels - 1, html);
    } else {
      write(entries, levels, html);
    }
    return html.toString();
  }

  private List<Entry> below(Element parent) {
    List<Entry> entries = new ArrayList<>();
    for (Element child : parent.elements()) {
      if (child.tag() == Tag.SECTION && !child.list(Attr.IDS).isEmpty()) {
        entries.add(new Entry(id(child), Page.titleOf(child), false, below(child)));
      } else if (child.tag() == Tag.DESC) {
        addObjects(child, entries);
      } else if (child.tag() == Tag.CONTAINER || child.tag() == Tag.SECTION) {
        entries.addAll(below(child));
      }
    }
    return entries;
  }

  private void addObjects(Element description, List<Entry> entries) {
    List<Entry> members = entries;
    for (Element part : description.elements()) {
      InventoryEntry object = page.objects.of(part);
      if (part.tag() == Tag.DESC_CONTENT) {
        members.addAll(below(part));
      } else if (object != null) {
        String name = object.name().substring(object.name().lastIndexOf('.') + 1);
        boolean callable = object.type().endsWith("function") || object.type().endsWith("method");
        members = new ArrayList<>();
        entries.add(new Entry(id(part), callable ? name + "()" : name, true, members));
      }
    }
  }

  private static String id(Element element) {
    return element.list(Attr.IDS).get(0);
  }

  private static void write(List<Entry> entries, int levels, Html html) {
    if (entries.isEmpty() || levels == 0) {
      return;
    }
    html.raw("<ul>\n");
    for (Entry entry : entries) {
      html.raw(entry.code() ? "<li><a class=\"wd-object\"" : "<li><a");
      html.attribute("href", "#" + entry.id()).raw(">").text(entry.title()).end("a");
      write(entry.children(), levels - 1, html);
      html.raw("</li>\n");
    }
    html.end("ul");
  }
}
