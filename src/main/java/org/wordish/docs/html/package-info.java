/** Writes a doctree as the HTML that goes inside a page's main element. Internal. */
@NullMarked
package org.wordish.docs.html;

import org.jspecify.annotations.NullMarked;
