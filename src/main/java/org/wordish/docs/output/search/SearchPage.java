package org.wordish.docs.output.search;

/**
 * A page to be indexed.
 *
 * @param name that of its document
 * @param address from the site's root
 */
public record SearchPage(String name, String address, String title) {}
