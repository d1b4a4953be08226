/** A small scanner that finds the code blocks of AsciiDoc, and what stands around them. */
@NullMarked
package org.wordish.docs.document.asciidoc;

import org.jspecify.annotations.NullMarked;
