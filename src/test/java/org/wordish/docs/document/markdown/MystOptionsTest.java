package org.wordish.docs.document.markdown;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.base.config.Config;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.Line;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.document.directives.ReadPage;
import org.wordish.docs.document.doctree.Attr;
import org.wordish.docs.document.doctree.Code;
import org.wordish.docs.document.doctree.Tag;

class MystOptionsTest {
  private static Map<String, String> optionsOf(String name, String text) {
    ReadPage page = ReadPage.of(name, text);
    assertEquals(List.of(), page.messages());
    Code code = page.tree().findAll(Tag.LITERAL_BLOCK).get(0).get(Attr.CODE);
    assertEquals("~$ ask", Line.join(code.lines()));
    return code.options();
  }

  @Test
  void aFenceKeepsEveryAnswer() {
    assertEquals(
        Map.of("answer", "Name: => Ada\nSure? [y/n] => y"),
        FenceInfo.of("sh answer=\"Name: => Ada\" answer='Sure? [y/n] => y'").options());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":answers:\n  Name: => Ada\n  Sure? => y",
        ":answers: Name: => Ada\n   Sure? => y",
        ":answers:\n:  Name: => Ada\n:  Sure? => y",
        ":answers: |\n  Name: => Ada\n  Sure? => y",
        "---\nanswers: |\n  Name: => Ada\n  Sure? => y\n---",
        "---\nanswers:\n  Name: => Ada\n  Sure? => y\n---",
        "---\nanswers:\n- Name: => Ada\n- Sure? => y\n---",
        "---\nanswers:\n  - \"Name: => Ada\"\n  - Sure? => y\n---"
      })
  void answersKeepTheirLineBreaks(String options) {
    assertEquals(
        Map.of("answers", "Name: => Ada\nSure? => y"),
        optionsOf("a.md", "```{code-block} sh\n" + options + "\n\n~$ ask\n```\n"));
  }

  @Test
  void answersKeepTheirLineBreaksInRst() {
    assertEquals(
        Map.of("answers", "Name: => Ada\nSure? => y"),
        optionsOf(
            "a.rst",
            ".. code:: sh\n   :answers:\n      Name: => Ada\n      Sure? => y\n\n   ~$ ask\n"));
  }

  @Test
  void aValueIsYamlOnlyIfItIsQuotedOrAList() {
    assertEquals(
        Map.of("file", "é #1", "skipif", "true", "capture", "a b", "match", "[x]: y"),
        optionsOf(
            "a.md",
            "```{code} sh\n---\nfile: \"\\u00e9 #1\"\nskipif: true\ncapture:\n- a\n- b\nmatch: [x]: y # why\n---\n~$ ask\n```\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":width:100%",
        ":width: wide",
        ":align: middle",
        ":scale: x",
        ":figclass: 1",
        ":nope: 1"
      })
  void oneBadOptionKeepsTheFigureAndItsOtherOptions(String option) {
    ReadPage page =
        ReadPage.of("a.md", "```{figure} a.svg\n" + option + "\n:alt: Plan\n\nCaption.\n```\n");
    assertEquals(1, page.messages().size());
    assertEquals("Plan", page.tree().findAll(Tag.IMAGE).get(0).get(Attr.ALT));
    assertEquals(List.of("Caption."), page.texts(Tag.CAPTION));
  }

  @ParameterizedTest
  @ValueSource(strings = {":widths: 1 2 3", ":header-rows: x", ":align: up"})
  void oneBadOptionKeepsATable(String option) {
    ReadPage page = ReadPage.of("a.md", "```{list-table}\n" + option + "\n\n* - a\n```\n");
    assertEquals(1, page.messages().size());
    assertEquals(List.of("a"), page.texts(Tag.ENTRY));
  }

  @Test
  void aMalformedOptionOfACodeBlockIsNotDropped() {
    assertEquals(
        List.of(), ReadPage.of("a.md", "```{code-block} sh\n:ignore:yes\n\n~$ rm x\n```\n").code());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "myst:\n  substitutions:\n    crop: &a kale",
        "myst: {substitutions: {crop: kale}}",
        "summary: Step 1: sow\nsubstitutions:\n  crop: 'kale'",
        "a: &a {b: *a}\nsubstitutions:\n  crop: >\n    kale"
      })
  void frontMatterIsYaml(String front) {
    Config config =
        Config.empty().with("myst_enable_extensions", List.of("substitution"), Location.PROGRAM);
    ReadPage page =
        ReadPage.of(
            SourceFile.of("a.md", "---\n" + front + "\n---\nSow {{crop}}.\n"),
            Path.of("."),
            config);
    assertEquals("Sow kale.", page.tree().text());
  }

  @Test
  void aTildeMarksADefinition() {
    Config config =
        Config.empty().with("myst_enable_extensions", List.of("deflist"), Location.PROGRAM);
    ReadPage page =
        ReadPage.of(
            SourceFile.of("a.md", "Kale\n~ A crop.\n\n~$ no definition\n~~~sh\n~$ true\n~~~\n"),
            Path.of("."),
            config);
    assertEquals(List.of("A crop."), page.texts(Tag.DEFINITION));
    assertEquals(List.of("code sh {} [a.md:6 ~$ true]"), page.code());
  }
}
