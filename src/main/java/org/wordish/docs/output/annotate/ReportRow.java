package org.wordish.docs.output.annotate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.source.Position;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.output.report.Printable;
import org.wordish.docs.sphinx.project.DocumentAnchor;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.results.Result;

/**
 * A block, as a report lists it.
 *
 * @param place null if the site does not show it
 */
public record ReportRow(BlockView block, @Nullable DocumentAnchor place) {
  public static BlockCounts countsOf(List<ReportRow> rows, int notRun, int mistakes) {
    BlockCounts counts = new BlockCounts();
    counts.addOnlyShown(notRun);
    counts.addMistakes(mistakes);
    for (ReportRow row : rows) {
      if (row.place == null) {
        counts.addNotFound(row.block);
      } else {
        counts.add(row.block);
      }
    }
    return counts;
  }

  String document() {
    return block.block().document();
  }

  /** Empty if its article is just its page. */
  String articleName() {
    Article article = block.article().article();
    return article.name().equals(article.document()) ? "" : article.name();
  }

  /** The command that gave the block its status. */
  Result telling() {
    return block.results().stream()
        .filter(result -> result.status() == block.status())
        .findFirst()
        .orElseThrow();
  }

  /** Its command, as a link to the block. */
  Element link(Result result, Position position) {
    int most = 70;
    String text = Printable.text(result.command().headline());
    Element command =
        new Element(
            Tag.LITERAL, position, text.length() > most ? text.substring(0, most) + "…" : text);
    return place == null
        ? command
        : new Element(Tag.REFERENCE, position).set(DocumentAnchor.KEY, place).add(command);
  }
}
