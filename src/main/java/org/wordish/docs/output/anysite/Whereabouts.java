package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.output.annotate.ReportRow;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.verify.article.BlockId;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.results.Results;

/** Where in a site each block has got its badge. */
final class Whereabouts {
  /** A block's own page is neither a page for printing nor a start page that repeats it. */
  private static final Comparator<Placement> OWN_PAGE_FIRST =
      Comparator.<Placement>comparingInt(one -> one.sources.size())
          .thenComparing(one -> one.page.file().equals("index.html"))
          .thenComparingInt(one -> one.page.file().split("/", -1).length);

  private final Map<BlockId, DocumentAnchor> badges = new HashMap<>();
  private final IdentityHashMap<SourcePage, List<Placement>> pages = new IdentityHashMap<>();
  private @Nullable BuiltPage plainest;

  /** The anchors are those of the badges in each placement's page. */
  Whereabouts(List<Placement> placements, List<Map<BlockId, String>> anchors) {
    for (int i :
        IntStream.range(0, placements.size())
            .boxed()
            .sorted(Comparator.comparing(placements::get, OWN_PAGE_FIRST))
            .toList()) {
      Placement placement = placements.get(i);
      anchors
          .get(i)
          .forEach(
              (id, anchor) ->
                  badges.putIfAbsent(id, new DocumentAnchor(placement.page.address(), anchor)));
      placement.sources.forEach(
          source -> pages.computeIfAbsent(source, key -> new ArrayList<>()).add(placement));
      if (plainest == null && !anchors.get(i).isEmpty()) {
        plainest = placement.page;
      }
    }
  }

  /** An ordinary page with a badge; null if there is none. */
  @Nullable BuiltPage plainestPage() {
    return plainest;
  }

  List<ReportRow> rowsOf(Results results) {
    IdentityHashMap<CodeBlock, BlockView> views = BlockView.byCode(results);
    return results.blocks().stream()
        .map(block -> views.get(block.code()))
        .filter(Objects::nonNull)
        .map(view -> new ReportRow(view, badges.get(view.block().id())))
        .toList();
  }

  void warnOfMissing(List<SourcePage> sources, Diagnostics diagnostics) {
    for (SourcePage source : sources) {
      List<Placement> own = pages.getOrDefault(source, List.of());
      for (SourceBlock block : source.blocks()) {
        BlockView view = block.view;
        // A hidden block whose page the site lacks is just as it should be.
        boolean missed = view != null && !block.isOutput() && (view.isShown() || !own.isEmpty());
        if (view != null && missed && own.stream().noneMatch(placement -> placement.shows(view))) {
          diagnostics.warning(block.code().position(), whyMissing(view, own), BuiltSite.CODE);
        }
      }
    }
  }

  private static String whyMissing(BlockView view, List<Placement> own) {
    String loss =
        view.isShown()
            ? "this block gets no badge, since "
            : "this hidden block may still be seen, since ";
    if (own.isEmpty()) {
      return loss + "no page of the site is known to show it; build the site again";
    }
    String what = own.get(0).placeOf(view.code()) == null ? "it" : "its output";
    return loss
        + own.get(0).page.file()
        + " does not show "
        + what
        + " as it stands here, or shows it more or less often; build the site again";
  }
}
