/** Reads settings from conf.py, without executing it, and from the command line. Internal. */
@NullMarked
package org.wordish.docs.config;

import org.jspecify.annotations.NullMarked;
