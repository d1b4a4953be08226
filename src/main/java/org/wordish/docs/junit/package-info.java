/** Turns documents into JUnit 5 tests. This is supported API; its users bring their own JUnit. */
@NullMarked
package org.wordish.docs.junit;

import org.jspecify.annotations.NullMarked;
