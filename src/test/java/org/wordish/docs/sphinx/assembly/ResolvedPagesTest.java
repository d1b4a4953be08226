package org.wordish.docs.sphinx.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.sphinx.project.Manual;
import org.wordish.docs.sphinx.project.ManualPage;

/** Each case in the fixture files is a project, and then a sketch of its pages and its messages. */
class ResolvedPagesTest {
  private static final String EXPECTED = "--- expected\n";

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> pagesAreAsSketched() {
    return Stream.of("toctrees", "references", "domains", "directives", "extensions")
        .flatMap(name -> Stream.of(fixture(name).split("(?m)^=== ", -1)).skip(1))
        .map(
            text ->
                DynamicTest.dynamicTest(text.lines().findFirst().orElseThrow(), () -> check(text)));
  }

  private void check(String text) throws IOException {
    int end = text.indexOf(EXPECTED);
    Sample sample =
        new Sample(
            Files.createTempDirectory(scratch, "case"), text.substring(text.indexOf('\n'), end));
    assertEquals(
        text.substring(end + EXPECTED.length()).strip(), sketch(sample, text.startsWith("index")));
  }

  static String sketch(Sample sample, boolean withIndexes) {
    Manual manual = sample.resolve();
    List<ManualPage> pages = new ArrayList<>(manual.documents());
    pages.addAll(withIndexes ? manual.generated() : List.of());
    StringJoiner sketch = new StringJoiner("\n");
    pages.forEach(
        page ->
            sketch.add("# " + page.name()).add(Sketch.of(page.finish(sample.diagnostics).tree())));
    manual
        .assets()
        .forEach((path, file) -> sketch.add("+ " + path + " " + sample.root.relativize(file)));
    sample.messages().forEach(message -> sketch.add("! " + message));
    return sketch.toString().strip();
  }

  private static String fixture(String name) {
    try (InputStream in = ResolvedPagesTest.class.getResourceAsStream(name + ".txt")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
