package org.wordish.docs.verify.article;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;

/**
 * Names a code block without holding on to its node.
 *
 * @param file the name of the page's own file, which tells the pages of two projects apart
 * @param number which of the page's code blocks it is, from 0
 */
public record BlockId(String document, String file, int number) {
  /** The code blocks of a page, in their order. Finishing the page changes no number. */
  public static Map<BlockId, Element> allIn(String document, Element tree) {
    Map<BlockId, Element> blocks = new LinkedHashMap<>();
    tree.walk(
        element -> {
          if (isCodeBlock(element) && element.ancestor(BlockId::holdsNoBlocks) == null) {
            blocks.put(
                new BlockId(document, tree.position().file().name(), blocks.size()), element);
          }
        });
    return blocks;
  }

  /** A build takes out the one kind, and adds the other. */
  static boolean holdsNoBlocks(Element element) {
    return element.tag() == Tag.SUBSTITUTION_DEFINITION || element.has(Attr.REPEATS);
  }

  static boolean isCodeBlock(Element element) {
    return element.tag() == Tag.LITERAL_BLOCK || element.tag() == Tag.DOCTEST_BLOCK;
  }
}
