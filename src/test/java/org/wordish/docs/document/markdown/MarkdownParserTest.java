package org.wordish.docs.document.markdown;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Diagnostic;
import org.wordish.docs.base.diagnostics.Diagnostics;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.directives.TreeFixtures;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Element;
import org.wordish.docs.document.doctree.FenceLines;
import org.wordish.docs.document.doctree.Tag;
import org.wordish.docs.sphinx.assembly.DocumentReader;

class MarkdownParserTest {
  private static final DocumentReader READER =
      DocumentReader.forProject(
          Path.of("."),
          Config.empty()
              .with(
                  "myst_enable_extensions",
                  List.of("attrs_block", "deflist", "dollarmath", "fieldlist", "substitution"),
                  Location.named("test")));

  private static Element read(String input, Diagnostics diagnostics) {
    return READER.read(SourceFile.of("a.md", input), "a", diagnostics).tree();
  }

  @TestFactory
  Stream<DynamicTest> fixtures() throws IOException {
    return TreeFixtures.of(getClass(), "markdown.txt", MarkdownParserTest::read);
  }

  @Test
  void twoSpacesBreakALineInADirectiveToo() {
    Element tree = read("```{note}\na  \nb\nc\n```\n", new Diagnostics());
    assertEquals("a<br>\nb\nc", tree.text());
  }

  @Test
  void frontMatterComesFirstAsFields() {
    SourceFile file = SourceFile.of("a.md", "---\norphan: true\ntitle: 'It''s'\n---\nText\n");
    Element tree =
        DocumentReader.standalone(Path.of("."), Config.empty())
            .read(file, "a", new Diagnostics())
            .tree();
    Element fields = tree.elements().get(0);
    assertEquals(Tag.DOCINFO, fields.tag());
    assertEquals(
        List.of("true", "It's"),
        fields.findAll(Tag.FIELD_BODY).stream().map(Element::text).toList());
    assertEquals(5, tree.child(Tag.PARAGRAPH).position().line());
  }

  @ParameterizedTest
  @ValueSource(strings = {"> ", "- "})
  void aCommandNestedTooDeeplyIsReportedAndKept(String marker) {
    Diagnostics diagnostics = new Diagnostics();
    Element tree = read(marker.repeat(5000) + "~$ true\n", diagnostics);
    assertTrue(diagnostics.list().get(0).text().contains("200 levels"));
    assertTrue(
        tree.findAll(Tag.SYSTEM_MESSAGE)
            .get(0)
            .get(Attr.UNPARSED)
            .get(0)
            .text()
            .endsWith("~$ true"));
  }

  @Test
  void aHugeTableIsAnErrorAndTheRestIsRead() {
    Diagnostics diagnostics = new Diagnostics();
    String table = "|a".repeat(1100) + "|\n" + "|-".repeat(1100) + "|\n" + "|b\n".repeat(1100);
    Element tree = read(table + "\n```sh\n~$ true\n```\n", diagnostics);
    assertEquals(Diagnostic.Level.LOSS, diagnostics.list().get(0).level());
    assertEquals(List.of("code sh {} [a.md:1105 ~$ true]"), TreeFixtures.code(tree));
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "\n",
            "\n",
            "\n",
            "\n\n",
            " ",
            "  ",
            "\t",
            "```",
            "````",
            "~~~",
            ":::",
            "---",
            "sh",
            "a",
            "{note}",
            "{code-block} ",
            "{eval-rst}",
            "{epigraph}",
            "{figure} a",
            "{list-table}",
            "{nope}",
            "!!! a",
            "??? \"t\"",
            "=== \"t\"",
            "    ",
            "~ ",
            ":answers:",
            "'",
            "&a ",
            "*a",
            "{sub}`",
            "`",
            "{",
            "}",
            "{{",
            "}}",
            "> ",
            "- ",
            "1. ",
            "# ",
            "% ",
            "+++",
            "(a)=",
            ":",
            ": ",
            ":class: ",
            "a: ",
            "$",
            "$$",
            "|",
            "|-|",
            "[",
            "]",
            "[^a]",
            "[a]",
            "(",
            ")",
            "!",
            "[!NOTE]",
            "[x] ",
            "<!--",
            "-->",
            "<",
            "<div>",
            "*",
            "\\",
            "\"",
            "=",
            ",",
            "#a",
            ".a",
            "1")
        .list()
        .ofMaxSize(40)
        .map(parts -> String.join("", parts) + "\n");
  }

  @Property(tries = 1000, seed = "7")
  void anyTextParsesAndCodeIsWhereItSays(@ForAll("scraps") String text) {
    List<String> lines = text.lines().toList();
    for (Element element : read(text, new Diagnostics()).findAll(any -> true)) {
      assertTrue(element.position().line() >= 1 && element.position().line() <= lines.size());
      for (FenceLines fence : element.get(Attr.FENCES, List.of())) {
        String marks = String.valueOf(fence.mark()).repeat(fence.length());
        assertTrue(lines.get(fence.opening().line() - 1).contains(marks));
        assertTrue(
            fence.closing() == null || lines.get(fence.closing().line() - 1).contains(marks));
        for (Line line : element.get(Attr.CODE).lines()) {
          assertTrue(line.position().line() > fence.opening().line());
          assertTrue(fence.closing() == null || line.position().line() < fence.closing().line());
        }
      }
      if (element.has(Attr.CODE)) {
        for (Line line : element.get(Attr.CODE).lines()) {
          assertTrue(
              lines.get(line.position().line() - 1).strip().endsWith(line.verbatim().strip()));
        }
      }
    }
  }
}
