package org.wordish.docs.output.anysite;

import java.util.ArrayList;
import java.util.List;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.output.report.ShownRow;

/**
 * Takes the hints out of a built block, and gives it the marks of its rows and the lines below
 * them.
 */
record RowEdits(
    CodeText code, TextPlaces inPage, String page, boolean keepsHintsAside, Splice splice) {
  RowEdits(CodeText code, String page, boolean keepsHintsAside, Splice splice) {
    this(code, code.placesIn(page), page, keepsHintsAside, splice);
  }

  void apply(List<ShownRow> rows, int[] lineOfRow) {
    List<String> lines = Likeness.linesOf(code.text);
    int[] starts = new int[lines.size() + 1];
    for (int i = 0; i < lines.size(); i++) {
      starts[i + 1] = starts[i] + lines.get(i).length() + 1;
    }
    for (int i = 0; i < rows.size(); i++) {
      ShownRow row = rows.get(i);
      String prompt = SourceBlock.writtenPrompt(row);
      if (lineOfRow[i] >= 0
          && (row.isMarked()
              || !row.below().isEmpty()
              || !row.written().equals(prompt + row.text()))) {
        edit(row, prompt, starts[lineOfRow[i]], starts[lineOfRow[i] + 1] - 1);
      }
    }
  }

  /** White space may differ, so the row and the line are walked by their other characters. */
  private void edit(ShownRow row, String prompt, int start, int end) {
    String shown = prompt + row.text();
    int[] places = new int[shown.length() + 1];
    int at = start;
    List<CodeText.Range> hints = new ArrayList<>();
    for (int i = 0; i < shown.length(); i++) {
      // A space is the next one of the line, as far as that has any.
      places[i] = Math.min(i == 0 ? at : places[i - 1] + 1, afterSpaces(at, end));
      if (!Words.isSpace(shown.charAt(i))) {
        places[i] = code.text.indexOf(shown.charAt(i), at);
        if (places[i] < 0 || places[i] >= end) {
          return;
        }
        hints.add(new CodeText.Range(afterSpaces(at, places[i]), places[i]));
        at = places[i] + 1;
      }
    }
    places[shown.length()] = at;
    int last = start + code.text.substring(start, end).stripTrailing().length();
    // A space after a backslash stays, or the backslash would join the next line on.
    hints.add(new CodeText.Range(shown.endsWith(" ") ? afterSpaces(at, last) : at, last));
    mark(row, prompt.length(), places);
    if (!row.classes().isEmpty()) {
      inPage
          .rangesOf(Math.max(start, at - 1), at)
          .forEach(range -> splice.insert(range.end(), Additions.mark(row.classes(), "", "")));
    }
    if (!row.below().isEmpty()) {
      splice.insert(inPage.after(at - 1, last), Additions.lines(row.below()));
    }
    hints.stream().filter(hint -> hint.start() < hint.end()).forEach(this::cut);
  }

  private void mark(ShownRow row, int afterPrompt, int[] places) {
    int from = afterPrompt;
    // In a coloured line, a highlighter's colours would pass for the program's.
    boolean coloured =
        row.stretches().stream().anyMatch(one -> one.classes().contains(ShownRow.ANSI));
    for (ShownRow.Stretch stretch : row.stretches()) {
      int to = from + stretch.text().length();
      List<String> wanted =
          coloured && stretch.classes().isEmpty() ? List.of(ShownRow.ANSI) : stretch.classes();
      if (!wanted.isEmpty() && places[from] < places[to]) {
        List<CodeText.Range> ranges = inPage.rangesOf(places[from], places[to]);
        for (int i = 0; i < ranges.size(); i++) {
          List<String> classes = new ArrayList<>(wanted);
          if (i + 1 < ranges.size() && classes.contains("wordish-sample")) {
            classes.add("wordish-continued");
          }
          CodeText.Range range = ranges.get(i);
          splice.replace(
              range.start(), range.end(), Additions.mark(classes, stretch.css(), htmlOf(range)));
        }
      }
      from = to;
    }
  }

  private void cut(CodeText.Range hint) {
    for (CodeText.Range range : inPage.rangesOf(hint.start(), hint.end())) {
      splice.replace(
          range.start(), range.end(), keepsHintsAside ? Additions.setAside(htmlOf(range)) : "");
    }
  }

  private String htmlOf(CodeText.Range range) {
    return page.substring(range.start(), range.end());
  }

  private int afterSpaces(int from, int limit) {
    int at = from;
    while (at < limit && Words.isSpace(code.text.charAt(at))) {
      at++;
    }
    return at;
  }
}
