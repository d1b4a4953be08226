package org.wordish.docs.sphinx.extensions;

import java.util.List;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Node;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.Context;
import org.wordish.docs.document.markup.Directive;
import org.wordish.docs.document.markup.DirectiveCall;
import org.wordish.docs.document.markup.MarkupException;
import org.wordish.docs.document.markup.Signature;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.sphinx.project.DocumentIds;
import org.wordish.docs.sphinx.project.ElementId;
import org.wordish.docs.sphinx.project.Links;

/** {@code todo} and {@code todolist}, which show only under {@code todo_include_todos}. */
public final class Todo implements Directive {
  private static final String ITEM = "admonition-todo";
  private static final String LIST = "todolist";

  Todo() {}

  @Override
  public Signature signature() {
    return Signature.NOTHING.withOptions("class", "name", "collapsible").withContent();
  }

  @Override
  public List<Node> run(DirectiveCall call, Context context) {
    Config config = context.environment().config();
    boolean isList = call.name().equals(LIST);
    if (isList && !call.content().isEmpty()) {
      throw new MarkupException("it takes no content");
    } else if (!isList && config.flag("todo_emit_warnings", false)) {
      String text = "to do: " + Words.quote(Line.join(call.content()));
      context.environment().diagnostics().warning(call.position(), text, "todo");
    }
    if (!config.flag("todo_include_todos", false)) {
      return List.of();
    } else if (isList) {
      return List.of(new Element(Tag.CONTAINER, call.position()).addClass(LIST));
    }
    Element item = SphinxBodyDirective.admonition(ITEM, "Todo", call, context);
    return List.of(item.append(Attr.IDS, DocumentIds.in(context).numbered("todo")));
  }

  public static boolean isItem(Element element) {
    return element.hasClass(ITEM) && element.has(Attr.IDS);
  }

  public static boolean isList(Element element) {
    return element.hasClass(LIST);
  }

  /** Adds a copy of an item to a list. The copy is no target, and nothing in it runs. */
  public static void addTo(Element list, Element item, String document) {
    Element copy = item.copy().set(Attr.REPEATS, true);
    copy.rewrite(element -> isOfItsPage(element) ? List.of() : null);
    copy.walk(
        element -> {
          element.unset(Attr.IDS);
          element.unset(Attr.CODE);
          element.unset(Attr.UNPARSED);
          // A copy has no number, but its HTML shows the same pictures.
          if (element.tag() != Tag.RAW) {
            element.unset(ElementId.KEY);
          }
          String id = element.get(Attr.REFID);
          if (id != null && element.tag() == Tag.REFERENCE) {
            element.unset(Attr.REFID);
            element.set(DocumentAnchor.KEY, new DocumentAnchor(document, id));
          }
        });
    Element link =
        Links.internal(document, DocumentIds.of(item), list.position()).addText("original entry");
    Element origin = new Element(Tag.PARAGRAPH, list.position(), "(The ").addClass("todo-source");
    list.add(copy).add(origin.add(link).addText(" is in " + document + ".)"));
  }

  private static boolean isOfItsPage(Element element) {
    return switch (element.tag()) {
      case IMAGE, INDEX, TOCTREE, FOOTNOTE, FOOTNOTE_REFERENCE, ARTICLE, TEST_REPORT -> true;
      default -> isList(element);
    };
  }
}
