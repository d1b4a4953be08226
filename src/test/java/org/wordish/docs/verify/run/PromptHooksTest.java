package org.wordish.docs.verify.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wordish.docs.Pages.block;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wordish.docs.Needs;
import org.wordish.docs.Pages;
import org.wordish.docs.Report;
import org.wordish.docs.Wordish;

/** Tools that work through PROMPT_COMMAND, in the article's bash and in one that it has started. */
class PromptHooksTest {
  private static void assertPasses(String start, boolean onTerminal, String session) {
    Report report = Pages.check(block("~$ " + start + "\n" + session, ":terminal: " + onTerminal));
    assertEquals(report.commands().size(), report.count(Report.Status.PASSED), report::toString);
  }

  @ParameterizedTest
  @CsvSource({"true, false", "true, true", "bash --norc, true"})
  void direnvLoadsAndUnloads(String start, boolean onTerminal) {
    Needs.programs("script", "direnv");
    assertPasses(
        start,
        onTerminal,
        """
        ~$ eval "$(direnv hook bash)"
        ~$ mkdir in; echo 'export CROP=kale' > in/.envrc; direnv allow in
        ~$ cd in
        direnv: loading ~/in/.envrc
        direnv: export +CROP
        ~$ echo "[$CROP]"; cd ..
        [kale]
        direnv: unloading
        ~$ echo "[$CROP]"
        []
        """);
  }

  @ParameterizedTest
  @CsvSource({"true, false", "true, true", "bash --norc, true"})
  void zoxideLearnsAFolder(String start, boolean onTerminal) {
    Needs.programs("script", "zoxide");
    assertPasses(
        start,
        onTerminal,
        """
        ~$ eval "$(zoxide init bash)"
        ~$ mkdir -p beds/north; cd beds/north
        ~$ cd
        ~$ z north; pwd
        /home/user/beds/north
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1"})
  void zshRunsItsHooksOnceAfterEachCommand(String onTerminal) {
    Needs.programs("script", "zsh", "direnv");
    String session =
        """
        ~$ precmd() { echo "status $? $((++n))" }; PS1='> '
        status 0 1
        ~$ false  # can_abort
        status 1 2
        ~$ unfunction precmd; eval "$(direnv hook zsh)"
        ~$ echo 'export CROP=kale' > .envrc; direnv allow
        direnv: loading ~/.envrc
        direnv: export +CROP
        ~$ echo $CROP "$PS1"
        kale >
        """;
    Pages.assertStatuses(
        "passed passed passed passed passed",
        Wordish.create()
            .with("wordish_dialects", "zsh")
            .with("wordish_terminal", onTerminal)
            .checkText("a.rst", block(session)));
  }
}
