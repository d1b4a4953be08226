package org.wordish.docs.output.annotate;

import java.util.function.UnaryOperator;
import org.wordish.docs.base.text.WordishComment;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.project.Links;

/** Takes our own comments out of a tree that is about to be written. */
final class CommentRemoval {
  private CommentRemoval() {}

  static void apply(Element tree) {
    for (Element element : tree.findAll(one -> one.tag() == Tag.COMMENT || one.tag() == Tag.RAW)) {
      String text = element.text();
      String rest =
          element.tag() == Tag.RAW
              ? WordishComment.removedFrom(text)
              : WordishComment.headOf(text) == null ? text : "";
      if (!rest.equals(text)) {
        element.removeChildren();
        element.addText(rest);
        UnaryOperator<String> withAddresses = element.get(Links.HTML_BY_ROOT);
        if (withAddresses != null) {
          element.set(
              Links.HTML_BY_ROOT, root -> WordishComment.removedFrom(withAddresses.apply(root)));
        }
      }
    }
  }
}
