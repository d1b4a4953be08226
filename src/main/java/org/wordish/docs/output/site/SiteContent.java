package org.wordish.docs.output.site;

import org.wordish.docs.output.annotate.BlockCounts;
import org.wordish.docs.sphinx.project.Manual;

/**
 * What a builder writes: a manual whose pages have their results, and what holds of all its pages.
 *
 * @param blocks those of the whole site
 */
public record SiteContent(Manual manual, ScriptNeeds needs, BlockCounts blocks) {}
