/** Parses the inline markup of reStructuredText. Internal. */
@NullMarked
package org.wordish.docs.rst.inline;

import org.jspecify.annotations.NullMarked;
