/**
 * Drives an article's shell: on pipes or a terminal, and here, through a command or in the sandbox.
 */
@NullMarked
package org.wordish.docs.verify.session;

import org.jspecify.annotations.NullMarked;
