/**
 * The language of bash, and zsh's additions to it: where a command ends, what it holds, and how to
 * quote.
 */
@NullMarked
package org.wordish.docs.verify.bash;

import org.jspecify.annotations.NullMarked;
