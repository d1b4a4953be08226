/** The document tree that every reader makes and every writer takes. Internal. */
@NullMarked
package org.wordish.docs.doctree;

import org.jspecify.annotations.NullMarked;
