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
import org.wordish.docs.verify.compare.LineColours;
import org.wordish.docs.verify.compare.StyledLine;
import org.wordish.docs.verify.results.Result;
import org.wordish.docs.verify.transcript.Samples;
import org.wordish.docs.verify.transcript.Transcript;

/** Decides what each line of a block shows, and what in it is marked. */
final class ShownRows {
  private final BlockView view;
  private final Block block;
  private final Set<String> placeholders;

  ShownRows(BlockView view) {
    this.view = view;
    block = view.block();
    placeholders = block.last().placeholders().keySet();
  }

  List<ShownRow> ofBlock() {
    if (block.isFile()) {
      return textsOf(block.code()).stream().map(StyledLine::plain).map(this::ofText).toList();
    }
    List<Transcript.Row> rows = block.transcript().rows();
    List<ShownRow> shown = new ArrayList<>();
    int command = -1;
    while (shown.size() < rows.size()) {
      int index = shown.size();
      Transcript.Row row = rows.get(index);
      if (row.command() >= 0 && row.command() < view.results().size()) {
        command = row.command();
        shown.add(
            ofCommand(index, index + 1 == rows.size() || rows.get(index + 1).command() != command));
      } else if (!isOutput(row)) {
        shown.add(
            row(
                index,
                List.of(),
                stretches(StyledLine.plain(row.text()), placeholders),
                List.of()));
      } else {
        List<String> texts =
            rows.subList(index, rows.size()).stream()
                .takeWhile(ShownRows::isOutput)
                .map(one -> Expectation.withBlankLines(one.text(), block.options()))
                .toList();
        for (StyledLine line : coloured(texts, command)) {
          shown.add(row(shown.size(), List.of(), stretches(line, placeholders), List.of()));
        }
      }
    }
    return shown;
  }

  /** For the later block that shows the output. */
  List<ShownRow> ofOutput(CodeBlock code) {
    return coloured(textsOf(code), view.results().size() - 1).stream().map(this::ofText).toList();
  }

  private static boolean isOutput(Transcript.Row row) {
    return !row.typed() && row.prompt().isEmpty();
  }

  private static List<String> textsOf(CodeBlock code) {
    return code.indentedLines().stream().map(Line::verbatim).toList();
  }

  private ShownRow ofText(StyledLine line) {
    return ShownRow.ofText(line.text(), stretches(line, placeholders));
  }

  private ShownRow ofCommand(int index, boolean isLast) {
    Transcript.Row row = block.transcript().rows().get(index);
    Result result = view.results().get(row.command());
    List<String> varying = new ArrayList<>(placeholders);
    varying.addAll(result.values().keySet());
    List<String> classes = new ArrayList<>();
    if (view.marks(result)) {
      classes.add("wordish-uncompared");
      if (isLast) {
        classes.add("wordish-mark-" + result.status().word());
      }
    }
    boolean hasMore = isLast && block.hasPrompts() && result.command().showsRealOutput();
    return row(
        index,
        classes,
        stretches(StyledLine.plain(row.text()), varying),
        hasMore ? RealOutput.of(view.best(row.command())) : List.of());
  }

  private ShownRow row(
      int index, List<String> classes, List<Stretch> stretches, List<ShownRow> below) {
    Transcript.Row row = block.transcript().rows().get(index);
    List<Line> lines = block.code().lines();
    String written = index < lines.size() ? lines.get(index).verbatim() : row.prompt() + row.text();
    return new ShownRow(written, row.prompt(), row.typed(), classes, stretches, below);
  }

  /** The lines below the command of this index, or before the first. */
  private List<StyledLine> coloured(List<String> texts, int command) {
    Result result = command < 0 ? null : view.best(command);
    return result != null && result.compared().mayHaveStyles()
        ? LineColours.of(texts, result.command(), result.compared(), result.allValues())
        : texts.stream().map(StyledLine::plain).toList();
  }

  /** A text that varies is one stretch, so that it gets one mark. */
  static List<Stretch> stretches(StyledLine line, Collection<String> varying) {
    if (varying.isEmpty() && line.styles().isEmpty()) {
      return List.of(new Stretch(line.text(), List.of(), ""));
    }
    List<Stretch> stretches = new ArrayList<>();
    int[] at = {0};
    Samples.split(
        line.text(),
        varying,
        between -> {
          for (int limit = at[0] + between.length(); at[0] < limit; ) {
            int start = at[0];
            at[0] = line.endOfRun(start, limit);
            stretches.add(
                AnsiLooks.of(line.text().substring(start, at[0]), line.styleAt(start), List.of()));
          }
        },
        sample -> {
          stretches.add(AnsiLooks.of(sample, line.styleAt(at[0]), List.of("wordish-sample")));
          at[0] += sample.length();
        });
    return stretches;
  }
}
