/** Serves a site on loopback, rebuilds it on save, and has the browser reload. Internal. */
@NullMarked
package org.wordish.docs.author.serve;

import org.jspecify.annotations.NullMarked;
