/** Index entries, and the general and module indexes that are made of them. Internal. */
@NullMarked
package org.wordish.docs.project.index;

import org.jspecify.annotations.NullMarked;
