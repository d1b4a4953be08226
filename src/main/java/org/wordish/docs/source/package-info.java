/** Reads files into lines that know where they came from, and collects diagnostics. Internal. */
@NullMarked
package org.wordish.docs.source;

import org.jspecify.annotations.NullMarked;
