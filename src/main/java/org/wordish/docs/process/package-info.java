/** Starts other programs, through commons-exec. */
@NullMarked
package org.wordish.docs.process;

import org.jspecify.annotations.NullMarked;
