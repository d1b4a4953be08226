package org.wordish.docs.output.anysite;

import java.util.List;

/**
 * What is kept of an HTML file until it is written. Offsets are those of its text without the
 * additions of an earlier run.
 *
 * @param file its path in the site
 * @param hash that of its text, to notice a generator that is still at work
 * @param prose the {@link Likeness#ofProse} of its title, its headings and its paragraphs, in order
 * @param comments where our own comments are
 * @param top where its line of counts belongs
 * @param isRedrawn whether the site's scripts draw it again in the browser
 */
record BuiltPage(
    String file,
    int hash,
    List<Integer> prose,
    List<BuiltBlock> blocks,
    List<CodeText.Range> comments,
    int top,
    boolean isRedrawn) {
  /** A site's router knows a folder's page only by the folder's name. */
  String address() {
    return isRedrawn ? "./" + file.replaceFirst("(^|/)index\\.html$", "$1") : file;
  }
}
