package org.wordish.docs.verify.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** One row of a terminal's cells. */
final class ScreenRow {
  /** Fills the cells that a wide character or a tab covers, after its first. */
  private static final int COVERED = -1;

  private int[] cells = new int[80];
  private int length;

  /** The combining marks after a cell's character, by column. */
  private final Map<Integer, String> marks = new HashMap<>();

  /** The styles that are not plain, by column. */
  private final Map<Integer, TextStyle> styles = new HashMap<>();

  /** Whether its line was too long, and goes on in the next row. */
  boolean wraps;

  int length() {
    return length;
  }

  void write(int column, int character, int width) {
    if (column + width > cells.length) {
      cells = Arrays.copyOf(cells, 2 * (column + width));
    }
    while (length < column + width) {
      cells[length++] = ' ';
    }
    erase(column, column + width);
    cells[column] = character;
    Arrays.fill(cells, column + 1, column + width, COVERED);
  }

  void addMark(int column, int mark) {
    marks.merge(column, Character.toString(mark), String::concat);
  }

  /** For a cell that has just been written. */
  void setStyle(int column, TextStyle style) {
    if (!style.equals(TextStyle.PLAIN)) {
      styles.put(column, style);
    }
  }

  /** Blanks these cells, and the rest of any wide character or tab that they cut. */
  void erase(int from, int to) {
    int start = Math.min(from, length);
    int end = Math.min(to, length);
    while (start > 0 && start < length && cells[start] == COVERED) {
      start--;
    }
    while (end < length && cells[end] == COVERED) {
      end++;
    }
    for (int column = start; column < end; column++) {
      cells[column] = ' ';
      if (!marks.isEmpty() || !styles.isEmpty()) {
        marks.remove(column);
        styles.remove(column);
      }
    }
  }

  void cutAt(int column) {
    erase(column, length);
    length = Math.min(length, column);
    wraps = false;
  }

  /** Puts blanks in, and moves the rest to the right, as far as the screen's width. */
  void insert(int column, int count, int width) {
    if (column < length) {
      erase(column, column);
      cells = Arrays.copyOf(cells, Math.max(cells.length, length + count));
      System.arraycopy(cells, column, cells, column + count, length - column);
      Arrays.fill(cells, column, column + count, ' ');
      length = Math.min(length + count, width);
      move(marks, column, count);
      move(styles, column, count);
    }
  }

  private static <T> void move(Map<Integer, T> byColumn, int from, int by) {
    Map<Integer, T> old = new HashMap<>(byColumn);
    byColumn.clear();
    old.forEach((column, value) -> byColumn.put(column < from ? column : column + by, value));
  }

  /** Takes cells out, and moves the rest to the left. */
  void delete(int column, int count) {
    int gone = Math.max(0, Math.min(count, length - column));
    erase(column, column + gone);
    if (gone > 0) {
      System.arraycopy(cells, column + gone, cells, column, length - column - gone);
      length -= gone;
      move(marks, column, -gone);
      move(styles, column, -gone);
    }
  }

  /** Its styles become SGR sequences, of which none holds beyond it. */
  void appendTo(StringBuilder text, boolean keepsTabs) {
    boolean inTab = false;
    TextStyle style = TextStyle.PLAIN;
    for (int column = 0; column < length; column++) {
      if (!styles.isEmpty() && cells[column] != COVERED && !style.equals(styleAt(column))) {
        style = styleAt(column);
        text.append(style.sequence());
      }
      inTab = !keepsTabs && (cells[column] == '\t' || (inTab && cells[column] == COVERED));
      if (inTab) {
        text.append(' ');
      } else if (cells[column] != COVERED) {
        text.appendCodePoint(cells[column]);
      }
      if (!marks.isEmpty()) {
        text.append(marks.getOrDefault(column, ""));
      }
    }
    if (!style.equals(TextStyle.PLAIN)) {
      text.append(TextStyle.PLAIN.sequence());
    }
  }

  private TextStyle styleAt(int column) {
    return styles.getOrDefault(column, TextStyle.PLAIN);
  }
}
