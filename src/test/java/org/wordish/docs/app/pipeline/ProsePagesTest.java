package org.wordish.docs.app.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Pages;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.output.report.CommandList;
import org.wordish.docs.verify.article.Examples;

/** Passing over the pages that hold only prose changes nothing that a check finds. */
class ProsePagesTest {
  private static final List<String> HARMLESS =
      List.of(
          "",
          "",
          "Some *prose*.",
          "# Title",
          "- item",
          "    indented",
          "> quote",
          "| a | b |",
          "```text\nmake\n```",
          "```\nmake\n```",
          "  ~~~json\n  {\n  }\n  ~~~",
          "Save as notes:",
          "<b>",
          "go> run");
  private static final List<String> TELLING =
      List.of(
          "```sh",
          "```",
          "````text",
          "> ```SH",
          "- ```bash",
          "```text run",
          "```text file=a",
          "~$ make",
          "$ make",
          "(env) $ make",
          "% wordish: ignore",
          "% code-block: sh",
          "<!-- wordish: run -->",
          "<PRE class=language-sh>make</PRE>",
          "{file=a}",
          "{{#include a.txt}}",
          "--8<-- \"a.txt\"",
          ":::{include} a.txt",
          "```{toctree}",
          "{role}`x`",
          "[^1]: note",
          "(a)=",
          "---",
          "* * *",
          "[x](inv:a#b)",
          "!!! odd!");

  @TempDir Path top;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "prompts = ['go> ']",
        "prompts = ['re:g.> ']",
        "formats = ['pre', 'mdbook', 'snippets']",
        "highlight_language = 'sh'\npromptless_blocks = true",
        "languages = ['text']",
        "myst_enable_extensions = ['attrs_block']",
        "[[rules]]\nafter = 'as (.*):'\nfile = '$1'",
        "[[rules]]\ncommand = 'make'\nfile = 'a'"
      })
  void theExamplesAndTheMessagesStayTheSame(String settings) {
    Random random = new Random(settings.hashCode());
    Pages.write(top, "wordish.toml", settings + "\n");
    for (int page = 0; page < 300; page++) {
      StringBuilder text = new StringBuilder();
      for (int line = 0; line < 8; line++) {
        List<String> lines = random.nextInt(7) == 0 ? TELLING : HARMLESS;
        text.append(lines.get(random.nextInt(lines.size()))).append('\n');
      }
      Pages.write(top, page + ".md", text.toString());
    }
    assertEquals(findings(pipeline()), findings(pipeline().passingOverProse()));
  }

  @Test
  void aPageWhoseCodeIsInNoShellsLanguageIsNotParsed() {
    Pages.write(top, "page.md", "# Title\n\n```text\nmake\n```\n");
    assertEquals(1, load(pipeline()).blocks().size());
    assertEquals(0, load(pipeline().passingOverProse()).blocks().size());
  }

  private static Pipeline pipeline() {
    return new Pipeline(Overrides.NONE, Progress.NONE, new MessageLog(message -> {}));
  }

  private Examples load(Pipeline pipeline) {
    return pipeline.load(List.of(top), List.of()).examples();
  }

  private String findings(Pipeline pipeline) {
    Examples examples = load(pipeline);
    return Stream.concat(
            Stream.concat(
                pipeline.log().flush().stream(), CommandList.of(examples.articles()).lines()),
            examples.unread().stream().map(block -> block.code().position() + " " + block.cause()))
        .map(String::valueOf)
        .collect(Collectors.joining("\n"));
  }
}
