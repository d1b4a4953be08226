package org.wordish.docs.verify.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenGridTest {
  private final ScreenGrid grid = new ScreenGrid(10, false, false);

  private void print(String text) {
    text.codePoints().forEach(grid::put);
  }

  @Test
  void aReturnAndABackspaceOverwriteOnlyWhatIsPrintedAgain() {
    print("100% kale\r 5%\nab\b\b\bc");
    assertEquals(" 5%% kale\ncb", grid.finish());
  }

  @Test
  void aWrappedLineIsWholeAndAReturnReachesOnlyItsLastRow() {
    print("0123456789abc\rX\n0123456789\nend");
    assertEquals("0123456789Xbc\n0123456789\nend", grid.finish());
  }

  @Test
  void aWideCharacterTakesTwoCellsAndIsNotSplit() {
    print("123456789漢");
    assertEquals("2;3", grid.cursor());
    assertEquals("123456789漢", grid.finish());
  }

  @Test
  void aTabOverTextMovesTheCursorAndErasesNothing() {
    print("abcdefghi\r\tX");
    assertEquals("abcdefghX", grid.finish());
  }

  @Test
  void clearingTheScreenKeepsTheRowsThatHaveScrolledOut() {
    print("old\n".repeat(26));
    grid.control('H', 0, 0);
    grid.control('J', 0, 0);
    print("new");
    assertEquals("old\nold\nold\nnew", grid.finish());
  }

  @Test
  void aSavedCursorScrollsWithItsText() {
    print("\n".repeat(23) + "wait");
    grid.escape('7');
    print("\na\nb");
    grid.escape('8');
    print("ed");
    assertEquals("\n".repeat(23) + "waited\na\nb", grid.finish());
  }

  @ParameterizedTest
  @CsvSource({"0, 'ab'", "1, '   de'", "2, ''"})
  void aRowIsErasedAfterTheCursorUpToItOrWhole(int part, String left) {
    print("abcde");
    grid.control('G', 3, 0);
    grid.control('K', part, 0);
    assertEquals(left, grid.finish());
  }
}
