/** Parses reStructuredText into a doctree. Internal. */
@NullMarked
package org.wordish.docs.rst;

import org.jspecify.annotations.NullMarked;
