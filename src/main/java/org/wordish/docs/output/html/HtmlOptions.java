package org.wordish.docs.output.html;

import org.wordish.docs.base.config.Translations;

/**
 * The settings that change a page's content.
 *
 * @param texRenderer whether the manual's own script will typeset TeX, and so needs its delimiters
 * @param keepWarnings whether faulty markup is shown with its message
 */
public record HtmlOptions(Translations words, boolean texRenderer, boolean keepWarnings) {
  static final HtmlOptions ENGLISH = new HtmlOptions(new Translations("en"), false, false);
}
