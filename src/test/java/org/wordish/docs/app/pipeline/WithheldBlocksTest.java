package org.wordish.docs.app.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Pages;
import org.wordish.docs.base.config.Overrides;
import org.wordish.docs.base.work.Progress;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.article.UnreadBlock;

/** The blocks that a Markdown page would have, were a format named. */
class WithheldBlocksTest {
  @TempDir Path top;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <pre>\\n$ a\\n1\\n</pre>\\n\\n`<pre>`                       | page.md:1 pre 1
      <div><pre>$ a\\n1\\n\\n$ b\\n2</pre></div>                  | page.md:1 pre 2
      ```sh\\n{{#include session.txt}}\\n```                    | page.md:1 mdbook 1
      ```sh\\nmake\\n{{#include session.txt}}\\n```              |
      1.  Step\\n\\n    --8<-- "part.txt"                       | part.txt:1 snippets 1
      --8<--\\npart.txt\\n--8<--                                | part.txt:1 snippets 1
      """)
  void areCountedWithTheirOutputs(String page, @Nullable String wanted) {
    Pages.write(top, "session.txt", "$ a\n1\n");
    Pages.write(top, "part.txt", "```sh\n$ a\n1\n```\n");
    Pages.write(top, "page.md", page.replace("\\n", "\n"));
    Examples examples =
        new Pipeline(Overrides.NONE, Progress.NONE, new MessageLog(message -> {}))
            .load(List.of(top), List.of())
            .examples();
    assertEquals(
        Stream.ofNullable(wanted).map(text -> top + "/" + text).toList(),
        examples.unread().stream()
            .filter(block -> block.cause() == UnreadBlock.Cause.FORMAT)
            .map(
                block ->
                    block.code().position() + " " + block.detail() + " " + block.outputsShown())
            .toList());
  }
}
