/** The directives and roles of Sphinx and its extensions that belong to no domain. Internal. */
@NullMarked
package org.wordish.docs.project.sphinx;

import org.jspecify.annotations.NullMarked;
