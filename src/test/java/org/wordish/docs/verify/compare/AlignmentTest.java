package org.wordish.docs.verify.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AlignmentTest {
  /** Each line starts with S, R or A: the same, removed or added. */
  private static String diff(String session, String printed) {
    return Alignment.of(PageCommands.of("~$ x" + session), Map.of(), printed).stream()
        .map(entry -> entry.kind().name().charAt(0) + " " + entry.text())
        .collect(Collectors.joining("|"));
  }

  @Test
  void onlyTheLinesThatDifferAreMarked() {
    assertEquals("S a|R b|A x|S c|A d", diff("\na\nb\nc", "a\nx\nc\nd\n"));
  }

  @Test
  void whatAWildcardStandsForIsNoDifference() {
    assertEquals(
        "S a|S ...|S took ... ms|R z|A y",
        diff("\na\n...\ntook ... ms\nz", "a\n1\n2\ntook 7 ms\ny\n"));
  }

  @Test
  void volatileTextAndAnotherOrderAreNoneWhereTheyAreAllowed() {
    assertEquals(
        "S at 1a2b3c4|R old|A new",
        diff("  # volatile: hash\nat 1a2b3c4\nold", "at 9f8e7d6\nnew\n"));
    assertEquals("S b|S a|A c", diff("  # unordered\nb\na", "a\nc\nb\n"));
  }
}
