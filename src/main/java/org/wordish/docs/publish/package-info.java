/** Commits a built site on top of a remote branch and pushes it, with the user's git. Internal. */
@NullMarked
package org.wordish.docs.publish;

import org.jspecify.annotations.NullMarked;
