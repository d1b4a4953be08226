package org.wordish.docs.output.search;

import java.util.regex.Pattern;

/** What a page is for, as far as its name and its title tell. */
enum PageRole {
  REFERENCE(0),
  /** It explains how to do things, and so answers a task best. */
  GUIDE(1),
  /** It tells what changed, and so mentions much that other pages explain. */
  HISTORY(2);

  private static final Pattern OF_GUIDE =
      Pattern.compile(
          "(?i)(?<![a-z])(tutorials?|how[ _-]?tos?|(user)?guides?|faqs?|cookbook|recipes|quick[ _-]?start|getting[ _-]started)(?![a-z])");
  private static final Pattern OF_HISTORY =
      Pattern.compile(
          "(?i)(^|/)(what.?s[ _-]?new|change[ _-]?logs?|changes|release[ _-]?notes|releases|news|history)(/|$|[ _-](in |v?\\d))");

  /** By which the scripts know it. */
  final int code;

  PageRole(int code) {
    this.code = code;
  }

  static PageRole of(SearchPage page) {
    String names = page.name() + "/" + page.title();
    if (OF_HISTORY.matcher(names).find()) {
      return HISTORY;
    }
    return OF_GUIDE.matcher(names).find() ? GUIDE : REFERENCE;
  }
}
