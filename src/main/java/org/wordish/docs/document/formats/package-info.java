/** The formats in which a page may be written, and how new output is written into each. */
@NullMarked
package org.wordish.docs.document.formats;

import org.jspecify.annotations.NullMarked;
