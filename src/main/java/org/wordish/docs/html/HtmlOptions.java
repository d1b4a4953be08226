package org.wordish.docs.html;

import org.wordish.docs.config.Words;

/**
 * The settings that change a page's content.
 *
 * @param texRenderer whether a script will typeset TeX, and so needs its delimiters
 * @param keepWarnings whether faulty markup is shown with its message
 */
public record HtmlOptions(Words words, boolean texRenderer, boolean keepWarnings) {}
