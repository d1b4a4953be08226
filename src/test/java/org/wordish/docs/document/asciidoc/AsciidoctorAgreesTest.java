package org.wordish.docs.document.asciidoc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wordish.docs.Bash;
import org.wordish.docs.Needs;
import org.wordish.docs.Runs;

/** Holds the scanner to the real converter: both must find the same blocks, with the same text. */
class AsciidoctorAgreesTest {
  private static final Path PAGES = Path.of("src/test/resources/asciidoc").toAbsolutePath();

  static Stream<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(PAGES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".adoc"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void onEveryListingAndLiteralBlock(String page) {
    Needs.programs("asciidoctor");
    List<String> theirs =
        Jsoup.parse(Bash.run(PAGES, "asciidoctor -a icons=font -e -o - " + page))
            .select(".listingblock pre, .literalblock pre")
            .stream()
            .map(AsciidoctorAgreesTest::described)
            .toList();
    List<String> ours =
        Runs.pipeline().load(List.of(PAGES.resolve(page)), List.of()).examples().blocks().stream()
            .map(block -> described(block.code().form().language(), block.code().text()))
            .toList();
    assertFalse(theirs.isEmpty());
    assertEquals(String.join("\n\n", theirs), String.join("\n\n", ours));
  }

  private static String described(Element pre) {
    pre.select(".conum, .conum + b").remove();
    return described(pre.select("code").attr("data-lang"), pre.wholeText());
  }

  private static String described(String language, String text) {
    return "[" + language + "]\n" + text.stripTrailing().stripIndent();
  }
}
