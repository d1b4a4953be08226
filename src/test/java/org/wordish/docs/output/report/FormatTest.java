package org.wordish.docs.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.block;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Pages;
import org.wordish.docs.Runs;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.ResultFiles;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.run.StoredVerifier;

class FormatTest {
  private static final String SESSION =
      """
      ~$ echo ok  # TODO
      ok
      ~$ printf 'took 71 ms\\n::stop-commands::x\\n##[error]x\\n\\0<&]]>\\n'; echo '::error::x' >&2  # TODO
      took 12 ms
      ~$ date  # ignore
      ~$ sh -c 'exit 3'
      ~$ true
      """;

  @TempDir Path folder;

  private static Results run(String page) {
    return Runs.run(articles(page), Runs.OPTIONS);
  }

  private static List<Article> articles(String page) {
    return Runs.articles("a,b.rst", page);
  }

  private static String report(ReportFormat format, String page) throws IOException {
    StringWriter out = new StringWriter();
    format.write(run(page), List.of(), Style.PLAIN, out);
    return out.toString();
  }

  @Test
  void textMarksTheChangedWordsAndEndsWithTheCounts() throws IOException {
    assertEquals(
        """
        a,b.rst:3: failed: the output differs
          $ echo took 71 ms
          diff (- the page, + the command):
          - took 12 ms
                 ^^
          + took 71 ms
                 ^^
          exit status: 0
          hint: only text that varies differs; add "# volatile: duration", or set volatile

        1 passed, 1 failed
        """,
        report(ReportFormat.TEXT, block("~$ echo took 71 ms\ntook 12 ms\n~$ true")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "~$ sh -c 'exit 3'→# returncode: 3",
        "~$ echo 'a  b'¶a b→normalize_whitespace",
        "~$ echo a  # &2¶a→take away",
        "~$ sleep 9  # timeout: 0.1→# timeout:",
        "~$ echo a→# no_check"
      })
  void textNamesTheHintThatWouldMendAFailure(String session, String hint) throws IOException {
    assertHolds(
        hint,
        report(ReportFormat.TEXT, block(session.replace('¶', '\n')))
            .replaceFirst("(?s).*hint: ", "hint: "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEXT", "CLASSIC", "TAP", "GITHUB"})
  void outputNeverActsOnALog(ReportFormat format) throws IOException {
    String report = report(format, block(SESSION));
    assertHolds("stop-commands", report);
    assertEquals(
        List.of(),
        report
            .lines()
            .filter(
                line ->
                    line.strip().startsWith("::")
                        && !line.startsWith("::error file=a%2Cb.rst,line="))
            .toList());
    assertFalse(report.contains("##[") || report.contains("\0"));
  }

  @Test
  void tapLetsNoCommentExcuseAFailure() throws IOException {
    List<String> points =
        report(ReportFormat.TAP, block(SESSION))
            .lines()
            .filter(line -> line.matches("(not )?ok .*"))
            .toList();
    assertEquals(
        List.of("ok", "not", "ok", "not", "ok"),
        points.stream().map(line -> line.split(" ")[0]).toList());
    assertTrue(points.get(1).endsWith("\\# TODO"));
    assertHolds(" # SKIP untested", points.get(4));
  }

  @Test
  void junitIsWellFormedWhateverWasPrinted() throws Exception {
    org.w3c.dom.Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(
                    report(ReportFormat.JUNIT, block(SESSION)).getBytes(UTF_8)));
    assertEquals(
        List.of(5, 1, 1, 1),
        Stream.of("testcase", "failure", "error", "skipped")
            .map(tag -> xml.getElementsByTagName(tag).getLength())
            .toList());
    assertHolds("<&]]>", xml.getElementsByTagName("failure").item(0).getTextContent());
    for (String tag : List.of("failure", "error", "skipped")) {
      org.w3c.dom.Node element = xml.getElementsByTagName(tag).item(0);
      assertHolds(
          element.getAttributes().getNamedItem("message").getNodeValue(), element.getTextContent());
    }
  }

  private String restored(String page, Path... files) {
    return new StoredVerifier(new ResultFiles(List.of(files)))
        .verify(new Examples(articles(page), List.of()), new Diagnostics())
        .tally()
        .toString();
  }

  @Test
  void storedResultsCountOnlyForAnUnchangedArticle() throws IOException {
    Path stored = Pages.write(folder, "r.json", report(ReportFormat.JSON, block("~$ echo a\na")));
    assertEquals("1 passed", restored("New prose.\n\n" + block("~$ echo a\na"), stored));
    for (String changed :
        List.of(
            block("~$ echo  a\na"),
            block("~$ echo a\nb"),
            block("~$ echo a  # &2\na"),
            ".. article:: other\n\n" + block("~$ echo a\na"))) {
      assertEquals("1 untested", restored(changed, stored), changed);
    }
  }

  @Test
  void aStoredFailureOutweighsAStoredPass() throws IOException {
    String page = block("~$ ls " + folder.resolve("flag") + "\n...");
    Path failed = Pages.write(folder, "1.json", report(ReportFormat.JSON, page));
    Pages.write(folder, "flag", "");
    Path passed = Pages.write(folder, "2.json", report(ReportFormat.JSON, page));
    assertEquals(
        List.of("1 aborted", "1 aborted"),
        List.of(restored(page, failed, passed), restored(page, passed, failed)));
  }

  /** The file was written by the first release. Every later one must read it unchanged. */
  @Test
  void resultsOfFormat1StillCount() {
    String page =
        block(
            "~$ echo id $$  # capture: 77\nid 77\n~$ echo 77 a  # timeout: 5\n77 b\n~$ true  # skip");
    assertEquals(
        "1 passed, 1 failed, 1 ignored",
        restored(page, Path.of("src/test/resources/org/wordish/docs/output/report/format-1.json")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"format\": 1, \"articles\": [",
        "{\"format\": 2}",
        "{}",
        "{\"format\": 1, \"articles\": [3]}"
      })
  void aFileThatHoldsNoResultsIsRefused(String text) {
    Path file = Pages.write(folder, "bad.json", text);
    assertHolds(
        "bad.json",
        assertThrows(InputException.class, () -> new ResultFiles(List.of(file)))
            .where()
            .toString());
  }

  @ParameterizedTest
  @CsvSource({
    "TAP, not ok 2 - a.rst:3: ERROR: wrong",
    "JUNIT, tests=\"2\" failures=\"0\" errors=\"1\""
  })
  void anErrorInTheInputIsAFailingTest(ReportFormat format, String wanted) throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.blocking(Location.of("a.rst", 3), "wrong");
    StringWriter out = new StringWriter();
    format.write(run(block("~$ true")), diagnostics.list(), Style.PLAIN, out);
    assertHolds(wanted, out.toString());
  }

  @Test
  void tapDetailsAreOneBlockOfText() throws IOException {
    assertHolds(
        "  details: |\n    $ false\n    exit status: 1\n",
        report(ReportFormat.TAP, block("~$ false")));
  }

  @Test
  void theDiffOfALongOutputKeepsItsEnds() throws IOException {
    String report = report(ReportFormat.TEXT, block("~$ seq 900000\n0\n...\nend"));
    assertHolds("+ 1\n", report);
    assertHolds("+ 900000\n", report);
  }
}
