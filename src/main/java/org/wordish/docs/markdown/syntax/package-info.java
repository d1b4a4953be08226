/** Teaches commonmark-java the constructs that MyST adds. Internal. */
@NullMarked
package org.wordish.docs.markdown.syntax;

import org.jspecify.annotations.NullMarked;
