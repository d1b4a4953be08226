package org.wordish.docs.sphinx.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.PackedTree;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.CrossReference;
import org.wordish.docs.sphinx.extensions.OnlyDirective;
import org.wordish.docs.sphinx.extensions.PythonOnlyDirective;
import org.wordish.docs.sphinx.extensions.Todo;
import org.wordish.docs.sphinx.index.IndexEntry;
import org.wordish.docs.sphinx.index.ModuleIndex;
import org.wordish.docs.sphinx.project.Document;
import org.wordish.docs.sphinx.project.ElementId;
import org.wordish.docs.sphinx.project.GeneratedPage;
import org.wordish.docs.sphinx.project.Metadata;
import org.wordish.docs.sphinx.refs.Definition;
import org.wordish.docs.sphinx.refs.DocumentTargets;
import org.wordish.docs.sphinx.refs.PageAnchors;
import org.wordish.docs.sphinx.refs.Target;
import org.wordish.docs.sphinx.toc.Countable;
import org.wordish.docs.sphinx.toc.Outline;
import org.wordish.docs.sphinx.toc.TocPage;

/**
 * What the rest of a manual needs to know of one document, and its packed tree. It never changes,
 * and so serves any number of builds.
 */
public final class DocumentSummary {
  final TocPage page;
  final Outline outline;
  final List<Target> targets;
  final boolean isOrphan;
  final PageAnchors anchors = new PageAnchors();
  final List<Countable> countables = new ArrayList<>();

  // These elements are copies, since one of the tree's own would keep the whole tree in memory.
  final List<Element> images = new ArrayList<>();
  final List<Element> indexed = new ArrayList<>();
  final List<Element> todos = new ArrayList<>();
  final List<Element> needingPython = new ArrayList<>();

  /** The files that its text came from, apart from its own. */
  final Set<SourceFile> included = new HashSet<>();

  /** The lines that are only for other builders or tags. */
  final List<Line> leftOut = new ArrayList<>();

  /** Its references and toctrees alone, from which its links can be checked. */
  final PackedTree pending;

  final PackedTree tree;
  boolean needsModuleIndex;
  private int indexMarks;

  /** It changes the document's tree, which is of no further use. */
  public DocumentSummary(Document document, Config config) {
    Element root = document.tree();
    page = new TocPage(document);
    isOrphan = root.has(Metadata.ORPHAN);
    List<Element> links = new ArrayList<>();
    root.rewrite(element -> visit(element, links));
    outline = Outline.of(root);
    targets = DocumentTargets.of(document, outline.title(), config);
    images.forEach(ElementId::of);
    images.replaceAll(Element::copy);
    todos.replaceAll(Element::copy);
    indexed.replaceAll(element -> element.emptyCopy(element.tag()));
    needingPython.replaceAll(element -> element.emptyCopy(element.tag()));
    pending = PackedTree.ofParts(root, links);
    tree = PackedTree.of(root);
  }

  String name() {
    return page.name();
  }

  /**
   * Notes an element. Substitution definitions go, since what they hold counts where it is used.
   */
  private @Nullable List<Node> visit(Element element, List<Element> links) {
    SourceFile file = element.position().file();
    if (!file.equals(page.start().file())) {
      included.add(file);
    }
    switch (element.tag()) {
      case SUBSTITUTION_DEFINITION -> {
        return List.of();
      }
      case IMAGE -> images.add(element);
      case RAW -> addIf(element.has(Attr.NAMES_FILES), element, images);
      case COMMENT -> leftOut.addAll(element.get(OnlyDirective.LEFT_OUT, List.of()));
      case PENDING_XREF -> {
        links.add(element);
        needsModuleIndex |=
            GeneratedPage.labelled(element.get(CrossReference.TARGET, ""))
                == GeneratedPage.MODULE_INDEX;
      }
      case CITATION_REFERENCE -> links.add(element);
      case INDEX -> anchor(element);
      case ADMONITION -> addIf(Todo.isItem(element), element, todos);
      case TOCTREE -> {
        links.add(element);
        count(element);
      }
      case CONTAINER -> {
        addIf(Todo.isList(element), element, links);
        addIf(element.has(PythonOnlyDirective.EXTENSION), element, needingPython);
        count(element);
      }
      case TABLE, FIGURE -> count(element);
      default -> {}
    }
    if (element.has(IndexEntry.KEY)) {
      indexed.add(element);
      needsModuleIndex |= element.has(ModuleIndex.KEY);
    }
    anchors.add(element);
    return null;
  }

  private void count(Element element) {
    Countable countable = Countable.of(element);
    if (countable != null) {
      countables.add(countable);
    }
  }

  /** A module that is named right below a heading gives that section its first id. */
  private void anchor(Element mark) {
    Element parent = mark.parent();
    List<String> ids = mark.list(Attr.IDS);
    if (!mark.has(Definition.KEY)) {
      mark.set(Attr.IDS, List.of("index-" + indexMarks++)).appendAll(Attr.IDS, ids);
    } else if (mark.has(ModuleIndex.KEY)
        && parent != null
        && parent.tag() == Tag.SECTION
        && parent.children().get(1).equals(mark)) {
      List<String> own = parent.list(Attr.IDS);
      parent.set(Attr.IDS, ids).appendAll(Attr.IDS, own);
    }
  }

  private static void addIf(boolean wanted, Element element, List<Element> list) {
    if (wanted) {
      list.add(element);
    }
  }
}
