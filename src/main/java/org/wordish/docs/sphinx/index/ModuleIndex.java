package org.wordish.docs.sphinx.index;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.DocumentIds;
import org.wordish.docs.sphinx.project.GeneratedPage;

/** Collects Python modules, and makes the page {@code py-modindex} of them. */
public final class ModuleIndex {
  /** What the index says of a module. The texts may be empty. */
  public record Summary(String name, String synopsis, String platform, boolean deprecated) {}

  /** On the element that marks where a module is described. */
  public static final Key<Summary> KEY = Key.internal("module");

  public static final String TITLE = "Python Module Index";

  private record Listed(Summary summary, String document, String anchor) {}

  private final List<String> commonPrefixes;
  private final Map<String, Listed> modules = new TreeMap<>();
  private final IndexPage page = new IndexPage(GeneratedPage.MODULE_INDEX, TITLE);

  public ModuleIndex(List<String> commonPrefixes) {
    this.commonPrefixes = commonPrefixes;
  }

  public void add(Element element, String document) {
    Summary summary = element.get(KEY);
    if (summary != null) {
      String name = summary.name();
      int cut = 0;
      for (String prefix : commonPrefixes) {
        cut =
            name.startsWith(prefix) && !name.equals(prefix) ? Math.max(cut, prefix.length()) : cut;
      }
      String key = name.substring(cut).toLowerCase(Locale.ROOT) + " " + name;
      modules.put(key, new Listed(summary, document, DocumentIds.of(element)));
    }
  }

  public Document document() {
    Map<String, Element> groups = new HashMap<>();
    Map<String, Element> items = new HashMap<>();
    modules.forEach(
        (key, module) -> {
          String name = module.summary().name();
          Element parent = items.get(name.substring(0, Math.max(0, name.indexOf('.'))));
          Element list =
              parent != null
                  ? page.listIn(parent)
                  : groups.computeIfAbsent(
                      Character.toString(key.codePointAt(0)),
                      letter -> page.group("cap-" + letter, letter));
          items.put(name, page.item(list, line(module)));
        });
    return page.document();
  }

  private Element line(Listed module) {
    Summary summary = module.summary();
    Element name = page.element(Tag.LITERAL).addText(summary.name());
    Element line =
        page.element(Tag.PARAGRAPH).add(page.link(module.document(), module.anchor()).add(name));
    line.addText(summary.platform().isEmpty() ? "" : " (" + summary.platform() + ")");
    if (summary.deprecated()) {
      line.addText(" ").add(page.element(Tag.STRONG).addText("Deprecated"));
    }
    return line.addText(summary.synopsis().isEmpty() ? "" : " – " + summary.synopsis());
  }
}
