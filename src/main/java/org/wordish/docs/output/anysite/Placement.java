package org.wordish.docs.output.anysite;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.verify.article.CodeBlock;

/** Which block of the sources each block of a built page is, as far as that is sure. */
final class Placement {
  final BuiltPage page;
  final List<SourcePage> sources;
  private final IdentityHashMap<BuiltBlock, SourceBlock> pairs = new IdentityHashMap<>();
  private final IdentityHashMap<CodeBlock, BuiltBlock> places = new IdentityHashMap<>();

  Placement(BuiltPage page, List<SourcePage> sources, BlockKeys keys) {
    this.page = page;
    this.sources = sources;
    pairEquals(
        block -> List.of(keys.of(block), block.lead),
        block -> List.of(keys.of(block), block.lead()));
    pairEquals(keys::of, keys::of);
  }

  /** Pairs equal blocks in their order, but only where both sides have as many of them. */
  private void pairEquals(
      Function<SourceBlock, Object> ofSource, Function<BuiltBlock, Object> ofBuilt) {
    Map<Object, List<BuiltBlock>> built =
        page.blocks().stream()
            .filter(block -> !pairs.containsKey(block))
            .collect(Collectors.groupingBy(ofBuilt));
    sources.stream()
        .flatMap(source -> source.blocks().stream())
        .filter(block -> !places.containsKey(block.code()))
        .collect(Collectors.groupingBy(ofSource))
        .forEach(
            (key, wanted) -> {
              List<BuiltBlock> found = built.getOrDefault(key, List.of());
              for (int i = 0; i < found.size() && found.size() == wanted.size(); i++) {
                pair(wanted.get(i), found.get(i));
              }
            });
  }

  private void pair(SourceBlock source, BuiltBlock built) {
    if (built.isGap() ? source.isHidden() : source.linesIn(built) != null) {
      pairs.put(built, source);
      places.put(source.code(), built);
    }
  }

  @Nullable SourceBlock sourceOf(BuiltBlock block) {
    return pairs.get(block);
  }

  @Nullable BuiltBlock placeOf(CodeBlock code) {
    return places.get(code);
  }

  /** Whether the page has the block, and also the output with which it was compared. */
  boolean shows(BlockView view) {
    CodeBlock output = view.block().outputBlock();
    return places.containsKey(view.code())
        && (output == null || output.text().isBlank() || places.containsKey(output));
  }
}
