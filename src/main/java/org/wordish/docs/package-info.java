/**
 * The supported Java API: {@link org.wordish.docs.Wordish} and its {@link org.wordish.docs.Report}.
 * Of the packages below, only {@code junit} is supported; the others may change in any release.
 */
@NullMarked
package org.wordish.docs;

import org.jspecify.annotations.NullMarked;
