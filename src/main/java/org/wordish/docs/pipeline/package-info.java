/** Joins the layers: from sources to results, and on to a site. Internal. */
@NullMarked
package org.wordish.docs.pipeline;

import org.jspecify.annotations.NullMarked;
