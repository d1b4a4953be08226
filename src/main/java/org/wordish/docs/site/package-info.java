/** Writes a manual's files into the output folder. Internal. */
@NullMarked
package org.wordish.docs.site;

import org.jspecify.annotations.NullMarked;
