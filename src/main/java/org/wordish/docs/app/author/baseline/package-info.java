/** Says why commands fail, and writes them into a baseline. */
@NullMarked
package org.wordish.docs.app.author.baseline;

import org.jspecify.annotations.NullMarked;
