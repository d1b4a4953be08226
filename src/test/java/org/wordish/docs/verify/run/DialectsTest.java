package org.wordish.docs.verify.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.wordish.docs.Manuals.fence;
import static org.wordish.docs.Pages.assertHolds;
import static org.wordish.docs.Pages.assertStatuses;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wordish.docs.Bash;
import org.wordish.docs.Manuals;
import org.wordish.docs.Needs;
import org.wordish.docs.Programs;
import org.wordish.docs.Report;
import org.wordish.docs.Runs;
import org.wordish.docs.Wordish;
import org.wordish.docs.output.report.BlockView;
import org.wordish.docs.verify.article.Article;
import org.wordish.docs.verify.dialect.Dialect;
import org.wordish.docs.verify.results.Fingerprint;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;

/** Manuals that run in zsh, or in both shells. */
class DialectsTest {
  private static final String BOTH = "dialects = ['bash', 'zsh']\nbailout_on_abort = false";
  private static final String DIFFERS = "# Page\n\n" + fence("sh", "~$ echo 'a\\tb' | wc -c\n5");

  @TempDir Path folder;

  @BeforeEach
  void needsZsh() {
    Needs.programs("zsh");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      value = {
        "echo a?b→a?b→a pattern that matches nothing",
        "echo a  # a crop→a→for a comment",
        "echo a  # it's a crop→a→for a comment",
        "v='a b'; printf %s- $v→a-b-→word splitting",
        "read -a v <<< a; echo $v→a→builtin's option",
        "v=(a b); echo ${v[1]}→b→count from 1",
        "echo \"done!\"→done!→history"
      })
  void theReportNamesWhyACommandFailsOnlyInZsh(String command, String output, String cause) {
    Report report =
        Manuals.check(folder, BOTH, "a.md", fence("sh", "~$ " + command + "\n" + output));
    assertEquals(
        List.of("bash", "zsh"), report.commands().stream().map(Report.Command::dialect).toList());
    assertEquals(Report.Status.PASSED, report.commands().get(0).status());
    assertHolds("it fails only in zsh", report);
    assertHolds(cause, report);
  }

  @Test
  void aBlockMayBeForOneShell() {
    String page =
        fence("zsh", "~$ f() { print -r -- ${(U)1} }; for c (a b) f $c\nA\nB")
            + fence("sh only_in=bash", "~$ shopt -q checkwinsize || :")
            + fence(
                "sh",
                "~$ setopt interactive_comments no_bang_hist  # only_in: zsh\n~$ echo a!b  # only_in: zsh\na!b\n~$ echo a # b\na");
    assertStatuses(
        "ignored passed ignored ignored passed passed ignored passed passed passed",
        Manuals.check(folder, BOTH, "a.md", page));
  }

  @Test
  void aBlockThatPassesInItsOneShellIsWhollyVerified() {
    Manuals.write(folder, BOTH, "index.md", "# Page\n\n" + fence("zsh", "~$ print a\na"));
    Results results =
        Runs.run(Runs.pipeline().load(List.of(folder), List.of()).articles(), Runs.OPTIONS);
    BlockView block = BlockView.allOf(results).get(0);
    assertEquals(List.of(Status.PASSED, false), List.of(block.status(), block.isPartial()));
  }

  @Test
  void aSetUpIsReadAsAScript() {
    String toml =
        "dialects = ['zsh']\n[[rules]]\ncommand = 'echo'\nsetup = \"crop=kale # it's green!x\"";
    assertStatuses(
        "passed", Manuals.check(folder, toml, "a.md", fence("sh", "~$ echo $crop\nkale")));
  }

  @Test
  void aZshBlockLeavesTheFingerprintOfABashArticleAlone() {
    String page = fence("sh", "~$ true");
    Article article = Runs.articles("a.md", page).get(0);
    assertEquals(
        Fingerprint.of(article),
        Fingerprint.of(Runs.articles("a.md", page + fence("zsh", "~$ :")).get(0)));
    assertNotEquals(Fingerprint.of(article), Fingerprint.of(article.in(Dialect.ZSH)));
  }

  @Test
  void storedResultsReuseTheBaselineAndUpdateKeepTheShellsApart() {
    Manuals.write(folder.resolve("docs"), "", "index.md", DIFFERS);
    String script =
        """
        export WORDISH_CACHE_DIR=$HERE/cache
        both='--dialect bash --dialect zsh'
        wordish-docs check docs --changed --report json:bash.json
        wordish-docs check docs --changed --dialect zsh --report json:zsh.json | tail -n 1
        wordish-docs build -q docs site --results bash.json --results zsh.json > said || :
        grep -o 'passed on bash; failed on zsh' site/index.html | head -n 1
        wordish-docs update docs $both 2>&1 | grep -o 'differs between the shells'
        wordish-docs baseline -q docs --dialect zsh
        wordish-docs check docs $both 2> said
        mkdir bin; echo 'echo 0' > bin/wc; chmod +x bin/wc
        PATH=$HERE/bin:$PATH wordish-docs check docs $both 2> said | tail -n 1
        """;
    assertEquals(
        "1 passed\n1 failed\npassed on bash; failed on zsh\ndiffers between the shells\n1 passed, 1 known\n1 failed, 1 known",
        Programs.run(folder, script));
  }

  @Test
  void withNoZshNothingRuns() {
    Bash.run(folder, "mkdir bin; cp $(type -P bash mkdir rm sleep touch) bin");
    Report report =
        Manuals.check(
            folder,
            BOTH + "\nshell = 'env PATH=" + folder + "/bin bash'",
            "a.md",
            fence("sh", "~$ touch " + folder + "/ran"));
    assertStatuses("untested untested", report);
    assertHolds("\"zsh\" was not found", report.errors());
    assertFalse(Files.exists(folder.resolve("ran")));
  }

  @ParameterizedTest
  @CsvSource({"zsh, --dialect zsh", "busybox sh, no bash"})
  void aShellCommandThatGivesNoBashSaysSo(String shell, String said) {
    Needs.programs("busybox");
    assertHolds(
        said, Wordish.create().with("wordish_shell", shell).checkText("a.md", DIFFERS).errors());
  }
}
