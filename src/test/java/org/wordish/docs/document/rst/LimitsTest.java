package org.wordish.docs.document.rst;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Tag;

class LimitsTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n\n"));
  }

  private static void assertOneError(Parsed parsed, String limit) {
    assertEquals(1, parsed.messages().size(), parsed.messages().toString());
    assertEquals(Diagnostic.Level.LOSS, parsed.messages().get(0).level());
    assertTrue(parsed.messages().get(0).text().contains(limit), parsed.messages().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"- ", ":a: "})
  void nestingEndsAtTwoHundredLevelsAndKeepsTheText(String marker) {
    assertEquals(List.of(), Parsed.of("x\n\n" + marker.repeat(200) + "deep", false).messages());
    Parsed parsed = Parsed.of("x\n\n" + marker.repeat(5000) + "deep\n\nafter", false);
    assertOneError(parsed, "200 levels");
    assertTrue(parsed.tree().text().endsWith("deepafter"));
  }

  @Test
  void aSubstitutionThatMultipliesIsRefused() {
    String definitions = lines(40, n -> ".. |a%d| replace:: |a%d| |a%<d|".formatted(n + 1, n));
    Parsed parsed = Parsed.of(".. |a0| replace:: boom\n" + definitions + "|a40| |a1|", false);
    assertOneError(parsed, "1 MB");
    assertTrue(parsed.tree().text().endsWith("|a40| boom boom"));
  }

  @Test
  void manyUsesOfALargeSubstitutionAreRefused() {
    String definition = ".. |a| replace:: " + "x".repeat(500_000);
    assertOneError(Parsed.of(definition + "\n\n" + "|a| ".repeat(1000), false), "20 MB");
  }

  @Test
  void aLongChainOfSubstitutionsIsRefused() {
    String definitions = lines(5000, n -> ".. |a%d| replace:: |a%d|".formatted(n, n + 1));
    assertOneError(Parsed.of(definitions + ".. |a5000| replace:: x\n\n|a0|", false), "200 levels");
  }

  @Test
  void aLongChainOfTargetsIsFollowed() {
    String targets = lines(20_000, n -> ".. _a%d: a%d_".formatted(n, n + 1));
    Parsed parsed = Parsed.of("a0_\n\n" + targets + ".. _a20000: https://end.example", false);
    assertEquals(
        "https://end.example", parsed.tree().findAll(Tag.REFERENCE).get(0).get(Attr.REFURI));
  }

  @Test
  void startStringsThatNeverEndAreAllKept() {
    String text = "*a `b |c [d _`e ".repeat(20_000).strip();
    assertEquals(text, Parsed.of(text, false).tree().text());
  }

  @Test
  void cornersThatCloseNoCellAreACellsText() {
    String corners = "+".repeat(600);
    String table = "+-" + corners + "-+\n" + lines(600, n -> "+ " + corners + " +").strip();
    Parsed parsed = Parsed.of(table + "\n+-" + "-".repeat(600) + "-+", false);
    assertEquals(1, parsed.tree().findAll(Tag.ENTRY).size());
  }
}
