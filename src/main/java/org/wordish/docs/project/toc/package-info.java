/** Toctrees, and what follows from them: reading order, navigation and numbers. Internal. */
@NullMarked
package org.wordish.docs.project.toc;

import org.jspecify.annotations.NullMarked;
