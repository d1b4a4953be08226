/** What differs between the shells that articles run in. */
@NullMarked
package org.wordish.docs.verify.dialect;

import org.jspecify.annotations.NullMarked;
