package org.wordish.docs.verify.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;

class InterleavingTest {
  private static final Output PRINTED = Output.of("one\ntwo\n", "dry\nwet\n");

  private static String orderOf(String... page) {
    return Interleaving.of(PageCommands.page("", page), PRINTED);
  }

  @Test
  void theStreamsMayTakeTurnsInAnyWay() {
    assertEquals("dry\none\nwet\ntwo", orderOf("dry", "one", "wet", "two"));
    assertEquals("one\ntwo\ndry\nwet", orderOf("one", "two", "dry", "wet"));
  }

  @Test
  void eachStreamKeepsItsOwnOrderAndAllItsLines() {
    assertNull(orderOf("two", "one", "dry", "wet"));
    assertNull(orderOf("one", "wet", "dry", "two"));
    assertNull(orderOf("one", "dry", "two"));
    assertNull(orderOf("one", "dry", "two", "wet", "more"));
  }

  @Test
  void aWildcardTakesLinesOfBoth() {
    assertEquals("dry\none\nwet\ntwo", orderOf("dry", "...", "wet", "t..."));
  }
}
