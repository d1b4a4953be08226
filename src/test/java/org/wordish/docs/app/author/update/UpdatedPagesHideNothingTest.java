package org.wordish.docs.app.author.update;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.wordish.docs.Pages;
import org.wordish.docs.Wordish;
import org.wordish.docs.base.files.TemporaryFolder;

class UpdatedPagesHideNothingTest {
  private static final List<String> LINES =
      List.of(
          "a",
          "b 1",
          "  c",
          "usage: tool COMMAND ...",
          "wait... done",
          "[FILE]...",
          "....",
          "# d",
          "é <b> & `x`",
          "```",
          "----",
          ".. f::");

  /** The file's name, and its page around a session. The fences are longer than any line above. */
  private static final List<List<String>> PAGES =
      List.of(
          List.of("a.md", "`````sh\n", "", "`````\n"),
          List.of("a.rst", ".. code:: sh\n\n", "   ", "\nEnd\n"),
          List.of("a.mdx", "<Tab>\n  ```sh\n", "  ", "  ```\n</Tab>\n"),
          List.of("a.adoc", "[source,sh]\n----\n", "", "----\n"));

  @Provide
  Arbitrary<List<String>> printed() {
    return Arbitraries.of(LINES).list().ofMinSize(1).ofMaxSize(4);
  }

  @Provide
  Arbitrary<List<String>> shown() {
    return Arbitraries.of("a", "b 2", "old").list().ofMaxSize(3);
  }

  @Provide
  Arbitrary<List<String>> pages() {
    return Arbitraries.of(PAGES);
  }

  @Property(tries = 40, seed = "21")
  void whatUpdateWritesPassesAndFailsOnceAnyLineChanges(
      @ForAll("printed") List<String> printed,
      @ForAll("shown") List<String> shown,
      @ForAll("pages") List<String> page)
      throws IOException {
    try (TemporaryFolder folder = new TemporaryFolder()) {
      Path data = Files.write(folder.path().resolve("data"), printed);
      String session =
          Stream.concat(Stream.of("~$ cat " + data), shown.stream())
              .map(line -> page.get(2) + line + "\n")
              .collect(Collectors.joining());
      Path file = Pages.write(folder.path(), page.get(0), page.get(1) + session + page.get(3));
      assertEquals("[]", UpdateTest.update(file));
      Pages.assertStatuses("passed", Wordish.create().check(file));
      for (int i = 0; i < printed.size(); i++) {
        List<String> changed = new ArrayList<>(printed);
        // After its dots, where a wildcard would hide it.
        changed.set(i, printed.get(i).replaceFirst("(\\.{3,}|$)", "$1 new"));
        Files.write(data, changed);
        Pages.assertStatuses("failed", Wordish.create().check(file));
      }
    }
  }
}
