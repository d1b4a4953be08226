package org.wordish.docs.output.anysite;

import java.util.Comparator;

/**
 * The evidence that a built page shows a source page.
 *
 * @param address how close their names are; 0 if they are unlike
 * @param blocks how many of the source's blocks the page has
 * @param prose how many of its headings and paragraphs
 * @param titled whether the source's title, or else its first paragraph, is among those
 */
record Claim(SourcePage source, int address, int blocks, int prose, boolean titled) {
  static final Comparator<Claim> BY_EVIDENCE =
      Comparator.<Claim>comparingInt(claim -> claim.blocks + claim.prose)
          .thenComparingInt(Claim::address);

  /** How far a claim can be trusted, the most first. */
  enum Trust {
    /** No other page is more like the source. */
    ITS_OWN_PAGE,
    /** Such as a page for printing, or a start page that repeats the first chapter. */
    A_COPY,
    /** Only the blocks are alike, which counts if the page has no others. */
    BLOCKS_ONLY,
    NONE
  }

  /** The best is the source's best claim on any page. */
  Trust trust(Claim best) {
    boolean hasAllBlocks = blocks == source.blocks().size();
    int allProse = source.prose().size();
    if (BY_EVIDENCE.compare(this, best) == 0) {
      if (address > 0 || (prose > 0 && prose * 2 >= allProse)) {
        return Trust.ITS_OWN_PAGE;
      }
      return hasAllBlocks ? Trust.BLOCKS_ONLY : Trust.NONE;
    } else if (address >= PageAddresses.SAME
        || (titled
            && prose * 5 >= best.prose * 4
            && prose * 2 >= allProse
            && blocks >= best.blocks)) {
      return Trust.A_COPY;
    }
    return hasAllBlocks && allProse == 0 ? Trust.BLOCKS_ONLY : Trust.NONE;
  }
}
