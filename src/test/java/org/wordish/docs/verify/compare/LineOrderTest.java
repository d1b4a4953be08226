package org.wordish.docs.verify.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class LineOrderTest {
  @Test
  void eachLineOfThePageTakesOnePrintedLine() {
    LineOrder order = new LineOrder(PageCommands.page("", "b", "a", "b"), List.of("a", "b", "b"));
    assertTrue(order.leavesNoLine());
    assertEquals(List.of("b", "a", "b"), order.arranged());
    assertFalse(
        new LineOrder(PageCommands.page("", "a", "b"), List.of("a", "b", "b")).leavesNoLine());
  }

  @Test
  void aWidePatternMakesWayForANarrowOne() {
    LineOrder order =
        new LineOrder(
            PageCommands.page("", "sow ...", "sow l..."), List.of("sow leek", "sow kale"));
    assertTrue(order.leavesNoLine());
    assertEquals(List.of("sow kale", "sow leek"), order.arranged());
  }

  @Test
  void theOtherLinesStandAtTheWildcard() {
    LineOrder order = new LineOrder(PageCommands.page("", "z", "...", "a"), List.of("a", "m", "z"));
    assertTrue(order.leavesNoLine());
    assertEquals(List.of("z", "m", "a"), order.arranged());
  }

  @Test
  void volatileLinesArePairedByWhatDoesNotVary() {
    PageLines page = PageCommands.page("# volatile: hash", "1a2b3c4 kale", "5d6e7f8 leek");
    assertEquals(
        List.of("aaa1111 kale", "bbb2222 leek"),
        new LineOrder(page, List.of("bbb2222 leek", "aaa1111 kale")).arranged());
    assertFalse(new LineOrder(page, List.of("bbb2222 leek", "aaa1111 leek")).leavesNoLine());
  }
}
