/** What a directive or a role may ask of a parser, whatever the format. Internal. */
@NullMarked
package org.wordish.docs.markup;

import org.jspecify.annotations.NullMarked;
