/** Collects the articles of finished doctrees, and runs them. Internal. */
@NullMarked
package org.wordish.docs.run;

import org.jspecify.annotations.NullMarked;
