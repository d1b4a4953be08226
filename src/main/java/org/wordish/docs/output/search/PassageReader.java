package org.wordish.docs.output.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.directives.UnknownDirective;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.index.IndexEntry;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.sphinx.project.InventoryEntry;
import org.wordish.docs.sphinx.project.Titles;

/** Cuts the text of one page into passages, and notes the places that the page links to. */
final class PassageReader {
  final List<Passage> passages = new ArrayList<>();
  final Set<DocumentAnchor> links = new HashSet<>();
  private final SearchPage page;
  private final Element tree;
  private final Function<Element, @Nullable InventoryEntry> objects;
  private final Set<String> addedAnchors = new HashSet<>();

  /** An index entry is about what follows it, which may be the next passage. */
  private final List<String> waitingKeywords = new ArrayList<>();

  PassageReader(
      SearchPage page, Element tree, Function<Element, @Nullable InventoryEntry> objects) {
    this.page = page;
    this.tree = tree;
    this.objects = objects;
    Element first = Objects.requireNonNullElse(tree.child(Tag.SECTION), tree);
    List<String> anchors = new ArrayList<>(List.of(""));
    anchors.addAll(first.list(Attr.IDS));
    children(tree, openSection(first, page.title(), 0, anchors));
  }

  private Passage open(Passage.Kind kind, String heading, int depth, List<String> anchors) {
    Passage passage = new Passage(page, kind, heading, depth, anchors);
    passages.add(passage);
    giveKeywordsTo(passage);
    return passage;
  }

  private void giveKeywordsTo(Passage passage) {
    if (!waitingKeywords.isEmpty()) {
      passage.keywords.addAll(waitingKeywords);
      waitingKeywords.clear();
    }
  }

  private Passage openSection(Element section, String title, int depth, List<String> anchors) {
    Passage passage =
        open(
            depth == 0 ? Passage.Kind.PAGE : Passage.Kind.SECTION,
            withoutNumber(title),
            depth,
            anchors);
    passage.names = PassageNames.ofSection(section, passage.heading);
    return passage;
  }

  private Passage openObject(String name, String label, Element signature, Passage outer) {
    if (signature.list(Attr.IDS).isEmpty()) {
      signature.set(Attr.IDS, List.of(newAnchor(name)));
    }
    Passage passage = open(Passage.Kind.OBJECT, name, outer.depth + 1, signature.list(Attr.IDS));
    passage.label = label;
    passage.names = PassageNames.ofObject(name);
    return passage;
  }

  /** No other anchor starts with an underscore and has a hyphen. */
  private String newAnchor(String name) {
    String anchor = "_at-" + name;
    for (int number = 2; !addedAnchors.add(anchor); number++) {
      anchor = "_at-" + name + "-" + number;
    }
    return anchor;
  }

  /** Drops the "8.3." before a heading, which nobody types. */
  private static String withoutNumber(String heading) {
    int end = 0;
    while (end < heading.length() && "0123456789.".indexOf(heading.charAt(end)) >= 0) {
      end++;
    }
    return end > 1 && heading.startsWith(". ", end - 1) ? heading.substring(end + 1) : heading;
  }

  private void children(Element parent, Passage passage) {
    for (int i = 0; i < parent.childCount(); i++) {
      if (parent.childAt(i) instanceof Element element) {
        element(element, passage);
      } else {
        passage.text.add(parent.childAt(i).text());
        giveKeywordsTo(passage);
      }
    }
  }

  private void element(Element element, Passage passage) {
    switch (element.tag()) {
      case COMMENT, RAW, SUBSTITUTION_DEFINITION, SYSTEM_MESSAGE, TOCTREE -> {}
      case EMPHASIS, STRONG, LITERAL, INLINE, TITLE_REFERENCE, ABBREVIATION ->
          children(element, passage);
      case TARGET, INDEX -> {
        index(element);
        children(element, passage);
      }
      case REFERENCE -> link(element, passage);
      case SECTION -> section(element, passage);
      case DESC -> described(element, Tag.DESC_SIGNATURE, passage);
      case DEFINITION_LIST_ITEM -> described(element, Tag.TERM, passage);
      default -> {
        if (element.tag() == Tag.CONTAINER && element.has(UnknownDirective.DESCRIBES)) {
          box(element, passage);
        } else if (!element.has(Attr.CLASSES) || !repeatsOtherText(element)) {
          children(element, passage);
          passage.text.endBlock();
        }
      }
    }
  }

  private void index(Element mark) {
    for (IndexEntry entry : mark.get(IndexEntry.KEY, List.of())) {
      if (entry.kind() != IndexEntry.Kind.SEE) {
        waitingKeywords.add(entry.word());
        waitingKeywords.add(entry.detail());
      }
    }
  }

  private void link(Element reference, Passage passage) {
    DocumentAnchor target = reference.get(DocumentAnchor.KEY);
    if (target != null) {
      links.add(target);
    }
    children(reference, passage);
  }

  private void section(Element section, Passage outer) {
    List<String> ids = section.list(Attr.IDS);
    Element title = section.child(Tag.TITLE);
    Passage passage =
        title == null || ids.isEmpty() || section.equals(tree.child(Tag.SECTION))
            ? outer
            : openSection(section, Titles.text(title), outer.depth + 1, ids);
    for (Element part : section.elements()) {
      if (part.tag() != Tag.TITLE) {
        element(part, passage);
      }
    }
  }

  /** An object is a passage of its own, and so is an option or a glossary term with an anchor. */
  private void described(Element description, Tag nameTag, Passage outer) {
    Passage passage = outer;
    for (Element part : description.elements()) {
      InventoryEntry object = objects.apply(part);
      String name = object == null ? part.get(UnknownDirective.DESCRIBES) : object.name();
      if (name != null) {
        // An object may have several signatures.
        if (passage.equals(outer) || !passage.heading.equals(name)) {
          String type = object == null ? description.list(Attr.CLASSES).get(1) : object.type();
          passage = openObject(name, type.substring(type.indexOf(':') + 1), part, outer);
        }
        element(part, passage);
        passage.signatureLength = passage.text.length;
      } else if (part.tag() == nameTag && !part.list(Attr.IDS).isEmpty()) {
        passage =
            open(
                Passage.Kind.TERM,
                Words.collapse(part.text()),
                outer.depth + 1,
                part.list(Attr.IDS));
      } else {
        element(part, passage);
      }
    }
  }

  /** The box of an unknown directive whose argument is a name. Its first line is the signature. */
  private void box(Element box, Passage outer) {
    Passage passage =
        openObject(
            box.get(UnknownDirective.DESCRIBES, ""),
            box.get(Attr.UNKNOWN_DIRECTIVE, ""),
            box,
            outer);
    for (Element part : box.elements()) {
      element(part, passage);
      if (passage.signatureLength == 0) {
        passage.signatureLength = passage.text.length;
      }
    }
  }

  private static boolean repeatsOtherText(Element element) {
    for (String name : element.list(Attr.CLASSES)) {
      switch (name) {
        case "toctree-wrapper", "contents", "test-report", "wordish-badge", "wordish-failure" -> {
          return true;
        }
        default -> {}
      }
    }
    return false;
  }
}
