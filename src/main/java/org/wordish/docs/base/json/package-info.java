/** The one reader of JSON. */
@NullMarked
package org.wordish.docs.base.json;

import org.jspecify.annotations.NullMarked;
