package org.wordish.docs.output.anysite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decides which blocks of a site are hidden ones, and so give way to a gap. */
final class HiddenBlocks {
  private record Origin(SourcePage page, SourceBlock block) {}

  private final BlockKeys keys;

  /** By their keys: those whose text no block of the sources shows. */
  private final Map<String, Origin> neverShown = new HashMap<>();

  HiddenBlocks(List<SourcePage> sources, BlockKeys keys) {
    this.keys = keys;
    for (SourcePage page : sources) {
      page.blocks().stream()
          .filter(SourceBlock::isHidden)
          .forEach(block -> neverShown.putIfAbsent(keys.of(block), new Origin(page, block)));
    }
    sources.stream()
        .flatMap(page -> page.blocks().stream())
        .filter(block -> !block.isHidden())
        .forEach(block -> neverShown.remove(keys.of(block)));
  }

  /**
   * The id of the gap that a built block is or becomes; empty if it stays. One that has no sure
   * source, as in the summary of a page, goes if its prompt or the prose around it gives it away.
   */
  String gapFor(BuiltBlock built, Placement placement) {
    SourceBlock source = placement.sourceOf(built);
    if (built.isGap()) {
      return built.gapId();
    } else if (source != null || neverShown.isEmpty()) {
      return source == null ? "" : source.gapId;
    }
    Origin origin = neverShown.get(keys.of(built));
    return origin != null
            && (origin.block.hasPrompt()
                || placement.page.prose().stream().anyMatch(origin.page.prose()::contains))
        ? origin.block.gapId
        : "";
  }
}
