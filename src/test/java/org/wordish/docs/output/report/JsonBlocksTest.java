package org.wordish.docs.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Manuals.fence;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Manuals;
import org.wordish.docs.Pages;
import org.wordish.docs.Wordish;
import org.wordish.docs.base.json.JsonMap;
import org.wordish.docs.base.json.JsonReader;

class JsonBlocksTest {
  @TempDir Path folder;

  private JsonMap report(String... files) {
    Manuals.write(folder.resolve("docs"), "formats = ['pre', 'asciidoc', 'mdbook']", files);
    Path file = folder.resolve("r.json");
    Wordish.create().withReport("json", file).check(folder.resolve("docs"));
    return new JsonReader("report").read(file);
  }

  private static List<String> blocks(JsonMap report) {
    return report.list("blocks", JsonMap.class).stream()
        .map(
            block ->
                "%s:%d-%d %s%s%s"
                    .formatted(
                        Path.of(block.text("source")).getFileName(),
                        block.number("line", 0),
                        block.number("end_line", 0),
                        block.text("status"),
                        block.flag("partial") ? " partial" : "",
                        block.flag("hidden") ? " hidden" : ""))
        .toList();
  }

  @Test
  void everyShellBlockIsListedAndAFailureHasAReason() {
    JsonMap report =
        report(
            "a.md",
            fence("sh", "~$ true\n~$ false  # skip")
                + fence("ini file=a", "a")
                + fence("sh", "$ make")
                + fence("sh hidden", "~$ echo a\nb"));
    assertEquals(
        List.of("a.md:1-4 passed partial", "a.md:10-12 ignored", "a.md:14-17 failed hidden"),
        blocks(report));
    assertEquals(
        "the output differs",
        report
            .list("articles", JsonMap.class)
            .get(0)
            .list("commands", JsonMap.class)
            .get(3)
            .text("reason"));
  }

  @Test
  void aBlockSpansItsMarkupInEveryFormat() {
    JsonMap report =
        report(
            "a.adoc",
            "Text.\n\n[source,sh]\n----\n~$ true\n\n----\n\n[source,sh]\n....\ninclude::part.txt[]\n....\n",
            "b.md",
            "<pre class=\"language-sh\">\n~$ true\n</pre>\n\n"
                + fence("{code-block} sh", ":timeout: 9\n\n~$ true")
                + "> ```sh\n> ~$ true\n>\n> ```\n\n"
                + fence("sh", "{{#include part.txt}}")
                + fence("{literalinclude} part.txt", ":language: sh"),
            "c.rst",
            Pages.block("~$ true\n\n~$ true", ":timeout: 9")
                + ".. literalinclude:: part.txt\n   :language: sh\n   :lines: 1\n\nText.\n",
            "part.txt",
            "~$ true\n~$ true\n");
    assertEquals(
        List.of(
            "a.adoc:3-7",
            "a.adoc:9-12",
            "b.md:1-3",
            "b.md:5-9",
            "b.md:11-14",
            "b.md:16-18",
            "b.md:20-22",
            "c.rst:1-6",
            "c.rst:8-10"),
        blocks(report).stream().map(block -> block.replace(" passed", "")).toList());
  }
}
