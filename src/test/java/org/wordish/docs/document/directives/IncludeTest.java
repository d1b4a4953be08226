package org.wordish.docs.document.directives;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.source.SourceFormat;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.document.markup.CrossReference;
import org.wordish.docs.sphinx.assembly.DocumentReader;

class IncludeTest {
  private static final String BLOCK = ".. code:: sh\n\n   ~$ true\n";

  @TempDir Path top;
  private final Diagnostics diagnostics = new Diagnostics();

  private Path write(String name, String text) throws IOException {
    Path path = top.resolve("project/docs").resolve(name).normalize();
    Files.createDirectories(path.getParent());
    return Files.writeString(path, text);
  }

  private Element read(String name, String text) throws IOException {
    Path path = write(name, text);
    return DocumentReader.forProject(path.getParent(), Config.empty())
        .read(SourceFile.read(path, UTF_8), "a", diagnostics)
        .tree();
  }

  private List<String> code(Element tree) {
    return TreeFixtures.code(tree).stream()
        .map(line -> line.replace(top + "/project/docs/", ""))
        .toList();
  }

  private List<Diagnostic.Level> levels() {
    return diagnostics.list().stream().map(Diagnostic::level).toList();
  }

  @Test
  void linesKeepTheirPlacesWhenTheFileIsCut() throws IOException {
    write("b.inc", "start\r\nskipped\r\nso start\r\n\r\n" + BLOCK + "\nend\n\n" + BLOCK);
    Element tree =
        read(
            "a.rst",
            ".. include:: b.inc\n   :start-line: 1\n   :start-after: start\n   :end-before: end\n");
    assertEquals(List.of("code sh {} [b.inc:7 ~$ true]"), code(tree));
    assertEquals(List.of(), levels());
  }

  @Test
  void aFileIsShownAsCodeOrAsALiteral() throws IOException {
    write("b.sh", "~$ a\tb\n~$ c\n");
    Element tree =
        read(
            "a.rst",
            """
            .. include:: b.sh
               :code: sh
               :end-line: -1
               :tab-width: 2
               :can_abort:

            .. include:: b.sh
               :literal:
               :start-line: -1
            """);
    assertEquals(
        List.of("code sh {can_abort=} [b.sh:1 ~$ a  b]", "plain {} [b.sh:2 ~$ c]"), code(tree));
    assertEquals("~$ a  b", tree.child(Tag.LITERAL_BLOCK).text());
  }

  @Test
  void aFileMayHaveItsOwnEncoding() throws IOException {
    Files.writeString(write("b.inc", ""), "café\n", ISO_8859_1);
    assertEquals("café", read("a.rst", ".. include:: b.inc\n   :encoding: latin-1\n").text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "absent.inc",
        "../../outside.inc",
        ".",
        "b.inc\n   :start-after: absent",
        "b.inc\n   :start-lin: 1",
        "b.inc\n   :end-line: x",
        "b.inc\n   :parser: latex",
        "b.inc\n   :encoding: none"
      })
  void whatCannotBeIncludedBlocksTheArticle(String call) throws IOException {
    write("b.inc", BLOCK);
    write("../../outside.inc", BLOCK);
    Element tree = read("a.rst", ".. include:: " + call + "\n");
    assertEquals(List.of(Diagnostic.Level.BLOCKING), levels());
    assertTrue(tree.child(Tag.SYSTEM_MESSAGE).has(Attr.BLOCKING));
    assertEquals(List.of(), code(tree));
  }

  @Test
  void anIncludeOfItselfIsAnErrorAndTheRestIsRead() throws IOException {
    write("b.inc", ".. include:: ./a.rst\n");
    Element tree = read("a.rst", ".. include:: b.inc\n\n" + BLOCK);
    assertEquals(List.of(Diagnostic.Level.LOSS), levels());
    assertTrue(diagnostics.list().get(0).where().toString().endsWith("b.inc:1"));
    assertEquals(List.of("code sh {} [a.rst:5 ~$ true]"), code(tree));
  }

  @Test
  void aFileMayBeIncludedTwice() throws IOException {
    write("b.inc", BLOCK);
    assertEquals(2, code(read("a.rst", ".. include:: b.inc\n.. include:: b.inc\n")).size());
    assertEquals(List.of(), levels());
  }

  @Test
  void includesThatDoubleComeToAnEnd() throws IOException {
    for (int i = 0; i < 40; i++) {
      write(i + ".inc", (".. include:: " + (i + 1) + ".inc\n").repeat(2));
    }
    write("40.inc", "word ".repeat(20_000));
    read("a.rst", ".. include:: 0.inc\n");
    assertTrue(diagnostics.list().get(0).text().contains("at most 20 MB"));
  }

  @Test
  void eachFormatIncludesTheOther() throws IOException {
    write("b.md", "---\ntitle: B\n---\n# B\n\n```sh\n~$ true\n```\n");
    write("c.rst", BLOCK);
    Element rst = read("a.rst", ".. include:: b.md\n   :parser: myst_parser.sphinx_\n");
    assertEquals(List.of("code sh {} [b.md:7 ~$ true]"), code(rst));
    assertEquals("B", rst.child(Tag.SECTION).child(Tag.TITLE).text());
    assertEquals(
        List.of("code sh {} [c.rst:3 ~$ true]"), code(read("a.md", "```{include} c.rst\n```\n")));
    assertEquals(List.of(), levels());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.rst      | .. include:: b.inc                    | RST",
        "a.rst      | .. include:: b.md                     | RST",
        "a.rst      | .. include:: b.inc;   :parser: myst   | MARKDOWN",
        "a.rst      | .. literalinclude:: b.md              | TEXT",
        "a.markdown | ```{include} b.inc;```                | MARKDOWN",
        "a.md       | ```{include} b.inc;:literal:;```      | TEXT",
        "a.md       | ```{eval-rst};.. include:: b.inc;```  | RST"
      })
  void anIncludedFileHasTheFormatThatItIsReadIn(String page, String text, SourceFormat format)
      throws IOException {
    write("b.inc", "::\n\n    ~$ true\n");
    write("b.md", "::\n\n    ~$ true\n");
    Element block = read(page, text.replace(';', '\n') + "\n").findAll(Tag.LITERAL_BLOCK).get(0);
    assertEquals(format, block.get(Attr.CODE).lines().get(0).position().file().format());
    assertFalse(block.has(Attr.FENCES));
  }

  @Test
  void markdownCanBeMovedUnderAHeadingAndIntoAFolder() throws IOException {
    write("../README.md", "# Inner\n\n![](logo.png) [use](docs/use.md)\n");
    Element tree =
        read(
            "a.md",
            "# Outer\n\n```{include} ../README.md\n:heading-offset: 1\n:relative-images:\n:relative-docs: docs/\n```\n");
    Element inner = tree.child(Tag.SECTION).child(Tag.SECTION);
    assertEquals("../logo.png", inner.findAll(Tag.IMAGE).get(0).get(Attr.URI));
    assertEquals(
        "../docs/use.md", inner.findAll(Tag.PENDING_XREF).get(0).get(CrossReference.TARGET));
  }

  @Test
  void tablesAndRawTextComeFromFiles() throws IOException {
    write("b.csv", "a\tb\n");
    Element tree =
        read(
            "a.rst",
            ".. csv-table::\n   :file: b.csv\n   :delim: tab\n\n.. raw:: html\n   :file: b.csv\n");
    assertEquals(List.of("a", "b"), tree.findAll(Tag.ENTRY).stream().map(Element::text).toList());
    assertEquals("a\tb\n", tree.child(Tag.RAW).text());
  }
}
