package org.wordish.docs.document.transform;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.doctree.Text;
import org.wordish.docs.document.markup.FaultKind;

/** Puts a copy of its definition in the place of each substitution reference. */
final class SubstitutionExpander {
  /** For all the uses in a document, since a large definition can be used any number of times. */
  private static final int MAX_MEGABYTES = 20;

  /** About what a node costs beside its text. */
  private static final int NODE_WEIGHT = 20;

  private final TransformContext context;
  private final SubstitutionTable definitions;
  private long room = (long) MAX_MEGABYTES << 20;

  private SubstitutionExpander(TransformContext context) {
    this.context = context;
    definitions = new SubstitutionTable(context);
  }

  static void apply(TransformContext context) {
    if (context.all(Tag.SUBSTITUTION_REFERENCE).isEmpty()
        && context.all(Tag.SUBSTITUTION_DEFINITION).isEmpty()) {
      return;
    }
    SubstitutionExpander pass = new SubstitutionExpander(context);
    Set<Element> parents = new LinkedHashSet<>();
    for (Element reference : context.all(Tag.SUBSTITUTION_REFERENCE)) {
      if (reference.ancestor(above -> above.tag() == Tag.SUBSTITUTION_DEFINITION) != null) {
        pass.definitionOf(reference);
      } else if (reference.parent() != null) {
        parents.add(reference.parent());
      }
    }
    for (Element parent : parents) {
      pass.fill(parent, parent.removeChildren(), false);
    }
  }

  /** Adds nodes to a parent, with each reference among them written out. */
  private void fill(Element parent, List<Node> nodes, boolean copying) {
    List<Node> filled = new ArrayList<>();
    boolean trimNext = false;
    for (Node node : nodes) {
      boolean trim = trimNext;
      trimNext = false;
      if (node instanceof Text text) {
        filled.add(trim ? Text.ofMarked(stripped(text, true), text.position()) : text.copy());
      } else if (node instanceof Element element && element.tag() == Tag.SUBSTITUTION_REFERENCE) {
        trimNext = substitute(element, filled, copying);
      } else {
        filled.add(copying ? copy((Element) node) : node);
      }
    }
    parent.addAll(filled);
  }

  /** Returns whether white space after the reference is to be dropped. */
  private boolean substitute(Element reference, List<Node> filled, boolean nested) {
    Element definition = definitionOf(reference);
    if (definition == null || !(nested || admit(definition, reference))) {
      filled.add(new Element(Tag.PROBLEMATIC, reference.position(), "|" + reference.text() + "|"));
      return false;
    }
    int last = filled.size() - 1;
    if (definition.has(Attr.LTRIM) && last >= 0 && filled.get(last) instanceof Text before) {
      filled.set(last, Text.ofMarked(stripped(before, false), before.position()));
    }
    for (Node node : copy(definition).removeChildren()) {
      filled.add(node);
      if (!nested && node instanceof Element element) {
        context.register(element);
      }
    }
    return definition.has(Attr.RTRIM);
  }

  private Element copy(Element element) {
    Element copy = element.emptyCopy(element.tag());
    fill(copy, element.children(), true);
    return copy;
  }

  private static String stripped(Text text, boolean atStart) {
    return atStart ? text.marked().stripLeading() : text.marked().stripTrailing();
  }

  /** Null, after a warning, if there is none that can be used. */
  private @Nullable Element definitionOf(Element reference) {
    Element definition = definitions.find(reference);
    if (definition != null && !definitions.scanned(definition).circular()) {
      return definition;
    }
    String fault = definition == null ? " is not defined" : " is defined in a circle";
    context.warn(
        FaultKind.SUBSTITUTION,
        reference,
        "the substitution " + Words.quote(reference.text()) + fault);
    return null;
  }

  /** Reports a use that would pass a limit, and charges any other to the document. */
  private boolean admit(Element definition, Element reference) {
    SubstitutionTable.ScannedCommand scanned = definitions.scanned(definition);
    long weight = scanned.characters() + NODE_WEIGHT * scanned.nodes();
    String excess = scanned.excess();
    if (excess == null && weight <= room) {
      room -= weight;
      return true;
    }
    String total = "the substitutions in a document may make at most " + MAX_MEGABYTES + " MB";
    context
        .environment()
        .diagnostics()
        .error(reference.position(), excess == null ? total : excess);
    return false;
  }
}
