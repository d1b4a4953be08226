/** Puts results into the HTML that another generator has made, and leaves the rest as it is. */
@NullMarked
package org.wordish.docs.output.anysite;

import org.jspecify.annotations.NullMarked;
