package org.wordish.docs.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wordish.docs.Bash;
import org.wordish.docs.Programs;

class CiReportsTest {
  @TempDir Path folder;

  @Test
  void githubGetsTenErrorsThatFitAndThenTheTextReport() {
    String script =
        """
        mkdir part; cd part
        for n in $(seq 12); do
          printf '```sh\\n~$ seq -f "real %%0300g" 60\\n'; seq -f 'stale %0300g' 60; echo '```'
        done > a.md
        GITHUB_WORKSPACE=$HERE GITHUB_STEP_SUMMARY=$HERE/summary wordish-docs check a.md --format github || :
        """;
    String said = Programs.run(folder, script);
    List<String> errors = said.lines().filter(line -> line.startsWith("::error")).toList();
    assertEquals(10, errors.size());
    assertHolds("There are 3 more", errors.get(9));
    assertHolds("::error file=part/a.md,line=2,", errors.get(0));
    String message =
        errors.get(0).replaceFirst("^::error.*?::", "").replace("%0A", "\n").replace("%25", "%");
    assertTrue(
        message.length() <= 4096 && message.contains("- stale 0") && message.contains("+ real 0"),
        message);
    assertTrue(said.endsWith("12 failed"), said);
    assertHolds(
        "12 failed; 12 of 12 shell blocks ran, and 0 of 12 shown outputs matched.",
        Bash.run(folder, "cat summary"));
  }

  @Test
  void aRunOfNothingIsRedInEveryFormatAndStrictJunitHasNoPlaces() {
    String script =
        """
        echo Prose. > a.md
        wordish-docs check a.md --report junit:a.xml --report tap:a.tap --format github 2> /dev/null | cut -c1-7 || :
        grep -c '<error' a.xml; grep -c '^not ok' a.tap
        printf '```sh\\n~$ true\\n```\\n' > a.md
        wordish-docs check -q a.md --report junit:a.xml --report junit-strict:b.xml
        grep -c ' line=' a.xml b.xml
        """;
    assertEquals("::error\nno comm\n1\n1\na.xml:1\nb.xml:0", Programs.run(folder, script));
  }
}
