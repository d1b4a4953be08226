package org.wordish.docs.app.author.update;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.block;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wordish.docs.Pages;
import org.wordish.docs.Report;
import org.wordish.docs.Runs;
import org.wordish.docs.Wordish;
import org.wordish.docs.app.pipeline.LoadedSources;
import org.wordish.docs.app.pipeline.Pipeline;
import org.wordish.docs.base.files.TemporaryFolder;
import org.wordish.docs.verify.results.Results;

class UpdateTest {
  /** Returns the messages. */
  static String update(Path path) {
    Pipeline pipeline = Runs.pipeline();
    LoadedSources loaded = pipeline.load(List.of(path), List.of());
    Results results = Runs.run(loaded.articles(), Runs.OPTIONS);
    new Update(
            results,
            loaded.pages(),
            new UpdateScope(false, List.of(), List.of()),
            again -> Runs.run(again, Runs.OPTIONS).articles(),
            pipeline.log().general())
        .save();
    return pipeline.log().flush().toString();
  }

  private static String updated(String name, String page) throws IOException {
    try (TemporaryFolder folder = new TemporaryFolder()) {
      Path file = Pages.write(folder.path(), name, page);
      assertEquals("[]", update(file));
      Report after = Wordish.create().check(file);
      assertTrue(after.succeeded(), after::toString);
      return Files.readString(file);
    }
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return Arbitraries.of(
            "a", "b 1", "b 2", "  c", "", "...", "b ...", "# d", "> e", "é", "```", ".. f::")
        .list()
        .ofMaxSize(5);
  }

  @Property(tries = 60, seed = "40")
  void afterwardsAllPassesAndOnlyOutputHasChanged(
      @ForAll("lines") List<String> printed,
      @ForAll("lines") List<String> shown,
      @ForAll boolean markdown,
      @ForAll boolean crlf)
      throws IOException {
    // A first line with ">" may be typed, and update leaves it alone.
    Assume.that(!String.join("\n", shown).strip().startsWith(">"));
    Assume.that(!printed.contains("...") && !String.join("", printed).isBlank());
    String margin = markdown ? "> " : "\t";
    String end = crlf ? "\r\n" : "\n";
    String head =
        (markdown ? "Text  \n\n> ~~~sh\n" : "Text  \n\n.. code:: sh\n\n")
            + margin
            + "~$ printf '"
            + String.join("\\n", printed)
            + "'  \n";
    String tail = margin + "~$ echo kept\n" + margin + "k...  \n" + (markdown ? "> ~~~" : "\nEnd");
    String old = shown.stream().map(line -> margin + line + "\n").collect(Collectors.joining());
    String page = updated(markdown ? "a.md" : "a.rst", (head + old + tail).replace("\n", end));
    assertTrue(
        page.startsWith(head.replace("\n", end)) && page.endsWith(tail.replace("\n", end)), page);
    assertFalse(page.replace(end, "").contains("\n"), page);
  }

  @Test
  void wildcardsThatStillMatchStay() throws IOException {
    String command = "~$ echo v2; seq 9; echo took $RANDOM ms; echo late >&2\n";
    assertEquals(
        block(command + "v2\n...\ntook ... ms\nlate"),
        updated("a.rst", block(command + "v1\n...\ntook ... ms")));
  }

  @Test
  void samplesStayAndStandForTheirValues() throws IOException {
    String first = "~$ echo id x$$; echo new  # capture: x77\nid x77\n";
    assertEquals(
        block(first + "new\n~$ echo again x77\nagain x77"),
        updated("a.rst", block(first + "old\n~$ echo again x77")));
  }

  @Test
  void aRegularExpressionGetsItsNewLinesQuoted() throws IOException {
    String command = "~$ echo 12; echo '(a+)'  # match: re\n\\d+\n";
    assertEquals(block(command + "\\(a\\+\\)"), updated("a.rst", block(command + "old")));
  }

  @Test
  void theFencesAroundGrowTogether() throws IOException {
    String command = "~$ printf '\\140\\140\\140\\140\\n'\n";
    assertEquals(
        "``````{note}\n`````sh\n" + command + "````\n`````\n``````\n",
        updated("a.md", "````{note}\n```sh\n" + command + "```\n````\n"));
  }

  @Test
  void anIncludedFileKeepsItsEncodingAndItsLink(@TempDir Path folder) throws IOException {
    Charset wide = StandardCharsets.UTF_16LE;
    Path real = Files.writeString(folder.resolve("real.inc"), "\uFEFF" + block("~$ echo é"), wide);
    Files.createSymbolicLink(folder.resolve("part.inc"), real);
    assertEquals("[]", update(Pages.write(folder, "a.rst", ".. include:: part.inc\n")));
    assertEquals("\uFEFF" + block("~$ echo é\né"), Files.readString(real, wide));
    assertTrue(Files.isSymbolicLink(folder.resolve("part.inc")));
  }

  static Stream<List<String>> refusals() {
    return Stream.of(
        List.of(block("~$ echo a; false"), "it aborted"),
        List.of(block("~$ echo '~# reboot'"), "would read as a command"),
        List.of(block("~$ printf 'a\\0b'"), "control character"),
        List.of(block("~$ echo a\n> more"), "seems to be typed"),
        List.of(block("~$ echo two words  # capture: 77\nid 77"), "the sample 77"),
        List.of(block("~$ echo >> \"$WORDISH_SOURCE_DIR/a.rst\"; echo a"), "changed while"),
        List.of(
            "+--------------+\n| .. code:: sh |\n|              |\n|    ~$ echo a |\n+--------------+\n",
            "table cell"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void whatCannotBeWrittenIsLeftAndNamed(List<String> refusal, @TempDir Path folder)
      throws IOException {
    Path file = Pages.write(folder, "a.rst", refusal.get(0));
    assertHolds(refusal.get(1), update(file));
    assertEquals(refusal.get(0).strip(), Files.readString(file).strip());
  }
}
