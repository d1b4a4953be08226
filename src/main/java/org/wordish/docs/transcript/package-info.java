/** Splits a block into commands and expected output, and compares output with it. Internal. */
@NullMarked
package org.wordish.docs.transcript;

import org.jspecify.annotations.NullMarked;
