/** Converts doctrees to and from Docutils XML and jrst's form. Internal. */
@NullMarked
package org.wordish.docs.bridge;

import org.jspecify.annotations.NullMarked;
