package org.wordish.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;
import static org.wordish.docs.Pages.block;
import static org.wordish.docs.Pages.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The methods of {@link Wordish} that stand for flags. */
class WordishChoicesTest {
  private final Wordish plain = Wordish.create();

  @TempDir Path folder;

  @Test
  void aSettingWinsOverTheConfigFileAndLeavesTheOriginalAlone() {
    Path page = write(folder, "a.rst", block("% echo $WORD\nfile"));
    Wordish configured =
        plain.withConfig(write(folder, "other.toml", "prompts = ['% ']\nenv = {WORD = 'file'}"));
    assertStatuses("failed", configured.with("env.WORD", "given").check(page));
    assertStatuses("passed", configured.check(page));
    assertHolds("no command was run", plain.check(page).errors());
    assertTrue(plain.withEmptyAllowed().check(page).succeeded());
  }

  @Test
  void theManualCannotWidenTheSandbox() {
    Needs.programs("bwrap");
    write(folder, "wordish.toml", "sandbox_network = true");
    write(folder, "a.rst", block("~$ touch \"$WORDISH_SOURCE_DIR/escaped\"  # returncode: 1"));
    Report report = plain.withSandbox().check(folder);
    assertStatuses("passed", report);
    assertFalse(Files.exists(folder.resolve("escaped")));
    assertHolds("wordish.toml:1: NOTE: sandbox_network is passed over", report.notes());
    assertEquals(List.of(), report.warnings());
  }

  @Test
  void scriptsRunAroundEachArticle() throws IOException {
    Wordish wordish =
        plain
            .withSetup(write(folder, "first.sh", "word=set"))
            .withCleanup(write(folder, "last.sh", "echo $word > '" + folder + "/left'"));
    assertStatuses("passed", wordish.checkText("a.rst", block("~$ echo $word; word=reset\nset")));
    assertEquals("reset\n", Files.readString(folder.resolve("left")));
    assertHolds("absent.sh", plain.withSetup(folder.resolve("absent.sh")).check(folder).errors());
  }

  @Test
  void tooFewBlocksThatRanAreAnErrorInEveryReport() throws IOException {
    String page = block("~$ true") + block("$ false");
    assertTrue(plain.withFailUnder(50).checkText("a.rst", page).succeeded());
    Path file = folder.resolve("new/report.xml");
    Report report = plain.withFailUnder(51).withReport("junit", file).checkText("a.rst", page);
    assertHolds("1 of 2 shell blocks ran", report.errors());
    assertEquals(List.of(2, 1), List.of(report.shellBlocks(), report.shellBlocksRun()));
    assertHolds("with another prompt", report.notRun());
    assertHolds("errors=\"1\"", Files.readString(file));
  }

  @Test
  void aSiteShowsTheStoredResultsOfEachSystem() throws IOException {
    Path source = write(folder, "docs/index.rst", block("~$ echo $WORD\none")).getParent();
    Wordish site = plain.withBuilder("dirhtml");
    for (String word : List.of("one", "two")) {
      Path results = folder.resolve(word + ".json");
      plain
          .withSetup(write(folder, "first.sh", "WORD=" + word))
          .withLabel("System " + word)
          .withReport("json", results)
          .check(source);
      site = site.withResults(results);
    }
    assertStatuses("failed", site.build(source, folder.resolve("out")));
    assertHolds(
        "passed on System one; failed on System two",
        Files.readString(folder.resolve("out/index.html")));
    assertTrue(Files.exists(folder.resolve("out/test-report/index.html")));
    assertStatuses("untested", plain.withoutRunning().build(source, folder.resolve("out")));
  }

  @Test
  void sharesFollowKnownTimes() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      write(folder, "docs/" + name + ".rst", block("~$ : " + name));
    }
    Path source = folder.resolve("docs");
    Path times = folder.resolve("times.json");
    plain.withJobs(1).withReport("json", times).check(source);
    Files.writeString(
        times, Files.readString(times).replaceFirst("\"millis\" : \\d+", "\"millis\" : 900000"));
    Wordish first = plain.withShard(1, 2);
    assertEquals(List.of("a", "c"), articles(first.check(source)));
    assertEquals(List.of("a"), articles(first.withTimes(times).check(source)));
  }

  /** In a Java of its own, since the cache is where the environment says. */
  @Test
  void anUnchangedArticleIsReused() {
    write(folder, "docs/a.rst", block("~$ true"));
    write(
        folder,
        "Twice.java",
        """
        class Twice {
          public static void main(String[] args) {
            var wordish = org.wordish.docs.Wordish.create().withChangedOnly();
            for (int i = 0; i < 2; i++) {
              System.out.print(wordish.check(java.nio.file.Path.of("docs")).reusedArticles());
            }
          }
        }
        """);
    String script = "WORDISH_CACHE_DIR=$PWD/cache '%s/bin/java' -cp '%s' Twice.java";
    assertEquals(
        "01",
        Bash.run(
            folder,
            script.formatted(
                System.getProperty("java.home"), System.getProperty("java.class.path"))));
  }

  @Test
  void aBadValueIsRefusedAtOnce() {
    assertThrows(IllegalArgumentException.class, () -> plain.withJobs(0));
    assertThrows(IllegalArgumentException.class, () -> plain.withShard(3, 2));
    assertThrows(IllegalArgumentException.class, () -> plain.withFailUnder(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> plain.withBuilder("pdf"));
    assertThrows(IllegalArgumentException.class, () -> plain.withReport("html", Path.of("a")));
    assertThrows(IllegalArgumentException.class, () -> plain.withReport("json", Path.of("a.rst")));
  }

  private static List<String> articles(Report report) {
    return report.commands().stream().map(Report.Command::article).toList();
  }
}
