/** What documents define, and how references find it, here or in other manuals. Internal. */
@NullMarked
package org.wordish.docs.project.refs;

import org.jspecify.annotations.NullMarked;
