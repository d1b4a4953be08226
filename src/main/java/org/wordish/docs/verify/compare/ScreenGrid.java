package org.wordish.docs.verify.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wordish.docs.base.text.Widths;

/** The rows of a terminal and its cursor. A row that has scrolled out of reach is kept as text. */
final class ScreenGrid {
  private static final int HEIGHT = 24;
  private static final int TAB_WIDTH = 8;
  private static final int FARTHEST_MOVE = 1000;

  private final int width;
  private final boolean keepsTabs;
  private final boolean keepsStyles;
  private final StringBuilder scrolled = new StringBuilder();
  private final List<ScreenRow> rows = new ArrayList<>(List.of(new ScreenRow()));
  private int row;
  private int column;
  private int savedRow;
  private int savedColumn;
  private int lastWritten = ' ';
  private TextStyle style = TextStyle.PLAIN;

  ScreenGrid(int width, boolean keepsTabs, boolean keepsStyles) {
    this.width = width;
    this.keepsTabs = keepsTabs;
    this.keepsStyles = keepsStyles;
  }

  /** Carries out an SGR sequence. */
  void changeStyle(String parameters) {
    if (keepsStyles) {
      style = style.after(parameters);
    }
  }

  void put(int character) {
    switch (character) {
      case '\n' -> moveTo(row + 1, 0);
      case '\r' -> column = 0;
      case '\b' -> column = Math.max(0, column - 1);
      case '\t' -> tab();
      // The bell, and the shifts between two sets of characters.
      case '\007', '\016', '\017' -> {}
      default -> write(character, Widths.of(character));
    }
  }

  private void tab() {
    int cells = TAB_WIDTH - column % TAB_WIDTH;
    if (column >= rows.get(row).length()) {
      write('\t', cells);
    } else {
      column += cells;
    }
  }

  private void write(int character, int cells) {
    if (cells == 0 && column > 0) {
      rows.get(row).addMark(column - 1, character);
      return;
    }
    int taken = Math.max(1, cells);
    if (column > width - taken) {
      rows.get(row).wraps = true;
      moveTo(row + 1, 0);
    }
    rows.get(row).write(column, character, taken);
    if (keepsStyles && character != '\t') {
      rows.get(row).setStyle(column, style);
    }
    column += taken;
    lastWritten = character;
  }

  /** Carries out a sequence that is only an escape and this letter. */
  void escape(char letter) {
    switch (letter) {
      case '7' -> control('s', 0, 0);
      case '8' -> control('u', 0, 0);
      case 'D' -> moveTo(row + 1, column);
      case 'E' -> moveTo(row + 1, 0);
      case 'M' -> control(row == 0 ? 'L' : 'A', 0, 0);
      case 'c' -> {
        style = TextStyle.PLAIN;
        moveTo(0, 0);
        eraseInScreen(0);
      }
      default -> {}
    }
  }

  /** Carries out a control sequence, given by its last letter and its two numbers or 0. */
  void control(char letter, int first, int second) {
    int count = Math.max(1, Math.min(first, FARTHEST_MOVE));
    int down = Math.min(row + count, HEIGHT - 1);
    switch (letter) {
      case 'A' -> moveTo(row - count, column);
      case 'B' -> moveTo(down, column);
      case 'C' -> moveTo(row, column + count);
      case 'D' -> moveTo(row, column - count);
      case 'E' -> moveTo(down, 0);
      case 'F' -> moveTo(row - count, 0);
      case 'G', '`' -> moveTo(row, count - 1);
      case 'H', 'f' -> moveTo(Math.min(count, HEIGHT) - 1, Math.min(second, FARTHEST_MOVE) - 1);
      case 'J' -> eraseInScreen(first);
      case 'K' -> eraseInRow(first);
      case '@' -> rows.get(row).insert(column, count, width);
      case 'L' -> insertRows(count);
      case 'M' -> deleteRows(count);
      case 'b' -> IntStream.range(0, count).forEach(unused -> put(lastWritten));
      case 'd' -> moveTo(Math.min(count, HEIGHT) - 1, column);
      case 'P' -> rows.get(row).delete(column, count);
      case 'X' -> rows.get(row).erase(column, column + count);
      case 's' -> {
        savedRow = row;
        savedColumn = column;
      }
      case 'u' -> moveTo(savedRow, savedColumn);
      default -> {}
    }
  }

  /** The rows that this pushes off the screen are lost. */
  private void insertRows(int count) {
    for (int i = 0; i < Math.min(count, HEIGHT); i++) {
      rows.add(row, new ScreenRow());
    }
    rows.subList(Math.min(HEIGHT, rows.size()), rows.size()).clear();
    column = 0;
  }

  private void deleteRows(int count) {
    rows.subList(row, Math.min(row + count, rows.size())).clear();
    moveTo(row, 0);
  }

  String cursor() {
    return (row + 1) + ";" + Math.min(column + 1, width);
  }

  private void eraseInRow(int part) {
    if (part == 1) {
      rows.get(row).erase(0, column + 1);
    } else {
      rows.get(row).cutAt(part == 0 ? column : 0);
    }
  }

  private void eraseInScreen(int part) {
    if (part <= 2) {
      eraseInRow(part);
      rows.subList(part == 0 ? row : 0, row).forEach(above -> above.cutAt(0));
      rows.subList(row + 1, part == 1 ? row + 1 : rows.size()).clear();
    }
  }

  private void moveTo(int newRow, int newColumn) {
    row = Math.max(0, newRow);
    column = Math.max(0, Math.min(newColumn, width - 1));
    while (rows.size() <= row) {
      rows.add(new ScreenRow());
    }
    while (rows.size() > HEIGHT) {
      scrollOut(rows.remove(0));
      row--;
      savedRow--;
    }
  }

  private void scrollOut(ScreenRow top) {
    top.appendTo(scrolled, keepsTabs);
    if (!top.wraps) {
      scrolled.append('\n');
    }
  }

  /** All that was printed, with each wrapped line whole. The last row has no line end. */
  String finish() {
    rows.subList(0, rows.size() - 1).forEach(this::scrollOut);
    rows.get(rows.size() - 1).appendTo(scrolled, keepsTabs);
    return scrolled.toString();
  }
}
