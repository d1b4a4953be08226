package org.wordish.docs.verify.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.wordish.docs.verify.transcript.Options;
import org.wordish.docs.verify.transcript.Regexes;

class ComparisonTest {
  private static Map<String, String> compare(String session, String stdout, String stderr) {
    return Comparison.match(PageCommands.of(session), Output.of(stdout, stderr), Map.of());
  }

  private static boolean passes(String expected, String stdout) {
    return compare("~$ x\n" + expected, stdout, "") != null;
  }

  @Test
  void aWildcardForLinesMayStandAboveAnIndentedLineWhoseWhiteSpaceIsFree() {
    assertEquals(
        Map.of(), compare("~$ x  # normalize_whitespace\n...\n  3 a", "top\n     3 a\n", ""));
  }

  @Provide
  Arbitrary<String> patterns() {
    return Arbitraries.of("a", "b", "ab", "...", "a...", "...b", "a...a", "...a...")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(lines -> String.join("\n", lines));
  }

  @Provide
  Arbitrary<String> outputs() {
    return Arbitraries.of("a", "b", "ab", "aa", "aba")
        .list()
        .ofMaxSize(5)
        .map(lines -> String.join("\n", lines));
  }

  @Property(tries = 3000, seed = "30")
  void wildcardsAgreeWithABacktrackingMatcher(
      @ForAll("patterns") String expected, @ForAll("outputs") String output) {
    String regex =
        expected
            .lines()
            .map(line -> line.equals("...") ? "(.*\n)?" : line.replace("...", ".*") + "\n")
            .collect(Collectors.joining());
    assertEquals(
        Pattern.compile(regex, Pattern.DOTALL).matcher(output + "\n").matches(),
        passes(expected, output));
  }

  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.of("ok", "42", "[1]", "#", "bash:", "é", "a.b", "-")
        .list()
        .ofMinSize(1)
        .ofMaxSize(8);
  }

  @Property(tries = 1000, seed = "31")
  void noChangeToAWordStillPasses(@ForAll("words") List<String> words, @ForAll Random random) {
    List<String> gaps =
        words.stream().map(word -> List.of(" ", "\n", "\n\n").get(random.nextInt(3))).toList();
    Function<List<String>, String> join =
        some ->
            IntStream.range(0, some.size())
                .mapToObj(i -> some.get(i) + gaps.get(i))
                .collect(Collectors.joining());
    List<String> changed = new ArrayList<>(words);
    int at = random.nextInt(words.size());
    changed.set(at, List.of("", words.get(at) + "1", "other").get(random.nextInt(3)));
    assertTrue(passes(join.apply(words), join.apply(words)));
    assertFalse(passes(join.apply(changed), join.apply(words)));
  }

  @Test
  void outputIsWhatAReaderSees() {
    assertEquals("done", Screen.of("working hard\r\033[Kdone"));
    assertEquals("xyc", Screen.of("abc\rxy"));
    assertEquals(
        "bold link",
        Screen.of("\033[1mb\bbold\033(B\033[m \033]8;;http://a\033\\link\033]8;;\007"));
    assertEquals("  a     b\n\né", Screen.of("\n\n  a\tb \r\n\ne\u0301\n\n"));
    assertEquals("]never ended\nkept", Screen.of("\033]never ended\nkept"));
  }

  @Test
  void theFullScreenLeavesNothingOnATerminal() {
    assertEquals("a\nb\n", Screen.ofTerminal("a\n\033[?1049h\033[Hmenu\033[?1049lb\n"));
  }

  @Test
  void anIndentedFirstLineMatchesBehindAWildcard() {
    assertTrue(passes("...\n  a", "  a\n"));
    assertFalse(passes("b\n  a", "b\na\n"));
  }

  @Test
  void whatLooksLikeAJobNoticeIsComparedIfNoJobStarted() {
    assertFalse(passes("[1] 43", "[1] 42\n"));
    assertFalse(passes("[1] 43", ""));
  }

  @Test
  void bashMayGoUnnamedButNotBeAdded() {
    assertNotNull(compare("~$ x\nx: not found", "", "bash: x: not found\n"));
    assertNull(compare("~$ x\nbash: x: not found", "", "x: not found\n"));
    assertNull(compare("~$ x\nx: not found", "bash: x: not found\n", ""));
  }

  @Test
  void aSampleTakesAWholeValue() {
    assertEquals(
        Map.of("abc", "x9/y"),
        compare("~$ x # capture: abc\n...\n[main abc] done", "noise\n[main x9/y] done\n", ""));
    assertEquals(
        Map.of("77", "1234"), compare("~$ x # capture: 77, match: re\n\\w+ 77", "id 1234\n", ""));
    assertNull(compare("~$ x # capture: abc\nid abc", "id two words\n", ""));
  }

  @Test
  void aSampleThatStandsTwiceIsOneValue() {
    assertNotNull(compare("~$ x # capture: abc\nabc abc", "q q\n", ""));
    assertNull(compare("~$ x # capture: abc\nabc abc", "q r\n", ""));
  }

  @Test
  void aSampleMayStandThousandsOfTimes() {
    assertEquals(
        Map.of("abc", "q"),
        compare("~$ x # capture: abc\n" + "id abc\n".repeat(3000), "id q\n".repeat(3000), ""));
  }

  @Test
  void dotsInACapturedValueAreNoWildcard() {
    assertNull(new Expectation("id abc", Options.NONE).match("id a1b", Map.of("abc", "a...b")));
  }

  @Test
  void anExpressionThatWouldFillTheHeapIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Regexes.compile("((a{1000}){1000}){1000}"));
  }
}
