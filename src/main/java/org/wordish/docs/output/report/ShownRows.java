package org.wordish.docs.output.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.output.report.ShownRow.Stretch;
import org.wordish.docs.verify.article.Block;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.compare.Expectation;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.transcript.Samples;
import org.wordish.docs.verify.transcript.Transcript;

/** Decides what each line of a block shows, and what in it is marked. */
final class ShownRows {
  private ShownRows() {}

  static List<ShownRow> of(BlockView view) {
    Block block = view.block();
    if (block.isFile()) {
      return ofText(block.code(), block);
    }
    List<Transcript.Row> rows = block.transcript().rows();
    List<Line> lines = block.code().lines();
    List<ShownRow> shown = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Transcript.Row row = rows.get(i);
      List<String> varying = new ArrayList<>(block.last().placeholders().keySet());
      List<String> classes = new ArrayList<>();
      List<ShownRow> below = List.of();
      if (row.typed() && row.command() >= 0 && row.command() < view.results().size()) {
        Result result = view.results().get(row.command());
        varying.addAll(result.values().keySet());
        boolean endsCommand = i + 1 == rows.size() || rows.get(i + 1).command() != row.command();
        if (view.marks(result)) {
          classes.add("wordish-uncompared");
          if (endsCommand) {
            classes.add("wordish-mark-" + result.status().word());
          }
        }
        if (endsCommand && block.hasPrompts()) {
          below = RealOutput.of(view.best(row.command()));
        }
      }
      String text =
          row.typed() ? row.text() : Expectation.withBlankLines(row.text(), block.options());
      String written = i < lines.size() ? lines.get(i).verbatim() : row.prompt() + row.text();
      shown.add(
          new ShownRow(written, row.prompt(), row.typed(), classes, split(text, varying), below));
    }
    return shown;
  }

  /** For a file or an output, which has the placeholders of a block. */
  static List<ShownRow> ofText(CodeBlock code, Block block) {
    Set<String> varying = block.last().placeholders().keySet();
    return code.indentedLines().stream()
        .map(Line::verbatim)
        .map(text -> ShownRow.ofText(text, split(text, varying)))
        .toList();
  }

  private static List<Stretch> split(String text, Collection<String> varying) {
    if (varying.isEmpty()) {
      return List.of(new Stretch(text, List.of()));
    }
    List<Stretch> stretches = new ArrayList<>();
    Samples.split(
        text,
        varying,
        plain -> stretches.add(new Stretch(plain, List.of())),
        sample -> stretches.add(new Stretch(sample, List.of("wordish-sample"))));
    return stretches;
  }
}
