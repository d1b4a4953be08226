package org.wordish.docs.sphinx.refs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;

/** Every anchor in one document's page, those in raw HTML included. */
public final class PageAnchors {
  private final List<String> anchors = new ArrayList<>();

  /** Takes in an element's own anchors. */
  public void add(Element element) {
    if (element.has(Attr.IDS)) {
      anchors.addAll(element.list(Attr.IDS));
    }
    if (element.tag() == Tag.RAW && element.get(Attr.FORMAT, "").contains("html")) {
      anchors.addAll(HtmlAnchors.in(element.text()));
    }
  }

  /** The anchor that a fragment means; null if there is none. As on GitHub, case may differ. */
  @Nullable String find(String fragment) {
    if (anchors.contains(fragment)) {
      return fragment;
    }
    return anchors.stream().filter(fragment::equalsIgnoreCase).findFirst().orElse(null);
  }

  public List<String> all() {
    return Collections.unmodifiableList(anchors);
  }
}
