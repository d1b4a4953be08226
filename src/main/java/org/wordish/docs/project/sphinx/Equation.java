package org.wordish.docs.project.sphinx;

import java.util.List;
import org.wordish.docs.directives.CommonOptions;
import org.wordish.docs.doctree.Attr;
import org.wordish.docs.doctree.Element;
import org.wordish.docs.doctree.Node;
import org.wordish.docs.doctree.Tag;
import org.wordish.docs.markup.ClassNames;
import org.wordish.docs.markup.Context;
import org.wordish.docs.markup.Directive;
import org.wordish.docs.markup.DirectiveCall;
import org.wordish.docs.markup.Signature;
import org.wordish.docs.project.Anchors;
import org.wordish.docs.project.refs.Definition;
import org.wordish.docs.source.Line;

/** {@code math}. An equation with a label gets a number, and can be referred to. */
final class Equation implements Directive {
  @Override
  public Signature signature() {
    return Signature.NOTHING
        .text(0, 1)
        .withOptions("label", "name", "class", "nowrap", "no-wrap")
        .withContent();
  }

  @Override
  public List<Node> run(DirectiveCall call, Context context) {
    String tex = (call.argument() + "\n\n" + Line.join(call.content())).strip();
    Element math = new Element(Tag.MATH_BLOCK, call.position(), tex);
    math.appendAll(Attr.CLASSES, ClassNames.inOption(call, "class"));
    String label = call.option("label", call.option("name", ""));
    if (label.isEmpty() && !context.environment().config().flag("math_number_all", false)) {
      return List.of(math);
    }
    Element numbered = new Element(Tag.CONTAINER, call.position()).addClass("equation").add(math);
    if (!label.isEmpty()) {
      Definition.of(Definition.EQUATION, label, Anchors.in(context).named("equation", label))
          .addTo(numbered);
    }
    return List.of(CommonOptions.name(call, "name", numbered));
  }
}
