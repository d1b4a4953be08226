/** The cards, grids, dropdowns, buttons and badges of sphinx-design. Internal. */
@NullMarked
package org.wordish.docs.project.design;

import org.jspecify.annotations.NullMarked;
