/** Reads a folder of documents and resolves what they say of each other. Internal. */
@NullMarked
package org.wordish.docs.project;

import org.jspecify.annotations.NullMarked;
