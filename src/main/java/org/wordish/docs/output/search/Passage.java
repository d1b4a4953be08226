package org.wordish.docs.output.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a search can find: a part of a page that has an anchor. It is filled as the page is read.
 */
final class Passage {
  enum Kind {
    PAGE(0),
    SECTION(1),
    OBJECT(2),
    /** A glossary term, an option, or the like. */
    TERM(3);

    /** By which the scripts know it. */
    final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  final SearchPage page;
  final Kind kind;
  final String heading;

  /** How many passages it lies in. */
  final int depth;

  /** All by which links lead here. A result uses the first, which is empty for a page. */
  final List<String> anchors;

  /** What a reader may type, beside the heading, to get just here. */
  List<String> names = List.of();

  /** What an object is called by its domain, such as "function". */
  String label = "";

  /** The author's entries for the general index. */
  final Set<String> keywords = new LinkedHashSet<>(0);

  final PassageText text = new PassageText();

  /** How many characters at the start of the text are an object's signature. */
  int signatureLength;

  Passage(SearchPage page, Kind kind, String heading, int depth, List<String> anchors) {
    this.page = page;
    this.kind = kind;
    this.heading = heading;
    this.depth = depth;
    this.anchors = anchors;
  }
}
