/** What authors use to keep articles: update, step, script and init. Internal. */
@NullMarked
package org.wordish.docs.author;

import org.jspecify.annotations.NullMarked;
