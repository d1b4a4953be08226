/** Parses Markdown, with MyST's extensions, into a doctree. Internal. */
@NullMarked
package org.wordish.docs.markdown;

import org.jspecify.annotations.NullMarked;
