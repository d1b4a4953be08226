/** The passes that finish one parsed document. Internal. */
@NullMarked
package org.wordish.docs.transform;

import org.jspecify.annotations.NullMarked;
