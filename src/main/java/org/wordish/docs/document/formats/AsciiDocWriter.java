package org.wordish.docs.document.formats;

import java.util.List;
import org.wordish.docs.document.asciidoc.Listings;

/** Writes into a listing, in which call-outs and the preprocessor's directives mean something. */
final class AsciiDocWriter implements BlockWriter {
  @Override
  public String plain(String written) {
    return Listings.shownText(written);
  }

  @Override
  public String escaped(String text) {
    return Listings.escaped(text);
  }

  /** The list below the block refers to a call-out, so it stays in its place. */
  @Override
  public void carryOver(List<String> old, List<String> fresh) {
    for (int i = 0; i < old.size() && !fresh.isEmpty(); i++) {
      String callOuts = Listings.callOutsOf(old.get(i));
      if (!callOuts.isEmpty() && !fresh.contains(old.get(i))) {
        int place = Math.min(i, fresh.size() - 1);
        fresh.set(place, fresh.get(place) + callOuts);
      }
    }
  }
}
