/** The directives and roles of docutils, and those that shell articles add. Internal. */
@NullMarked
package org.wordish.docs.directives;

import org.jspecify.annotations.NullMarked;
