/** What Maven runs to make the packages. None of it is in the product. */
@NullMarked
package org.wordish.docs.packaging;

import org.jspecify.annotations.NullMarked;
