package org.wordish.docs.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.block;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Bash;
import org.wordish.docs.Needs;
import org.wordish.docs.Pages;
import org.wordish.docs.Programs;

class MainTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream said = new ByteArrayOutputStream();

  /** Runs the command line in this process. An {@code @} stands for the test's folder. */
  private int run(String line, String input) {
    said.reset();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), said, said, "");
    return Main.run(
        Stream.of(line.split(" ")).map(word -> word.replace("@", folder.toString())).toList(),
        console);
  }

  private int run(String line) {
    return run(line, "");
  }

  @ParameterizedTest
  @CsvSource({
    "chek x, did you mean \"check\"",
    "check, PATH",
    "check - --timout 3, --timeout",
    "check - --timeout soon, --timeout: ERROR",
    "check - --format xml, junit",
    "check - --report r.json, FORMAT:FILE",
    "check - --report json:@/a.rst, like a source",
    "check - -j 0, --jobs",
    "check - --shard 3/2, --shard",
    "check - -D x, NAME=VALUE",
    "check - --prompt re:(, --prompt",
    "check - --match fuzzy, ellipsis",
    "check - --workdir @/no, --workdir",
    "check - --cleanup @/no.sh, no.sh",
    "build @/no, no such folder",
    "build @ -b pdf, docbook",
    "serve @ --port 70000, --port",
    "step -, must be a file"
  })
  void wrongUsageIsToldBeforeAnythingRuns(String line, String message) {
    assertEquals(2, run(line, block("~$ touch " + folder + "/ran")));
    assertHolds(message, said.toString(UTF_8));
    assertFalse(Files.exists(folder.resolve("ran")));
  }

  @Test
  void theExitStatusTellsWhatHappened() {
    assertEquals(0, run("check -", block("~$ true")));
    assertEquals(1, run("check -", block("~$ false")));
    assertEquals(1, run("check -W -", "*open\n\n" + block("~$ true")));
    assertEquals(
        0, run("check -W -D suppress_warnings=docutils -", "*open\n\n" + block("~$ true")));
    assertEquals(2, run("check - @/absent.rst", block("~$ false")));
    assertEquals(2, run("check - --report json:/dev/null/r.json", block("~$ true")));
    assertEquals(3, run("check -", block("~$ true", ":ignore:")));
    assertEquals(0, run("check - --allow-empty", ""));
  }

  @Test
  void flagsWinOverDefinesWhichWinOverTheFile() {
    Pages.write(folder, "conf.py", "wordish_ignore_stderr = False\n");
    Pages.write(folder, "a.rst", block("~$ echo noise >&2"));
    assertEquals(1, run("check @"));
    assertEquals(0, run("check @ -D wordish_ignore_stderr=1"));
    assertEquals(1, run("check @ --ignore-stderr --no-ignore-stderr -D wordish_ignore_stderr=1"));
  }

  @Test
  void aBuildWithAnErrorStillWritesItsSite() throws IOException {
    Pages.write(folder, "docs/index.rst", block("~$ true", ":ignor:"));
    assertEquals(2, run("build @/docs"));
    assertHolds(
        "data-wordish-status=\"untested\"",
        Files.readString(folder.resolve("docs/_build/html/index.html")));
  }

  @Test
  void shardsJoinIntoOneSite() {
    for (String name : List.of("index", "a", "b")) {
      Pages.write(
          folder,
          "docs/" + name + ".rst",
          ":orphan:\n\n" + block("~$ echo " + name + " >> " + folder + "/log"));
    }
    assertEquals(
        0,
        run("check @/docs --shard 1/2 --report json:@/1.json")
            + run("check @/docs --shard 2/2 --report json:@/2.json"));
    assertEquals(1, run("build -W @/docs @/out --results @/2.json"));
    assertHolds("1 passed, 2 untested", said.toString(UTF_8));
    assertEquals(0, run("build -W @/docs @/out --results @/1.json --results @/2.json"));
    assertEquals("a b index", Bash.run(folder, "sort log | xargs"));
  }

  @Test
  void theOlderCommandsHaveAnIntroduction() {
    assertEquals(0, run("wordish"));
    assertTrue(said.toString(UTF_8).endsWith("tests found. \nAll tests passed\n"));
    assertEquals(0, run("rst2sh"));
    assertHolds("again again", Bash.run(folder, said.toString(UTF_8)));
  }

  @Test
  void aDryRunPrintsAPatchThatApplies() {
    Pages.write(folder, "a.rst", block("~$ echo new\nold").strip());
    assertEquals(
        "1 passed",
        Programs.run(
            folder,
            "wordish-docs update --dry-run a.rst > patch; git apply -p0 patch; wordish-docs check a.rst"));
  }

  @Test
  void publishTakesOnlyAVerifiedSite() {
    Pages.write(folder, "work/docs/index.rst", block("~$ cat " + folder + "/value\none"));
    Bash.run(
        folder,
        "git init -q --bare remote; git init -q work; git -C work remote add origin ../remote; echo two > value");
    assertEquals(1, run("publish @/work/docs"));
    Pages.write(folder, "none.json", "{\"format\": 1}");
    assertEquals(1, run("publish @/work/docs --results @/none.json"));
    assertEquals("", Bash.run(folder, "git -C remote branch; echo one > value"));
    assertEquals(0, run("publish @/work/docs"), () -> said.toString(UTF_8));
    assertHolds(
        "data-wordish-status=\"passed\"",
        Bash.run(folder, "git -C remote show gh-pages:index.html"));
  }

  @ParameterizedTest
  @CsvSource({"INT, 130 cleaned", "TERM, 143 cleaned", "KILL, 137"})
  void aSignalLeavesNothingBehind(String signal, String outcome) {
    Needs.programs("ps");
    Pages.write(
        folder,
        "a.rst",
        block(
            "~$ pwd > $HERE/home; sh -c 'echo $$ > $HERE/id; exec sleep 600'\n~$ touch $HERE/cleaned  # cleanup"));
    String script =
        """
        env --default-signal wordish-docs check a.rst > said 2>&1 & job=$!
        await test -s id
        kill -%s $job
        wait $job || echo $? $(ls | grep cleaned)
        await ended id
        await test ! -e "$(cat home)"
        """;
    assertEquals(outcome, Programs.run(folder, script.formatted(signal)));
  }

  @Test
  void aBuildSaysWhyItsOnlySourceCannotBeRead() throws IOException {
    Files.write(folder.resolve("index.rst"), new byte[] {'a', (byte) 0xe9, '\n'});
    assertEquals(2, run("build @"));
    assertHolds("index.rst:1: ERROR: this line is not UTF-8", said.toString(UTF_8));
  }

  @Test
  void muchOutputFitsASmallHeap() {
    Pages.write(
        folder,
        "a.rst",
        block(
            "~$ yes | head -c 300000000  # ignore\n"
                + "~$ yes abcdefg | head -c 7000000\n...\n".repeat(30)));
    assertEquals(
        "30 passed, 1 unchecked",
        Programs.run(
            folder, "WORDISH_JAVA_OPTS=-Xmx256m wordish-docs check a.rst --report json:r.json"));
  }
}
