package org.wordish.docs.verify.transcript;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.verify.bash.Grammar;

/** Looks at a block as if it held commands with no prompts. */
public final class BareCommands {
  private BareCommands() {}

  /** The lines at which a command would start, or all from one on that never ends. */
  public static List<String> firstLines(List<Line> block) {
    return kept(block, true);
  }

  /** The lines but for those inside a here-document, as far as no prompt stands before that. */
  public static List<String> outsideHereDocuments(List<Line> block) {
    return kept(block, false);
  }

  private static List<String> kept(List<Line> block, boolean onlyFirst) {
    List<String> lines = block.stream().map(Line::verbatim).toList();
    if (lines.size() == 1
        || (!onlyFirst && lines.stream().noneMatch(line -> line.contains("<<")))) {
      return lines;
    }
    CommandSpan.Finder spans = new CommandSpan.Finder(lines, Grammar.BASH);
    List<String> kept = new ArrayList<>();
    int at = 0;
    while (at < lines.size()) {
      CommandSpan span = spans.at(at, 0);
      if (!span.scanned().isComplete() || UsualPrompts.looksPrompted(lines.get(at))) {
        break;
      }
      for (int i = 0; i < (onlyFirst ? 1 : span.starts().size()); i++) {
        if (!span.scanned().hereDocumentLines().containsKey(i)) {
          kept.add(lines.get(at + i));
        }
      }
      at += span.starts().size();
    }
    kept.addAll(lines.subList(Math.min(at, lines.size()), lines.size()));
    return kept;
  }
}
