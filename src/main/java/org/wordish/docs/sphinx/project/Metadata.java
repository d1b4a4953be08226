package org.wordish.docs.sphinx.project;

import java.util.List;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Key;
import org.wordish.docs.document.doctree.Names;
import org.wordish.docs.document.doctree.Tag;

/** What a document says of itself in its leading field list or its front matter. */
public final class Metadata {
  /** On a document: how many levels of its headings tables of contents show, its title included. */
  public static final Key<Integer> TOC_DEPTH = Key.internal("toc-depth");

  /** On a document: it stays out of the search index. */
  public static final Key<Boolean> NO_SEARCH = Key.internal("no-search");

  /** On a document: it need not be in a toctree. */
  public static final Key<Boolean> ORPHAN = Key.internal("orphan");

  /** On a document: no table of contents leads to it. */
  public static final Key<Boolean> UNLISTED = Key.internal("unlisted");

  private Metadata() {}

  /** Takes the fields out of the page, and sets the attributes that they ask for. */
  public static void extract(Element document) {
    Element fields = document.child(Tag.DOCINFO);
    if (fields == null) {
      return;
    }
    document.replace(fields, List.of());
    for (Element field : fields.elements()) {
      Element name = field.child(Tag.FIELD_NAME);
      Element body = field.child(Tag.FIELD_BODY);
      if (name != null) {
        apply(document, Names.normalize(name.text()), body == null ? "" : body.text().strip());
      }
    }
  }

  private static void apply(Element document, String name, String value) {
    switch (name) {
      case "orphan" -> document.set(ORPHAN, true);
      case "nosearch", "no-search" -> document.set(NO_SEARCH, true);
      case "tocdepth" -> {
        if (value.matches("[1-9]\\d{0,3}")) {
          document.set(TOC_DEPTH, Integer.parseInt(value));
        }
      }
      default -> {}
    }
  }
}
