/** Shows results: in the formats for people and programs, and in the doctrees. Internal. */
@NullMarked
package org.wordish.docs.report;

import org.jspecify.annotations.NullMarked;
