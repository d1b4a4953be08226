package org.wordish.docs.document.doctree;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.source.ExtraFormat;

/** A code block that a page has, and that only one of the setting "formats" would have read. */
public record Withheld(ExtraFormat format, Element block) {
  /** On the page's tree, or on the block that stands in their place. */
  public static final Key<List<Withheld>> KEY = Key.internal("withheld");

  /** On a tree that stands for a whole file which is not read, and so is no page. */
  public static final Key<Boolean> WHOLE_PAGE = Key.internal("withheld-page");

  public void attachTo(Element holder) {
    if (!holder.has(KEY)) {
      holder.set(KEY, new ArrayList<>());
    }
    holder.get(KEY, List.of()).add(this);
  }
}
