package org.wordish.docs.output.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.output.html.CountsSentence;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;
import org.wordish.docs.sphinx.project.NavItem;

/** Makes the values that templates see as {@code page}. Its addresses are relative to the page. */
final class PageValues {
  private final Manual manual;
  private final SiteLayout layout;
  private final Map<String, ManualPage> pages;

  private final Set<String> grammars;
  private final Sidebar navigation;
  private final EditLinks editLinks;
  private final Map<String, Integer> readingIndex = new HashMap<>();

  PageValues(
      Manual manual, SiteLayout layout, Map<String, ManualPage> pages, Set<String> grammars) {
    this.manual = manual;
    this.layout = layout;
    this.pages = pages;
    this.grammars = grammars;
    this.editLinks = new EditLinks(manual.root(), manual.config());
    this.navigation = new Sidebar(manual.navigation(), layout);
    for (int i = 0; i < manual.readingOrder().size(); i++) {
      readingIndex.putIfAbsent(manual.readingOrder().get(i), i);
    }
  }

  Map<String, Object> of(Page page, String body) {
    Map<String, Object> values = new HashMap<>();
    values.put("name", page.name);
    values.put("title", page.tree.get(Attr.TITLE, page.title));
    values.put("address", page.address);
    values.put("canonical", layout.canonical(page.name));
    values.put("editAddress", editLinks.of(page.tree));
    values.put("root", layout.root(page.name));
    values.put("body", Templates.markup(body));
    values.put("navigation", Templates.markup(navigation.html(page.name)));
    values.put("contents", Templates.markup(PageContents.html(page)));
    values.put("ancestors", ancestors(page));
    values.put("metas", page.metas.stream().map(PageValues::attributes).toList());
    values.put("hasMath", page.needs.hasMath);
    values.put("hasCode", page.needs.languages.stream().anyMatch(grammars::contains));
    values.put("blocks", blocks(page.blocks));
    Integer index = readingIndex.get(page.name);
    if (index != null) {
      addNeighbour("previous", index - 1, page, values);
      addNeighbour("next", index + 1, page, values);
    }
    return values;
  }

  static Map<String, Object> blocks(BlockCounts blocks) {
    return Map.of(
        "ofPage",
        Templates.markup(CountsSentence.ofPage(blocks)),
        "ofSite",
        Templates.markup(CountsSentence.ofSite(blocks)),
        "total",
        blocks.total(),
        "passed",
        blocks.passed(),
        "onlyShown",
        blocks.onlyShown(),
        "mistakes",
        blocks.mistakes(),
        "verifiedWith",
        blocks.verifiedWith(),
        "counts",
        blocks.counts(),
        "firstIds",
        blocks.firstIds(),
        "verdict",
        blocks.verdict().name().toLowerCase(Locale.ROOT));
  }

  private List<Map<String, String>> ancestors(Page page) {
    List<Map<String, String>> links = new ArrayList<>();
    for (NavItem item : navigation.ancestors(page.name)) {
      String address = navigation.address(item, page.name);
      links.add(Map.of("title", item.title(), "address", address == null ? "" : address));
    }
    return links;
  }

  private void addNeighbour(String key, int index, Page page, Map<String, Object> values) {
    List<String> order = manual.readingOrder();
    ManualPage other = index < 0 || index >= order.size() ? null : pages.get(order.get(index));
    if (other != null) {
      String address = layout.link(page.name, other.name());
      values.put(key, Map.of("title", other.titleOrName(), "address", address));
    }
  }

  private static Map<String, String> attributes(Element meta) {
    Map<String, String> attributes = new TreeMap<>(meta.get(Attr.OTHER_ATTRIBUTES, Map.of()));
    attributes
        .keySet()
        .removeIf(name -> !SiteValues.isAttributeName(name) || name.startsWith("on"));
    attributes.put("content", meta.get(Attr.CONTENT, ""));
    if (meta.has(Attr.NAME)) {
      attributes.put("name", meta.get(Attr.NAME, ""));
    }
    return attributes;
  }
}
