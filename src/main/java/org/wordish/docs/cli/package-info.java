/** The command line. Its commands, flags and exit codes are supported; its classes are not. */
@NullMarked
package org.wordish.docs.cli;

import org.jspecify.annotations.NullMarked;
