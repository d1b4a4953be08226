package org.wordish.docs.output.anysite;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives a block of the sources and a built one the same key if their words are the same. */
final class BlockKeys {
  /** A built block may or may not have lost its hints to an earlier run. */
  private final Map<String, String> withoutHints = new HashMap<>();

  private final IdentityHashMap<SourceBlock, String> ofSources = new IdentityHashMap<>();
  private final Map<String, String> ofGaps = new HashMap<>();

  BlockKeys(List<SourcePage> sources) {
    List<SourceBlock> blocks = sources.stream().flatMap(page -> page.blocks().stream()).toList();
    for (SourceBlock block : blocks) {
      String written = Likeness.ofCode(block.writtenLines());
      ofSources.put(block, written);
      if (!block.shownLines().equals(block.writtenLines())) {
        withoutHints.put(written, Likeness.ofCode(block.shownLines()));
      }
    }
    ofSources.replaceAll((block, written) -> withoutHints.getOrDefault(written, written));
    blocks.stream()
        .filter(SourceBlock::isHidden)
        .forEach(block -> ofGaps.put(block.gapId, of(block)));
  }

  String of(SourceBlock block) {
    return Objects.requireNonNull(ofSources.get(block));
  }

  String of(BuiltBlock block) {
    return block.isGap() ? ofGap(block.gapId()) : ofText(block.code().text);
  }

  /** No block has the key of a gap that the sources no longer know. */
  String ofGap(String id) {
    return ofGaps.getOrDefault(id, "\n" + id);
  }

  String ofText(String text) {
    String words = Likeness.ofCode(text);
    return withoutHints.getOrDefault(words, words);
  }
}
