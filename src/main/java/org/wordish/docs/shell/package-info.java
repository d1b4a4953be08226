/** Drives a real bash over nothing but its three streams. Internal. */
@NullMarked
package org.wordish.docs.shell;

import org.jspecify.annotations.NullMarked;
