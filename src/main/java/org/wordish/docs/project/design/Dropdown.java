package org.wordish.docs.project.design;

import java.util.List;
import org.wordish.docs.directives.CommonOptions;
import org.wordish.docs.doctree.Attr;
import org.wordish.docs.doctree.Element;
import org.wordish.docs.doctree.Node;
import org.wordish.docs.doctree.Tag;
import org.wordish.docs.markup.Context;
import org.wordish.docs.markup.Directive;
import org.wordish.docs.markup.DirectiveCall;
import org.wordish.docs.markup.Signature;

/** A box that the reader opens: also sphinx-togglebutton's and sphinx-toolbox's. */
final class Dropdown implements Directive {
  @Override
  public Signature signature() {
    return Signature.NOTHING.text(0, 1).withAnyOption().withContent();
  }

  @Override
  public List<Node> run(DirectiveCall call, Context context) {
    Element box = CommonOptions.apply(call, new Element(Tag.ADMONITION, call.position()));
    box.addClass("sd-dropdown").set(Attr.OPEN, call.has("open") || call.has("show"));
    box.add(
        call.argument().isEmpty()
            ? new Element(
                Tag.TITLE, call.position(), context.environment().config().words().of("Details"))
            : CommonOptions.title(Tag.TITLE, call, context));
    context.parseInto(box, call.content());
    return List.of(box);
  }
}
